package org.plotbench.lang.internal;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;

/** Well-known R functions that calls lack, so that they are not taken for misspellings. */
final class MissingFromR {
  private static final Set<String> NAMES =
      Set.of(
          ("system system2 shell library require source eval parse setwd install.packages attach file.remove unlink "
                  + "apply sapply lapply tapply mapply aggregate merge rbind matrix table xtabs with within transform str dim format sample cumsum diff "
                  + "par png pdf dev.off hist barplot pie mosaicplot boxplot pairs ggplot abline lines points legend anova predict")
              .split(" "));

  /** The family that has it may be left out of a product, so each is checked before it is named. */
  private static final Map<String, String> INSTEAD =
      Map.of(
          "hist",
          "prodplot",
          "barplot",
          "prodplot",
          "pie",
          "prodplot",
          "mosaicplot",
          "prodplot",
          "boxplot",
          "plmboxes",
          "pairs",
          "plmatrix",
          "par",
          "plmfg",
          "str",
          "summary",
          "dim",
          "nrow");

  private MissingFromR() {}

  /** The refusal of a function that is not installed. */
  static Refusal unknown(String name, Collection<String> installed) {
    if (!NAMES.contains(name)) {
      return Spelling.unknown("function", name, installed);
    }
    String instead = INSTEAD.getOrDefault(name, "");
    return new Refusal(
        name
            + "() is an R function that Plotbench calls do not have."
            + (installed.contains(instead) ? " See help(" + instead + ")." : ""));
  }
}
