package org.plotbench.cli.internal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.plotbench.data.Notes;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.Installation;

/**
 * Goes through the usual commands once, so that the launcher learns which classes to archive for
 * quick starts.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("plotbench");
    try {
      rehearse(folder);
    } finally {
      for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
        Files.delete(file.toPath());
      }
      Files.delete(folder);
    }
  }

  private static void rehearse(Path folder) throws IOException {
    String data =
        Files.writeString(folder.resolve("d.csv"), "x,g,day\n1.5,a,2020-01-31\n2,\"b\",\n")
            .toString();
    run("describe", data);
    run("plot", "--data", data, "-e", "d[d$x > 1, ]", "--table", "columns");
    var script = new StringJoiner("\n");
    for (PlotSignature plot :
        Installation.fromClassPath(Rehearsal.class.getClassLoader(), Notes.IGNORE)
            .plots()
            .values()) {
      plot.asSignature().examples().forEach(example -> script.add(example.script()));
    }
    run(
        "plot",
        "-e",
        script.toString(),
        "--size",
        "400x300",
        "-o",
        folder.resolve("all.png").toString());
    for (String file : List.of("first.svg", "first.pdf")) {
      run(
          "plot",
          "-e",
          script.toString().lines().findFirst().orElse(""),
          "-o",
          folder.resolve(file).toString());
    }
  }

  private static void run(String... arguments) {
    QuickStart.runner()
        .run(
            List.of(arguments),
            InputStream.nullInputStream(),
            Terminal.utf8(FileDescriptor.out),
            Terminal.utf8(FileDescriptor.err));
  }
}
