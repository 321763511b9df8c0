package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.TextTable;
import org.plotbench.testkit.Bench;

/** Reads the tables and pictures of a script in a fresh session. */
final class Tables {
  static final String IRIS = "plyx(Sepal.Width ~ Sepal.Length, data=iris";

  private Tables() {}

  static double[] numbers(String script, String table, String column) {
    return new Bench().table(script, table).column(column).numbers();
  }

  /** The cells of a column, joined by blanks. */
  static String cells(String script, String table, String column) {
    return texts(new Bench().table(script, table).column(column)).collect(Collectors.joining(" "));
  }

  /** Likewise, each only once. */
  static String distinct(String script, String table, String column) {
    return texts(new Bench().table(script, table).column(column))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  static Stream<String> texts(Column column) {
    return IntStream.range(0, column.size()).mapToObj(index -> TextTable.cell(column, index));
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
        new Bench().scene("ploptions(stamp=FALSE); " + script), Format.Quality.SCREEN, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  static void requireIn(String part, String text) {
    assertTrue(text.contains(part), () -> "\"" + part + "\" is missing from: " + text);
  }
}
