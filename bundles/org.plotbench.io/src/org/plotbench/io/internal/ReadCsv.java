package org.plotbench.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.bytes.Decoding;
import org.plotbench.io.internal.bytes.FileBytes;
import org.plotbench.io.internal.bytes.Gzip;
import org.plotbench.io.internal.bytes.LineNumbers;
import org.plotbench.io.internal.bytes.MemoryBytes;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;

/** The reader of delimited text. */
public final class ReadCsv implements DataReader {
  @Override
  public Signature signature() {
    return Signature.of(
            "Reads delimited text, which may be gzipped. What is not given is guessed.",
            FILE,
            TextParameters.SEP,
            TextParameters.DEC,
            TextParameters.ENCODING,
            TextParameters.SKIP,
            TextParameters.HEADER,
            TextParameters.NA_STRINGS,
            TextParameters.COL_CLASSES,
            TextParameters.DATE_FORMAT)
        .named(
            TextParameters.ROW_NAMES,
            TextParameters.UNITS,
            TextParameters.TOTALS,
            TextParameters.FOOTNOTES);
  }

  @Override
  public Reading call(Arguments arguments) {
    Path file = DataReader.file(arguments);
    Hints hints = TextParameters.hints(arguments);
    Optional<Charset> charset = arguments.find(TextParameters.ENCODING);
    String name = arguments.get(FILE);
    String task = "Reading " + file.getFileName();
    Progress progress = arguments.session().host().progress();
    try (FileChannel channel = FileChannel.open(file)) {
      progress.report(task, 0);
      // A pipe can be read only once.
      Bytes bytes =
          Files.isRegularFile(file)
              ? new FileBytes(channel, channel.size())
              : MemoryBytes.of(Channels.newInputStream(channel));
      return read(bytes, charset, hints, arguments.notes(), share -> progress.report(task, share));
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, e.getCause());
    } catch (Refusal refusal) {
      throw new Refusal("Cannot read " + name + ". " + refusal.getMessage(), refusal);
    } finally {
      progress.report(task, 1);
    }
  }

  private static Reading read(
      Bytes bytes, Optional<Charset> charset, Hints hints, Notes notes, DoubleConsumer progress) {
    Decoding decoding = Decoding.of(Gzip.unpack(bytes), charset, notes);
    var reader =
        new TableReader(decoding.text(), hints, new LineNumbers(decoding.text()), notes, progress);
    DataSet data = reader.read();
    List<Reading.Choice> choices = new ArrayList<>(reader.choices());
    String encoding = decoding.charset().name();
    choices.add(
        0,
        new Reading.Choice(
            TextParameters.ENCODING.name(),
            Value.ofText(encoding),
            "text in " + encoding,
            List.of()));
    return new Reading(data, "read.csv", List.copyOf(choices));
  }

  static Refusal unreadable(String name, IOException failure) {
    Progress.checkCancelled();
    return new Refusal("Cannot read " + name + ": " + AtomicFile.reason(failure) + ".", failure);
  }
}
