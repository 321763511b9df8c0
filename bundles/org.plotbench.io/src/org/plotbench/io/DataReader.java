package org.plotbench.io;

import java.nio.file.Files;
import java.nio.file.Path;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.extension.ExtensionPoint;

/** Reads one kind of file. It is also a function, under the name of its contribution. */
public interface DataReader extends ScriptFunction {
  /**
   * The extension point. The attribute {@code endings} lists the usual endings of such files, and
   * {@code magic} the bytes, in hex, that they start with; a reader without {@code magic} goes by
   * the ending alone.
   */
  ExtensionPoint<DataReader> POINT =
      new ExtensionPoint<>("org.plotbench.io.readers", DataReader.class, "reader");

  /** The first parameter of every reader. */
  Parameter<String> FILE = Parameter.required("file", Types.TEXT, "The file to read.");

  @Override
  Reading call(Arguments arguments);

  /** The file that a call names; refuses, with the reason, one that cannot be read. */
  static Path file(Arguments arguments) {
    String name = arguments.get(FILE);
    Path file = arguments.session().host().files().resolve(name);
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      String reason =
          Files.isDirectory(file)
              ? "it is a folder"
              : Files.exists(file) ? "permission is denied" : "there is no such file";
      throw new Refusal("Cannot read " + name + ": " + reason + ".");
    }
    return file;
  }
}
