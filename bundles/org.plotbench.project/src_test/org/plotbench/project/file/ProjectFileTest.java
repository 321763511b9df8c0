package org.plotbench.project.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Attributes;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Style;
import org.plotbench.project.Analyses;
import org.plotbench.project.Analysis;
import org.plotbench.project.Attachments;
import org.plotbench.project.Project;
import org.plotbench.project.Step;
import org.plotbench.stats.RowNoise;

class ProjectFileTest {
  private static final Path FORMAT_1 = Path.of("src_test/formats/format-1.plotbench");

  @TempDir Path folder;

  static Stored stored(DataSet data) {
    return new Stored(
        Project.empty(Style.EMPTY)
            .plus(new Step("d <- read(\"d.csv\")", "d", data, RowStates.NONE)),
        new Attachments(),
        List.of());
  }

  private static List<String> content(DataSet data) {
    List<String> cells = new ArrayList<>();
    data.columns()
        .forEach(
            (name, column) -> {
              cells.add(
                  name
                      + column.type()
                      + column.attributes().label()
                      + (column instanceof FactorColumn factor ? factor.levels() : ""));
              IntStream.range(0, column.size())
                  .forEach(row -> cells.add(column.isMissing(row) + column.text(row)));
            });
    return cells;
  }

  @Property(seed = "1", tries = 60)
  void randomTablesSurviveSavingAndOpening(
      @ForAll long seed,
      @ForAll @IntRange(max = 400) int size,
      @ForAll @AlphaChars @Chars({'東', '"', '\n', ' '}) String word)
      throws IOException {
    var noise = new RowNoise(seed);
    IntToDoubleFunction number =
        row -> noise.uniform(row) < 0.1 ? Double.NaN : 1e3 * noise.normal(row);
    DataSet data =
        DataSet.of(
                Map.of(
                    word,
                    NumberColumn.generate(size, number)
                        .withAttributes(
                            Attributes.NONE.with(Attributes.LABEL, FactorColumn.ofText(word)))))
            .with("1", FactorColumn.ofText(size, row -> row % 7 == 0 ? null : word + row))
            .with(
                "2",
                LogicalColumn.generate(size, row -> Math.rint(number.applyAsDouble(row) / 1e3)))
            .with("3", DateColumn.of(NumberColumn.generate(size, number).numbers()));
    Path file = Files.createTempFile("random", ProjectFile.ENDING);
    try {
      ProjectFile.save(stored(data), file);
      assertEquals(
          content(data), content(ProjectFile.open(file).project().steps().get(0).loaded()));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void formatOneOpensWhole() {
    Stored stored = ProjectFile.open(FORMAT_1);
    Project project = stored.project();
    assertEquals("stamp = FALSE\n", project.style().toText());
    assertEquals(
        List.of("d <- read(\"sample.csv\")", "d$y <- d$x^2"),
        project.steps().stream().map(Step::source).toList());
    DataSet data = project.steps().get(0).loaded();
    assertEquals(
        List.of("1.5", "Zürich", "TRUE", "2024-02-29"),
        data.columns().values().stream().map(column -> column.text(0)).toList());
    assertTrue(data.columns().values().stream().allMatch(column -> column.isMissing(3)));
    assertEquals(Optional.of("Length"), data.column("x").attributes().label());
    assertEquals("first", data.rows().origin().name(0));
    assertEquals(
        new RowStates(RowSet.of(1), RowSet.of(2), RowSet.of(0), Map.of("red", RowSet.of(0, 2))),
        project.steps().get(0).states());
    assertArrayEquals(new byte[] {1, 2, 3}, stored.attachments().all().get("logo.png"));
    assertEquals("plots", stored.layout().get(0).children().get(0).id());

    Analysis analysis = Analyses.of("");
    analysis.open(project, stored.attachments());
    assertArrayEquals(
        new double[] {2.25, 9},
        Analyses.plot(analysis, 0).figure().tables().get("points").get().column("y").numbers());
  }

  @Test
  void aTruncatedOrDamagedFileIsRefusedOrOpensUnchanged() throws IOException {
    byte[] whole = Files.readAllBytes(FORMAT_1);
    List<String> sound = content(ProjectFile.open(FORMAT_1).project().steps().get(0).loaded());
    Path file = folder.resolve("damaged.plotbench");
    for (int at = 0; at < whole.length; at += 3) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertThrows(Refusal.class, () -> ProjectFile.open(file));
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x10;
      Files.write(file, flipped);
      try {
        assertEquals(sound, content(ProjectFile.open(file).project().steps().get(0).loaded()));
      } catch (Refusal refusal) {
        assertArrayEquals(flipped, Files.readAllBytes(file));
      }
    }
  }

  private String refusalOf(Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve("made.plotbench");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return assertThrows(Refusal.class, () -> ProjectFile.open(file)).getMessage();
  }

  @Test
  void aNewerFormatIsRefusedWithTheReason() throws IOException {
    assertTrue(
        refusalOf(Map.of("manifest.json", "{\"format\": 2}".getBytes(StandardCharsets.UTF_8)))
            .contains("newer format 2"));
  }

  @Test
  void anArchiveThatUnpacksToTooMuchIsRefused() throws IOException {
    assertTrue(refusalOf(Map.of("manifest.json", new byte[70 << 20])).contains("unpacks to more"));
    byte[] manifest =
        "{\"format\": 1, \"steps\": [{\"call\": \"\", \"variable\": \"d\", \"data\": \"d\", \"states\": \"\"}]}"
            .getBytes(StandardCharsets.UTF_8);
    byte[] column =
        ByteBuffer.allocate(40)
            .putInt(1)
            .putInt(0)
            .putInt(6)
            .put("number".getBytes(StandardCharsets.UTF_8))
            .putInt(2_000_000_000)
            .array();
    assertTrue(refusalOf(Map.of("manifest.json", manifest, "d", column)).contains("memory"));
  }

  @Test
  void theCallsOfAnOpenedProjectTouchNoFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.csv"), "x\n1\n");
    Project hostile =
        Project.empty(Style.EMPTY)
            .plus(Step.of(Expr.parse("d <- read('" + other + "')")))
            .plus(Step.of(Expr.parse("write.csv(iris, '" + folder.resolve("out.csv") + "')")))
            .plusPlot("ploptions(save='" + folder.resolve("out.style") + "')");
    Analysis analysis = Analyses.of("");
    analysis.open(hostile, new Attachments());
    assertEquals(2, analysis.evaluate(Analyses.HOST).failures().size());
    assertThrows(Refusal.class, () -> Analyses.plot(analysis, 0));
    assertArrayEquals(new String[] {"other.csv"}, folder.toFile().list());
  }

