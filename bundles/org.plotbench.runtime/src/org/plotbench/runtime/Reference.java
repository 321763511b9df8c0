package org.plotbench.runtime;

import java.util.List;
import java.util.Map;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Example;
import org.plotbench.runtime.internal.References;

/**
 * The reference entry of a plot, function, option or sample, made from its declaration. The command
 * line, the workbench and the manual all show these.
 *
 * @param title its heading
 * @param summary what it is
 * @param sections lists of terms
 * @param examples calls to try
 */
public record Reference(
    String title, String summary, List<Section> sections, List<Example> examples)
    implements Value.Custom {
  private static final int WIDTH = 96;

  /**
   * A list of terms.
   *
   * @param heading such as "Arguments"
   * @param terms the explanation of each
   */
  public record Section(String heading, Map<String, String> terms) {}

  /** The list of all that is installed. */
  public static Reference index(Installation installation) {
    return new References(installation).index();
  }

  /** The entry of a name; refuses with the nearest name if there is none. */
  public static Reference of(Installation installation, String name) {
    return new References(installation).find(name);
  }

  @Override
  public String print() {
    var text = new StringBuilder(title).append("\n\n").append(wrapped(summary, 0));
    for (Example example : examples) {
      text.append(example == examples.get(0) ? "\nExamples\n" : "")
          .append(("# " + example.title() + "\n" + example.script()).indent(2));
    }
    for (Section section : sections) {
      text.append('\n').append(section.heading()).append('\n');
      int column =
          Math.min(26, section.terms().keySet().stream().mapToInt(String::length).max().orElse(0))
              + 4;
      section
          .terms()
          .forEach(
              (term, explanation) -> {
                String body = wrapped(explanation, column);
                text.append("  ")
                    .append(term)
                    .append(
                        term.length() + 4 > column
                            ? "\n" + body
                            : body.substring(term.length() + 2));
              });
    }
    return text.toString().stripTrailing();
  }

  @Override
  public String describe() {
    return "a help page";
  }

  private static String wrapped(String text, int indent) {
    return text.replaceAll("(.{1," + (WIDTH - indent) + "})(\\s+|$)", "$1\n")
        .concat(text.isEmpty() ? "\n" : "")
        .indent(indent);
  }
}
