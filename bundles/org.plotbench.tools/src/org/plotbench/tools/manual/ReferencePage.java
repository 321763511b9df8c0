package org.plotbench.tools.manual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.Reference;

/** Sets the entries that {@code plotbench help} prints as one page of Markdown. */
public final class ReferencePage {
  private final StringBuilder text = new StringBuilder();

  private ReferencePage() {}

  /** The page for what is installed. */
  public static String of(Installation installation) {
    var page = new ReferencePage();
    page.text.append(
        "# Reference\n\n`releng/docs` writes this page from the declarations. `plotbench help NAME`, and F1 in the workbench, show the same entries.\n");
    List<Reference.Section> index = Reference.index(installation).sections();
    for (Reference.Section section : index.subList(0, 2)) {
      page.text
          .append("\n## ")
          .append(section.heading())
          .append("\n\n")
          .append(
              section.terms().keySet().stream()
                  .map(name -> "[" + name + "](#" + anchor(name) + ")")
                  .collect(Collectors.joining(", ")))
          .append('\n');
      section.terms().keySet().forEach(name -> page.entry(name, Reference.of(installation, name)));
    }
    Reference options = Reference.of(installation, "options");
    page.text.append("\n## Options\n\n").append(escaped(options.summary())).append('\n');
    for (Reference.Section section : options.sections()) {
      page.text.append("\n### ").append(section.heading()).append('\n');
      page.table("Option", section.terms());
    }
    page.text.append("\n## Sample data\n");
    Map<String, String> samples = new LinkedHashMap<>();
    installation
        .sampleNames()
        .forEach(name -> samples.put(name, Reference.of(installation, name).summary()));
    page.table("Data set", samples);
    return page.text.toString();
  }

  /** What a link calls a heading. */
  public static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-');
  }

  private void entry(String name, Reference entry) {
    text.append("\n### ")
        .append(name)
        .append("\n\n`")
        .append(entry.title())
        .append("`\n\n")
        .append(escaped(entry.summary()))
        .append('\n');
    entry.examples().stream()
        .limit(1)
        .forEach(example -> text.append("\n```r\n").append(example.script()).append("\n```\n"));
    for (Reference.Section section : entry.sections()) {
      if (section.heading().equals("Options")) {
        text.append("\n[Options](#options): `")
            .append(String.join("`, `", section.terms().keySet()))
            .append("`.\n");
      } else {
        table(section.heading().replaceAll("s$", ""), section.terms());
      }
    }
  }

  private void table(String heading, Map<String, String> terms) {
    text.append("\n| ").append(heading).append(" | |\n|---|---|\n");
    terms.forEach(
        (term, explanation) ->
            text.append("| `")
                .append(term)
                .append("` | ")
                .append(escaped(explanation))
                .append(" |\n"));
  }

  private static String escaped(String words) {
    return words.replaceAll("[|*<~\\[$]", "\\\\$0").replace('\n', ' ');
  }
}
