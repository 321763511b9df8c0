package org.plotbench.io.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.io.Reading;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;
import org.plotbench.lang.Library;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.extension.Catalogue;

/**
 * Reads and writes files in a session that knows only this bundle's functions. The test kit is out
 * of reach, since it builds on this bundle.
 */
final class Desk implements Library {
  private final Path folder;
  private final List<String> notes = new ArrayList<>();
  private final Session session;

  Desk(Path folder) {
    this.folder = folder;
    this.session =
        new Session(this, new Host() {}.withFiles(FileAccess.from(folder)).withNotes(notes::add));
  }

  Desk with(String name, Value value) {
    session.bind(name, value);
    return this;
  }

  Value run(String script) {
    return session.run(script);
  }

  Reading reading(byte[] content, String arguments) {
    try {
      Files.write(folder.resolve("file"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    notes.clear();
    return (Reading) run("read.csv('file'" + (arguments.isEmpty() ? "" : ", " + arguments) + ")");
  }

  DataSet read(byte[] content) {
    return reading(content, "").data();
  }

  DataSet read(String text, String arguments) {
    return reading(text.getBytes(StandardCharsets.UTF_8), arguments).data();
  }

  String refusal(byte[] content) {
    return assertThrows(Refusal.class, () -> read(content)).getMessage();
  }

  String notes() {
    return String.join("\n", notes);
  }

  /** A table on one line, column by column: {@code a:number=1|2 b:factor=x|NA}. */
  static String spell(DataSet data) {
    return data.columns().entrySet().stream()
        .map(
            entry -> {
              Column column = entry.getValue();
              return entry.getKey()
                  + ":"
                  + column.type().label()
                  + "="
                  + IntStream.range(0, data.size())
                      .mapToObj(row -> column.isMissing(row) ? "?" : column.text(row))
                      .collect(Collectors.joining("|"));
            })
        .collect(Collectors.joining(" "));
  }

  @Override
  public Catalogue catalogue() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<ScriptFunction> function(String name) {
    return Optional.ofNullable(
        Map.<String, ScriptFunction>of("read.csv", new ReadCsv(), "write.csv", new WriteCsv())
            .get(name));
  }

  @Override
  public List<String> functionNames() {
    return List.of("read.csv", "write.csv");
  }

  @Override
  public Optional<DataSet> sample(String name) {
    return Optional.empty();
  }

  @Override
  public List<String> sampleNames() {
    return List.of();
  }
}
