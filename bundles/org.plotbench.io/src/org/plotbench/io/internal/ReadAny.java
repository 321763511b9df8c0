package org.plotbench.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Refusal;
import org.plotbench.io.DataReader;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.syntax.Expr;

/** The function {@code read}: picks a reader by a file's first bytes, and hands the call on. */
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

  public static String readerFor(Path file, Catalogue catalogue) {
    String start = start(file);
    return catalogue.all(DataReader.POINT).stream()
        .filter(each -> start.startsWith(each.attribute("magic").orElse("")))
        .max(Comparator.comparingInt(each -> each.attribute("magic").orElse("").length()))
        .orElseThrow()
        .name();
  }

  private static String start(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return HexFormat.of().withUpperCase().formatHex(in.readNBytes(16));
    } catch (IOException e) {
      throw new Refusal("Cannot read " + file + ": " + AtomicFile.reason(e) + ".", e);
    }
  }
}
