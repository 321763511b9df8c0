package org.plotbench.tools.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plotbench.graphics.render.Format;
import org.plotbench.plot.Page;
import org.plotbench.testkit.Bench;

/**
 * The pages of the manual. A block fenced as {@code r} is a script that runs by itself, and a
 * picture right after it shows its first page.
 *
 * @param root the project's top folder
 */
public record Manual(Path root) {
  private static final Pattern EXAMPLE =
      Pattern.compile("```r\\n(.*?)```\\s*(?:!\\[[^]]*]\\((images/[^)]+)\\))?", Pattern.DOTALL);

  /** A script of a page, and the file of its picture if it has one. */
  public record Sample(Path page, String script, Optional<Path> picture) {}

  /** Writes the reference and the pictures. */
  public static void main(String[] arguments) throws IOException {
    var manual = new Manual(Path.of(""));
    Files.writeString(manual.reference(), ReferencePage.of(Bench.installation()));
    for (Sample sample : manual.samples()) {
      sample
          .picture()
          .ifPresent(
              file -> {
                Page first =
                    new Bench().run("ploptions(stamp=FALSE)\n" + sample.script()).pages().get(0);
                Format.PNG.save(List.of(first.layOut(720, 480)), Format.Quality.SCREEN, file);
              });
    }
  }

  /** The file of the reference. */
  public Path reference() {
    return root.resolve("docs/reference.md");
  }

  /** The README and the pages in {@code docs}. */
  public List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("docs"))) {
      return Stream.concat(
              Stream.of(root.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The scripts of all pages. */
  public List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path page : pages()) {
      EXAMPLE
          .matcher(Files.readString(page))
          .results()
          .forEach(
              block ->
                  samples.add(
                      new Sample(
                          page,
                          block.group(1),
                          Optional.ofNullable(block.group(2)).map(page::resolveSibling))));
    }
    return samples;
  }
}
