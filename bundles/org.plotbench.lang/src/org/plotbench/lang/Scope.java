package org.plotbench.lang;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.internal.Evaluator;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.ScriptError;

/** Where names are sought: a call's data, then the session's variables, then the sample data. */
public final class Scope {
  private final Session session;
  private final List<DataSet> data;
  private final Map<String, Value> locals;

  Scope(Session session, List<DataSet> data, Map<String, Value> locals) {
    this.session = session;
    this.data = data;
    this.locals = locals;
  }

  /** The session. */
  public Session session() {
    return session;
  }

  /** This scope with the columns of a data set in front. */
  public Scope with(DataSet columns) {
    return new Scope(session, Stream.concat(Stream.of(columns), data.stream()).toList(), locals);
  }

  /** This scope with one more name, which hides all others. */
  public Scope with(String name, Value value) {
    var more = new HashMap<>(locals);
    more.put(name, value);
    return new Scope(session, data, more);
  }

  /** The value of a column, variable, sample data set or one of T, F and pi. */
  public Optional<Value> find(String name) {
    Value local = locals.get(name);
    if (local != null) {
      return Optional.of(local);
    }
    for (DataSet set : data) {
      if (set.columns().containsKey(name)) {
        return Optional.of(Value.Vector.of(set, name));
      }
    }
    Value variable = session.variables().get(name);
    if (variable != null) {
      return Optional.of(variable);
    }
    return switch (name) {
      case "T", "F" -> Optional.of(Value.of(name.equals("T")));
      case "pi" -> Optional.of(Value.of(Math.PI));
      default -> session.library().sample(name).map(Value.Data::new);
    };
  }

  /** The names of the columns, variables and sample data sets in reach. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    data.forEach(set -> names.addAll(set.names()));
    names.addAll(session.variables().keySet());
    names.addAll(session.library().sampleNames());
    return names;
  }

  /** The {@link Value#plain plain} value of an expression. */
  public Value evaluate(Expr expression) {
    return evaluateWhole(expression).plain();
  }

  /** The value of an expression as a statement would give it. */
  public Value evaluateWhole(Expr expression) {
    return new Evaluator(this).evaluate(expression);
  }

  /** The values of an expression; refuses, naming it, anything but a vector. */
  public Value.Vector vector(Expr expression) {
    Value value = evaluate(expression);
    if (value instanceof Value.Vector vector) {
      return vector;
    }
    if (value instanceof Value.Data single && single.set().columns().size() == 1) {
      return Value.Vector.of(single.set(), single.set().names().get(0));
    }
    // A misspelt column may happen to be the name of a function.
    Refusal refusal =
        value instanceof Value.Word word
            ? Spelling.unknown("name", word.name(), names())
            : new Refusal(
                expression.label()
                    + " must be a column or vector, but is "
                    + value.describe()
                    + ".");
    throw ScriptError.locate(refusal, expression.at());
  }
}
