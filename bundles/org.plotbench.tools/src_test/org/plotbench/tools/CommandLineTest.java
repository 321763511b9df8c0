package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.cli.CommandLineRunner;
import org.plotbench.testkit.Bench;

class CommandLineTest {
  private static final String PLOT = "plyx(mpg ~ wt, data=mtcars)";

  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {}

  private static Outcome run(String input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        new CommandLineRunner(problems -> Bench.installation(), "Plotbench 1.2.3")
            .run(
                List.of(arguments),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void standardOutputHoldsOnlyTheResult() {
    assertEquals(
        new Outcome(0, "x,day\n0.1,2024-03-01\nNA,2024-03-02\n", ""),
        run(
            "x,day\n0.1,2024-03-01\n,2024-03-02\n",
            "plot",
            "--data",
            "d=-",
            "-e",
            "d",
            "--table",
            "rows"));
    Outcome noted =
        run("", "plot", "-e", "plyx(Ozone ~ Wind, data=airquality)", "-o", file("a.svg"));
    assertEquals(new Outcome(0, "", "Note: 37 rows left out: missing or infinite Ozone.\n"), noted);
  }

  @Test
  void aScriptFileWritesEveryPageAtItsSize() throws IOException {
    Files.writeString(folder.resolve("two.plot"), PLOT + "\n" + PLOT);
    assertEquals(
        0,
        run("", "plot", file("two.plot"), "--size", "2x1in", "--dpi", "300", "-o", file("a.png"))
            .status);
    assertEquals(600, ImageIO.read(folder.resolve("a-2.png").toFile()).getWidth());
  }

  @Test
  void aStyleFileIsTheUsersLayer() throws IOException {
    Files.writeString(folder.resolve("my.style"), "stamp = FALSE");
    assertTrue(
        run("", "plot", "--style", file("my.style"), "-e", PLOT, "--table", "options")
            .out
            .contains("stamp,FALSE,user"));
  }

  @Test
  void aRefusalIsOneMessageAndLeavesNoFile() {
    assertEquals(
        new Outcome(1, "", "Error: line 1, column 35: Unknown name mgp. Did you mean mpg?\n"),
        run("", "plot", "-e", PLOT + "; plyx(mgp ~ wt, data=mtcars)", "-o", file("a.png")));
    assertEquals(
        1, run("", "plot", "--data", file("absent.csv"), "-e", PLOT, "-o", file("a.png")).status);
    assertEquals(1, run("", "plot", "-e", PLOT, "--table", "absent", "-o", file("a.png")).status);
    assertEquals(0, folder.toFile().list().length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plt",
        "plot",
        "plot -e 1 --size big",
        "plot -e 1 -o a.gif",
        "plot -e 1 --dpi 0",
        "plot -e 1 --sise 3",
        "describe"
      })
  void wrongUsageHasStatusTwo(String line) {
    Outcome outcome = run("", line.split(" "));
    assertEquals(2, outcome.status);
    assertEquals("", outcome.out);
  }

  @Test
  void describeAndHelpExplain() {
    assertTrue(run("a;b\n1,5;x\n", "describe", "-").out.contains("sep=\";\""));
    assertTrue(run("", "help").out.contains("plyx"));
    assertTrue(run("", "help", "plyx").out.contains("innerrange.factor"));
    assertEquals("Plotbench 1.2.3\n", run("", "--version").out);
  }

  @Test
  void aProjectGivesTheFigureOfItsScriptWithoutTheOriginalFile() throws IOException {
    Path data = Files.writeString(folder.resolve("d.csv"), "x,y\n1,2\n2,5\n3,4\n");
    String script = "ploptions(stamp=FALSE); d$z <- d$y^2; plyx(z ~ x, data=d)";
    run("", "plot", "--data", data.toString(), "-e", script, "-o", file("direct.svg"));
    assertEquals(
        0,
        run("", "plot", "--data", data.toString(), "-e", script, "-o", file("p.plotbench")).status);
    Files.delete(data);
    assertEquals(0, run("", "plot", file("p.plotbench"), "-o", file("saved.svg")).status);
    assertEquals(
        Files.readString(folder.resolve("direct.svg")),
        Files.readString(folder.resolve("saved.svg")));
  }

  @Test
  void aLargePlotIsTheSameWithAnyNumberOfCoresInAnyLocaleAndZone() throws Exception {
    String script =
        "x <- rnorm(3e5); y <- x^2 + rnorm(3e5); g <- cut(x, 3); plmfg(1, 2); plyx(y ~ x, pcol=g); prodplot(data.frame(g, up=y > 1), ~ up + g)";
    runApart(
        script,
        "one.png",
        "-XX:ActiveProcessorCount=1",
        "-Duser.language=en",
        "-Duser.timezone=UTC");
    runApart(
        script,
        "five.png",
        "-XX:ActiveProcessorCount=5",
        "-Duser.language=tr",
        "-Duser.timezone=Asia/Tokyo");
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("one.png")),
        Files.readAllBytes(folder.resolve("five.png")));
  }

  private void runApart(String script, String output, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true"));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "org.plotbench.cli.internal.QuickStart",
            "plot",
            "-e",
            script,
            "-o",
            file(output)));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SOURCE_DATE_EPOCH", "1700000000");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
  }
}
