package org.plotbench.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.runtime.ScriptRun;

/**
 * A script with a known right answer, kept in a {@code .case} file: lines of {@code name: value},
 * then {@code ---}, then the expected table as CSV, of which only the given columns are compared.
 *
 * <ul>
 *   <li>{@code script}, and {@code table}: the table to compare; or {@code error}: a word of the
 *       refusal
 *   <li>{@code source}: where the expected figures come from
 *   <li>{@code data}: {@code NAME=FILE} for files beside the case; sample data need no binding
 *   <li>{@code key}: columns by which rows are matched; {@code rows: some} if there may be more
 *       rows
 *   <li>{@code tolerance}: relative above 1, else absolute; by default 1e-6
 *   <li>{@code note}: a word that a note must contain
 * </ul>
 *
 * @param file the file
 */
public record Case(Path file) {
  private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]|\"\")*)\"|([^,]*))");
  private static final Pattern NUMBER = Pattern.compile("(?!0\\d)-?[\\d.]+([eE][+-]?\\d+)?");

  /** The cases in a folder and below it, of which there must be some. */
  public static List<Case> in(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Case> cases =
          files.filter(file -> file.toString().endsWith(".case")).sorted().map(Case::new).toList();
      if (cases.isEmpty()) {
        throw new AssertionError("There are no cases in " + folder);
      }
      return cases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the case, and throws an {@link AssertionError} at the first difference. */
  public void check() throws IOException {
    List<String> lines = Files.readAllLines(file);
    int divider = lines.contains("---") ? lines.indexOf("---") : lines.size();
    Map<String, String> fields = new HashMap<>();
    lines.subList(0, divider).stream()
        .filter(line -> line.matches("\\w+:.*"))
        .map(line -> line.split(":", 2))
        .forEach(parts -> fields.put(parts[0], parts[1].strip()));
    var script = new StringBuilder();
    for (String binding : fields.getOrDefault("data", "").split(" +")) {
      script.append(binding.contains("=") ? binding.replace("=", " <- read('") + "'); " : "");
    }
    script.append(fields.get("script"));
    var bench = new Bench(file.toAbsolutePath().getParent());
    if (fields.containsKey("error")) {
      requireWord(bench.refusal(script.toString()), fields.get("error"));
      return;
    }
    ScriptRun run = bench.run(script.toString());
    run.pages().forEach(page -> PlotChecks.checkScene(page.layOut(900, 650), toString()));
    requireWord(bench.notes(), fields.getOrDefault("note", ""));
    compare(
        run.table(fields.get("table")),
        lines.stream().skip(divider + 1L).filter(line -> !line.isEmpty()).map(Case::cells).toList(),
        fields);
  }

  private void compare(DataSet table, List<List<String>> expected, Map<String, String> fields) {
    if (!fields.containsKey("rows") && table.size() != expected.size() - 1) {
      throw new AssertionError(
          this + ": " + table.size() + " rows, expected " + (expected.size() - 1));
    }
    double tolerance = Double.parseDouble(fields.getOrDefault("tolerance", "1e-6"));
    List<String> names = expected.get(0);
    List<String> key =
        fields.containsKey("key") ? List.of(fields.get("key").split(" +")) : List.of();
    var used = new BitSet();
    for (List<String> wanted : expected.subList(1, expected.size())) {
      BiPredicate<Integer, String> agrees =
          (row, name) ->
              same(table.column(name).text(row), wanted.get(names.indexOf(name)), tolerance);
      int found =
          IntStream.range(0, table.size())
              .filter(
                  row -> !used.get(row) && key.stream().allMatch(name -> agrees.test(row, name)))
              .findFirst()
              .orElseThrow(() -> new AssertionError(this + ": no row like " + wanted));
      used.set(found);
      for (String name : names) {
        if (!agrees.test(found, name)) {
          throw new AssertionError(
              this
                  + ": "
                  + name
                  + " is "
                  + table.column(name).text(found)
                  + " in the row that should be "
                  + wanted);
        }
      }
    }
  }

  private static boolean same(String got, String wanted, double tolerance) {
    if (got.equals(wanted) || !NUMBER.matcher(got).matches() || !NUMBER.matcher(wanted).matches()) {
      return got.equals(wanted);
    }
    return Math.abs(Double.parseDouble(got) - Double.parseDouble(wanted))
        <= tolerance * Math.max(1, Math.abs(Double.parseDouble(wanted)));
  }

  private static List<String> cells(String line) {
    return CELL.matcher(line)
        .results()
        .map(cell -> cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
        .toList();
  }

  private void requireWord(String text, String word) {
    if (!text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT))) {
      throw new AssertionError(this + ": \"" + word + "\" is missing from: " + text);
    }
  }

  @Override
  public String toString() {
    return String.valueOf(file.getFileName());
  }
}
