package org.plotbench.tools.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plotbench.testkit.Bench;

/**
 * The API as lines of text, in {@code releng/api.txt}: what the bundles export, and what calls can
 * name. A recorded line that the product no longer yields is a break.
 *
 * @param root the project's top folder
 */
public record ApiRecord(Path root) {
  private static final Pattern EXPORT = Pattern.compile("(org\\.plotbench[\\w.]*);version=");
  private static final Pattern POINT = Pattern.compile("<extension-point id=\"([^\"]+)\"");

  /** Adds what is new to the record. It removes nothing, so that a break stays visible. */
  public static void main(String[] arguments) throws IOException {
    var api = new ApiRecord(Path.of(""));
    SortedSet<String> lines = api.recorded();
    lines.addAll(api.current());
    Files.write(api.file(), lines);
  }

  private Path file() {
    return root.resolve("releng/api.txt");
  }

  /** The lines that were promised. */
  public SortedSet<String> recorded() throws IOException {
    return new TreeSet<>(Files.readAllLines(file()));
  }

  /** The lines of the product as it is now. */
  public SortedSet<String> current() throws IOException {
    SortedSet<String> lines = new TreeSet<>(CallApi.lines(Bench.installation()));
    for (Path bundle : list(root.resolve("bundles"))) {
      for (String exported : matches(EXPORT, bundle.resolve("META-INF/MANIFEST.MF"))) {
        for (Path source : list(bundle.resolve("src").resolve(exported.replace('.', '/')))) {
          String name = String.valueOf(source.getFileName());
          if (name.matches("\\w+\\.java")) {
            lines.addAll(JavaApi.lines(exported + "." + name.replace(".java", "")));
          }
        }
      }
      matches(POINT, bundle.resolve("plugin.xml"))
          .forEach(id -> lines.add("extension point " + bundle.getFileName() + "." + id));
    }
    return lines;
  }

  private static List<String> matches(Pattern pattern, Path file) throws IOException {
    return Files.isRegularFile(file)
        ? pattern.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList()
        : List.of();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