  @Test
  void aCallWhosePluginIsAbsentIsKept() {
    Path file = folder.resolve("p.plotbench");
    Analysis analysis = Analyses.of("");
    analysis.open(Project.empty(Style.EMPTY).plusPlot("violin(iris)"), new Attachments());
    assertTrue(
        assertThrows(Refusal.class, () -> Analyses.plot(analysis, 0))
            .getMessage()
            .contains("violin"));
    ProjectFile.save(new Stored(analysis.project(), analysis.attachments(), List.of()), file);
    assertEquals("violin(iris)", ProjectFile.open(file).project().plots().get(0).script());
  }

  @Test
  void aKillDuringASaveLeavesTheEarlierFileWholeAndUnsavedWorkIsOffered() throws Exception {
    Path file = Files.copy(FORMAT_1, folder.resolve("p.plotbench"));
    Path aside = folder.resolve("aside");
    Process saver =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledSave.class.getName(),
                file.toString(),
                aside.toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertEquals("half way", saver.inputReader().readLine());
      assertEquals(Optional.empty(), Recovery.abandoned(aside));
    } finally {
      saver.destroyForcibly().waitFor();
    }
    assertArrayEquals(Files.readAllBytes(FORMAT_1), Files.readAllBytes(file));
    try (Recovery left = Recovery.abandoned(aside).orElseThrow()) {
      assertEquals(StalledSave.ROWS, left.read().project().steps().get(0).loaded().size());
      assertEquals(Optional.of(file), left.source());
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60)));
      assertEquals(Optional.empty(), left.source(), "a file that was saved since is not offered");
    }
    assertEquals(Optional.empty(), Recovery.abandoned(aside));
  }

  /** Keeps work aside, starts to save it, and stalls with part of it written. */
  static final class StalledSave {
    static final int ROWS = 100_000;

    private StalledSave() {}

    public static void main(String[] arguments) throws IOException {
      Stored work =
          stored(DataSet.of(Map.of("x", NumberColumn.generate(ROWS, new RowNoise(1)::normal))));
      Recovery recovery = Recovery.start(Path.of(arguments[1]));
      recovery.write(work, Optional.of(Path.of(arguments[0])));
      var bytes = new ByteArrayOutputStream();
      ProjectFile.write(work, bytes);
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            out.write(bytes.toByteArray(), 0, bytes.size() / 2);
            System.out.println("half way");
            System.in.read();
          });
      recovery.close();
    }
  }
}
