package org.plotbench.plot.regression;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.TextTable;
import org.plotbench.testkit.Bench;

/** Reads the tables and pictures of a script in a fresh session. */
final class Tables {
  static final String CARS = "lm(mpg ~ wt + log(hp), data=mtcars)";

  private Tables() {}

  static double[] numbers(String script, String table, String column) {
    return new Bench().table(script, table).column(column).numbers();
  }

  /** The cells of a column, joined by blanks. */
  static String cells(String script, String table, String column) {
    return texts(script, table, column).collect(Collectors.joining(" "));
  }

  /** Likewise, each only once. */
  static String distinct(String script, String table, String column) {
    return texts(script, table, column).distinct().collect(Collectors.joining(" "));
  }

  private static Stream<String> texts(String script, String table, String name) {
    Column column = new Bench().table(script, table).column(name);
    return IntStream.range(0, column.size()).mapToObj(index -> TextTable.cell(column, index));
  }

  /** The lines of a table that belong to one panel. */
  static DataSet ofPanel(DataSet table, int panel) {
    return table.take(
        RowSet.where(table.size(), line -> table.column("panel").number(line) == panel).toArray());
  }

  static String notes(String script) {
    var bench = new Bench();
    bench.run(script);
    return bench.notes();
  }

  static List<String> shown(String script) {
    return new Bench().scene(script).all(Text.class).stream().map(Text::shown).toList();
  }

  static String svg(String script) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Format.SVG.write(
        new Bench().scene("ploptions(stamp=FALSE, smooth.sim=1); " + script),
        Format.Quality.SCREEN,
        bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  static void requireIn(String part, String text) {
    assertTrue(text.contains(part), () -> "\"" + part + "\" is missing from: " + text);
  }
}
