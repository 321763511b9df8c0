package org.plotbench.io.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Assertions;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.io.CsvWriter;
import org.plotbench.io.Reading;
import org.plotbench.io.internal.cells.NumberCells;
import org.plotbench.lang.Value;

/** Random tables survive writing and reading, and damaged files never crash the reader. */
class RoundTripTest {
  private static final String[] WORDS = {
    "red",
    "dark blue",
    "a,b",
    "x;y",
    "p|q",
    "t\tu",
    "say \"hi\"",
    "two\nlines",
    "Zürich",
    "東京",
    "5\" nail"
  };
  private static final String[] HOSTILE = {
    "=1+1",
    "+x",
    "-y",
    "@z",
    "'=w",
    "NA",
    "-",
    "007",
    "12",
    "1.5",
    "TRUE",
    "T",
    "F",
    "2024-01-01",
    " pad ",
    "# c",
    "Total",
    "kg",
    "```",
    "sep=;",
    "\"",
    "n/a",
    "12%"
  };

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("plotbench-test");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    for (File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
    Files.delete(folder);
  }

  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyDialectGivesTheSameTable(@ForAll long seed) {
    var random = new Random(seed);
    DataSet table =
        table(random, WORDS, 2, 3, 0.1).with("size", NumberColumn.generate(3, row -> row + 0.25));
    String text = inSomeDialect(table, random);
    Charset charset =
        Charset.forName(pick(random, "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"));
    assertEquals(
        Desk.spell(table),
        Desk.spell(assertDoesNotThrow(() -> new Desk(folder).read(text.getBytes(charset)), text)),
        text);
  }

  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
  void whatIsWrittenReadsBackTheSame(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    int rows = 1 + random.nextInt(6);
    // Quotes can mark text that looks like something else only if some column is without them.
    DataSet table =
        random.nextBoolean()
            ? table(random, WORDS, 1, rows, 0.2)
            : table(random, HOSTILE, 1, rows, 0.2)
                .with("flag", LogicalColumn.generate(rows, row -> row % 2));
    String file = pick(random, "out.csv", "out.csv", "out.csv.gz");
    var written = new StringWriter();
    CsvWriter.FILE.write(table, written);
    var desk = new Desk(folder).with("d", new Value.Data(table));
    var read =
        (Reading)
            assertDoesNotThrow(
                () -> desk.run("write.csv(d, '" + file + "'); read.csv('" + file + "')"),
                written.toString());
    assertEquals(Desk.spell(table), Desk.spell(read.data()), written.toString());
  }

