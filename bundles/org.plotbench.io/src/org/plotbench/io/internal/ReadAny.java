package org.plotbench.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.plotbench.io.DataReader;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.syntax.Expr;

/**
 * The function {@code read}: picks a reader by a file's first bytes and its ending, and hands the
 * call on.
 */
public final class ReadAny implements ScriptFunction {
  @Override
  public Signature signature() {
    return Signature.of("Reads a data file of any kind that is installed.", DataReader.FILE)
        .rest("The arguments of the reader for that kind.");
  }

  @Override
  public Value call(Arguments arguments) {
    String reader =
        readerFor(DataReader.file(arguments), arguments.session().library().catalogue());
    Expr.Call call = arguments.call().call();
    return arguments.scope().evaluateWhole(new Expr.Call(reader, call.arguments(), call.at()));
  }

  /**
   * The reader that knows the longest start of the file, or else its ending, or else that of text.
   */
  public static String readerFor(Path file, Catalogue catalogue) {
    String start = start(file);
    String ending = file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    String best = "read.csv";
    int highest = 0;
    for (Contribution<DataReader> reader : catalogue.all(DataReader.POINT)) {
      String magic = reader.attribute("magic").orElse("");
      int claim =
          magic.length()
              + (List.of(reader.attribute("endings").orElse("").split(" ")).contains(ending)
                  ? 1
                  : 0);
      if (start.startsWith(magic) && claim > highest) {
        best = reader.name();
        highest = claim;
      }
    }
    return best;
  }

  private static String start(Path file) {
    if (!Files.isRegularFile(file)) {
      // Looking would take the bytes out of a pipe.
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().withUpperCase().formatHex(in.readNBytes(16));
    } catch (IOException e) {
      throw ReadCsv.unreadable(file.toString(), e);
    }
  }
}
