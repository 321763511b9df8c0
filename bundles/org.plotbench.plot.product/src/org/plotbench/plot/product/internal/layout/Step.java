package org.plotbench.plot.product.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.table.Split;

/**
 * What makes one level of the plot.
 *
 * @param name the divider's name
 * @param divider the divider
 * @param splits the one or two dimensions that it takes, outermost first
 * @param offset its gap
 */
public record Step(String name, Divider divider, List<Split> splits, double offset) {
  /** The dimension that is written first. */
  public Split inner() {
    return splits.get(splits.size() - 1);
  }

  /** Whether it splits nothing but a binned variable. */
  public boolean isBinned() {
    return splits.size() == 1
        && inner().part() == Split.Part.WHOLE
        && inner().term().edges().isPresent();
  }

  /**
   * Gives the dimensions of a table to dividers that are named innermost first. The result is
   * outermost first.
   */
  public static List<Step> of(
      List<String> given,
      List<Double> offsets,
      boolean gapless,
      List<Split> splits,
      Catalogue catalogue) {
    boolean servesAll =
        given.size() == 1 && catalogue.require(Divider.POINT, given.get(0)).variables() == 1;
    List<String> names = servesAll ? Collections.nCopies(splits.size(), given.get(0)) : given;
    List<Divider> dividers =
        names.stream().map(name -> catalogue.require(Divider.POINT, name)).toList();
    int taken = dividers.stream().mapToInt(Divider::variables).sum();
    if (taken != splits.size()) {
      throw new Refusal(
          "divider ("
              + String.join(", ", names)
              + ") takes "
              + Notes.count(taken, "variable")
              + ", but the formula has "
              + splits.size()
              + ".");
    }
    if (offsets.size() != 1 && offsets.size() != names.size()) {
      throw new Refusal(
          "offset must be one number, or one for each of the "
              + Notes.count(names.size(), "divider")
              + ", but has "
              + offsets.size()
              + ".");
    }
    List<Step> steps = new ArrayList<>();
    for (int entry = 0; entry < names.size(); entry++) {
      Divider divider = dividers.get(entry);
      var bare =
          new Step(
              names.get(entry), divider, splits.subList(taken - divider.variables(), taken), 0);
      double offset = offsets.get(offsets.size() == 1 ? 0 : entry);
      double usual = gapless || bare.isBinned() ? 0 : divider.defaultOffset();
      steps.add(
          0, new Step(bare.name, divider, bare.splits, Double.isNaN(offset) ? usual : offset));
      taken -= divider.variables();
    }
    return steps;
  }
}
