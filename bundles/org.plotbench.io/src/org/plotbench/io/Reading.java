package org.plotbench.io;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plotbench.data.DataSet;
import org.plotbench.io.internal.ReadAny;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;

/**
 * A data set just read, and how. In a script it acts as the data set.
 *
 * @param data the data
 * @param reader the function that read it, such as {@code read.csv}
 * @param choices what the reader found or was told, for {@code describe} and the import dialog
 */
public record Reading(DataSet data, String reader, List<Choice> choices) implements Value.Custom {
  /**
   * One decision of a reader.
   *
   * @param argument the argument that overrides it
   * @param value what was chosen, as that argument takes it
   * @param description the choice for a person, such as "separated by semicolons"
   * @param alternatives other values that suit this file, such as its other sheets
   */
  public record Choice(
      String argument, Value value, String description, List<Value> alternatives) {}

  /** Reads a file of any kind, as {@code read} does. */
  public static Reading of(Session session, String file) {
    return (Reading) session.scope().evaluateWhole(Expr.call("read", new Expr.TextLiteral(file)));
  }

  /** The name of the reader that {@code read} picks for a file. */
  public static String readerFor(Session session, String file) {
    return ReadAny.readerFor(session.host().files().resolve(file), session.library().catalogue());
  }

  /** The name that a file's data get by default: the file's, without its ending. */
  public static String nameFor(String file) {
    return file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)(?<=.)(\\.[^.]+)?(\\.gz)?$", "");
  }

  @Override
  public Value plain() {
    return new Value.Data(data);
  }

  @Override
  public Map<String, Supplier<DataSet>> tables() {
    return plain().tables();
  }

  @Override
  public String print() {
    return plain().print();
  }

  @Override
  public String describe() {
    return plain().describe();
  }
}
