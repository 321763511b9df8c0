package org.plotbench.project.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plotbench.data.DataSet;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.Evaluation;
import org.plotbench.project.Failures;
import org.plotbench.runtime.Installation;

/**
 * One way to finish the word before the caret.
 *
 * @param start where that word starts
 * @param text what replaces it
 * @param help what it is
 */
public record Completion(int start, String text, String help) {
  private static final Pattern WORD = Pattern.compile("(?:([\\p{L}\\d._]+)\\$)?([\\p{L}\\d._]*)$");
  private static final Pattern CALLED = Pattern.compile("([\\p{L}\\d._]+)\\s*$");

  /**
   * The arguments, columns, variables and functions that could follow what is typed, in that order.
   */
  public static List<Completion> of(
      String beforeCaret, Installation installation, Evaluation evaluation) {
    Matcher word = WORD.matcher(beforeCaret);
    word.find();
    String owner = word.group(1);
    Map<String, String> found = new LinkedHashMap<>();
    Optional<String> function = enclosingCall(beforeCaret);
    if (owner == null && beforeCaret.substring(0, word.start()).strip().matches("(?s).*[(,]")) {
      function
          .flatMap(installation::function)
          .ifPresent(
              called ->
                  called
                      .signature()
                      .parameters()
                      .forEach(each -> found.put(each.name() + "=", each.help())));
    }
    Map<String, DataSet> sets = new LinkedHashMap<>(evaluation.dataSets());
    installation.sampleNames().stream()
        .filter(beforeCaret::contains)
        .forEach(name -> sets.putIfAbsent(name, installation.sample(name).orElseThrow()));
    sets.forEach(
        (name, data) -> {
          if (owner == null ? function.isPresent() : name.equals(owner)) {
            data.columns()
                .forEach(
                    (column, values) ->
                        found.putIfAbsent(
                            Expr.name(column).source(),
                            "A " + values.type().label() + " column of " + name + "."));
          }
        });
    if (owner == null) {
      evaluation
          .variables()
          .forEach((name, value) -> found.putIfAbsent(Expr.name(name).source(), value.describe()));
      addFunctions(found, word.group(2), installation);
      installation.sampleNames().forEach(name -> found.putIfAbsent(name, "A sample data set."));
    }
    return matching(found, word);
  }

  /** The columns of one data set, and the functions, that could follow what is typed. */
  public static List<Completion> amongColumns(
      String beforeCaret, Installation installation, DataSet data) {
    Matcher word = WORD.matcher(beforeCaret);
    word.find();
    Map<String, String> found = new LinkedHashMap<>();
    data.columns()
        .forEach(
            (column, values) ->
                found.put(Expr.name(column).source(), "A " + values.type().label() + " column."));
    addFunctions(found, word.group(2), installation);
    return matching(found, word);
  }

  /**
   * Whether typing has finished the word that a list was opened for, so that the list must not take
   * the next Enter.
   */
  public static boolean isFinished(String beforeCaret, List<Completion> offered) {
    return offered.stream()
        .allMatch(
            each ->
                each.text.equals(beforeCaret.substring(each.start))
                    || each.start == beforeCaret.length() && !beforeCaret.endsWith("$"));
  }

  private static void addFunctions(
      Map<String, String> found, String typed, Installation installation) {
    installation.functionNames().stream()
        .filter(name -> begins(name, typed))
        .forEach(name -> found.put(name + "(", summary(installation, name)));
  }

  private static List<Completion> matching(Map<String, String> found, Matcher word) {
    return found.entrySet().stream()
        .filter(entry -> begins(entry.getKey().replace("`", ""), word.group(2)))
        .map(entry -> new Completion(word.start(2), entry.getKey(), entry.getValue()))
        .toList();
  }

  private static boolean begins(String name, String typed) {
    return name.regionMatches(true, 0, typed, 0, typed.length());
  }

  private static String summary(Installation installation, String function) {
    try {
      return installation.function(function).orElseThrow().signature().summary();
    } catch (PluginFault fault) {
      return Failures.describe(fault);
    }
  }

  private static Optional<String> enclosingCall(String text) {
    String code = text.replaceAll("\"[^\"]*\"|'[^']*'", "0");
    int depth = 0;
    for (int at = code.length() - 1; at >= 0; at--) {
      depth += code.charAt(at) == ')' ? 1 : code.charAt(at) == '(' ? -1 : 0;
      if (depth < 0) {
        return CALLED
            .matcher(code.substring(0, at))
            .results()
            .findFirst()
            .map(name -> name.group(1));
      }
    }
    return Optional.empty();
  }
}
