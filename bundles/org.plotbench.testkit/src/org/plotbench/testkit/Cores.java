package org.plotbench.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plotbench.graphics.render.Format;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Page;
import org.plotbench.runtime.ScriptRun;

/**
 * Checks that a script's pictures and numbers do not depend on the number of cores, by running it
 * in other Java processes.
 */
public final class Cores {
  private Cores() {}

  /**
   * Throws an {@link AssertionError} unless one core and five give the same pages, and the same
   * values in some tables of each plot.
   */
  public static void check(String script, String... tables)
      throws IOException, InterruptedException {
    String one = run(1, script, tables);
    String five = run(5, script, tables);
    if (!one.equals(five)) {
      throw new AssertionError(script + " gives " + one + " on one core, but " + five + " on five");
    }
  }

  private static String run(int cores, String script, String... tables)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:ActiveProcessorCount=" + cores,
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Cores.class.getName()));
    command.addAll(List.of(tables));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(script.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(script + " fails: " + output);
    }
    return output;
  }

  /** Prints a checksum of each page and of each named table of the script on standard input. */
  public static void main(String[] tables) throws IOException {
    ScriptRun run =
        new Bench()
            .run(
                "ploptions(stamp=FALSE)\n"
                    + new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
    for (Page page : run.pages()) {
      var bytes = new ByteArrayOutputStream();
      Format.PNG.write(page.layOut(600, 450), Format.Quality.SCREEN, bytes);
      System.out.print(" " + Arrays.hashCode(bytes.toByteArray()));
    }
    for (Figure figure : run.figures()) {
      for (String name : tables) {
        System.out.print(
            " "
                + figure.tables().get(name).get().columns().values().stream()
                    .map(column -> Arrays.hashCode(column.numbers()))
                    .toList()
                    .hashCode());
      }
    }
  }
}