  @Property(tries = 2000, seed = "3", shrinking = ShrinkingMode.OFF)
  void aMutatedFileGivesATableOrARefusal(@ForAll long seed) {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            inSomeDialect(
                table(
                    random, random.nextBoolean() ? HOSTILE : WORDS, 1, 1 + random.nextInt(8), 0.2),
                random));
    for (int change = random.nextInt(6); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(3) * random.nextInt(9),
          pick(
              random,
              "",
              "\"",
              ",",
              ";",
              "\n",
              "\r",
              "\t",
              " ",
              "\0",
              "#",
              "e",
              "-",
              ".",
              "\u00A0",
              "😀",
              "\nTotal,1\n",
              pick(random, HOSTILE)));
    }
    byte[] file =
        text.toString().getBytes(Charset.forName(pick(random, "UTF-8", "UTF-8", "UTF-16", "GBK")));
    if (file.length > 0 && random.nextInt(4) == 0) {
      file[random.nextInt(file.length)] = (byte) random.nextInt();
    }
    String arguments =
        pick(
            random,
            "",
            "",
            "",
            "header=FALSE",
            "skip=1",
            "totals=TRUE",
            "units=TRUE",
            "row.names=TRUE",
            "colClasses='date'",
            "colClasses='number'",
            "sep=' '");
    Assertions.assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          try {
            assertFalse(new Desk(folder).reading(file, arguments).data().names().isEmpty());
          } catch (Refusal refusal) {
            assertTrue(refusal.getMessage().contains("Cannot read file"), refusal.getMessage());
          }
        });
  }

  @Property(tries = 5000, seed = "4")
  void theQuickWayToANumberAgreesWithTheThoroughOne(@ForAll long seed) {
    var random = new Random(seed);
    String cell =
        random
            .ints(1 + random.nextInt(11), 0, 23)
            .mapToObj(at -> "0012345678956789..,-e/:".substring(at, at + 1))
            .collect(Collectors.joining());
    var format = new NumberCells(random.nextBoolean() ? '.' : ',', "", (char) 0, false);
    byte[] bytes = (cell + ";1é".repeat(6)).getBytes(StandardCharsets.UTF_8);
    double quick = format.parseQuickly(bytes, 0, cell.length());
    assertEquals(
        cell.matches("-?[1-9]\\d*") || !Double.isNaN(quick) ? format.parse(cell) : Double.NaN,
        quick,
        cell);
    double[] leading = {Double.NaN};
    int stop = NumberCells.parseLeading(bytes, 0, format.mark(), leading, 0);
    assertEquals(stop < 0 ? Double.NaN : format.parse(cell.substring(0, stop)), leading[0], cell);
  }

  @Example
  void formulasAreGuardedInFilesAndOnTheClipboardButNotForPrograms() throws IOException {
    DataSet table =
        DataSet.of(Map.of("=name", FactorColumn.ofText("=1+1", "@a", "-b", "+c", "-5", "d")));
    for (CsvWriter writer : CsvWriter.values()) {
      var out = new StringWriter();
      writer.write(table, out);
      String guarded = "'=name\n'=1+1\n'@a\n'-b\n'+c\n-5\nd\n";
      assertEquals(writer == CsvWriter.EXACT ? guarded.replace("'", "") : guarded, out.toString());
    }
  }

  /** The last row has no missing values, since a column without any value has no type to keep. */
  private static DataSet table(
      Random random, String[] words, int fewestColumns, int rows, double missing) {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (int left = fewestColumns + random.nextInt(4); left > 0; left--) {
      double[] draws =
          IntStream.range(0, rows)
              .mapToDouble(
                  row ->
                      row < rows - 1 && random.nextDouble() < missing
                          ? Double.NaN
                          : random.nextGaussian())
              .toArray();
      double scale = Math.pow(10, random.nextInt(60) - 30);
      columns.put(
          pick(random, "x", "body mass", "Größe", "a, b") + left,
          switch (random.nextInt(6)) {
            case 0 -> NumberColumn.generate(rows, row -> draws[row] * scale);
            case 1 -> NumberColumn.generate(rows, row -> Math.floor(draws[row] * 100));
            case 2 -> LogicalColumn.generate(rows, row -> Math.max(0, draws[row]));
            case 3 ->
                DateColumn.of(
                    Arrays.stream(draws).map(draw -> Math.rint(draw * 40_000) / 4).toArray());
            default ->
                FactorColumn.ofText(
                    rows, row -> Double.isNaN(draws[row]) ? null : pick(random, words));
          });
    }
    return DataSet.of(columns);
  }

  private static String inSomeDialect(DataSet table, Random random) {
    String separator = pick(random, ",", ";", "\t", "|", " ");
    String mark = pick(random, ".", ",");
    String end = pick(random, "\n", "\r\n", "\r");
    boolean quoteAll = random.nextInt(4) == 0;
    // Between blanks, all text is in quotes, as R writes it.
    UnaryOperator<String> quote =
        cell ->
            quoteAll
                    || separator.equals(" ") && !cell.matches("NA|TRUE|FALSE|-?\\d[^\"]*")
                    || cell.contains(separator)
                    || cell.matches("(?s).*[\"\n\t].*")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    var text =
        new StringBuilder(table.names().stream().map(quote).collect(Collectors.joining(separator)));
    for (int index = 0; index < table.size(); index++) {
      int row = index;
      text.append(end)
          .append(
              table.columns().values().stream()
                  .map(
                      column ->
                          column instanceof NumberColumn
                              ? column.text(row).replace(".", mark)
                              : column.text(row))
                  .map(quote)
                  .collect(Collectors.joining(separator)));
    }
    return text + pick(random, "", end);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
