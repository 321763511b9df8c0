package org.plotbench.lang.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.ScriptError;

/**
 * The arguments of one call. Each is evaluated when first asked for, with the columns of {@link
 * Parameter#DATA} in reach, and checked against its type. NULL counts as not given.
 */
public final class Arguments {
  private final BoundCall call;
  private final Scope scope;
  private final Map<Parameter<?>, Value> values = new HashMap<>();

  /** Prepares the arguments of a call made in a scope. */
  public Arguments(BoundCall call, Scope caller) {
    this.call = call;
    for (Parameter<?> parameter : call.signature().parameters()) {
      if (parameter.isRequired() && call.argument(parameter).isEmpty()) {
        throw missing(parameter);
      }
    }
    Value data = call.expression(Parameter.DATA).map(caller::evaluate).orElse(Value.NULL);
    values.put(Parameter.DATA, data);
    this.scope =
        data instanceof Value.Null ? caller : caller.with(Types.DATA.convert(data, "data"));
  }

  /** The call as typed. */
  public BoundCall call() {
    return call;
  }

  /** The scope of the arguments. */
  public Scope scope() {
    return scope;
  }

  /** The session. */
  public Session session() {
    return scope.session();
  }

  /** Where notes go. */
  public Notes notes() {
    return session().host().notes();
  }

  /** The argument, unevaluated. */
  public Optional<Expr> expression(Parameter<?> parameter) {
    return call.expression(parameter).filter(expression -> expression != Expr.Keyword.NULL);
  }

  /** The value of the argument before it is checked; NULL if it is not given. */
  public Value value(Parameter<?> parameter) {
    Value known = values.get(parameter);
    if (known != null) {
      return known;
    }
    Value value =
        expression(parameter)
            .map(given -> parameter.type().evaluate(given, scope))
            .orElse(Value.NULL);
    values.put(parameter, value);
    return value;
  }

  /** The value of the argument, or else the default, if there is either. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    ValueType<T> type = parameter.type();
    Value value = value(parameter);
    if (value instanceof Value.Null) {
      return parameter
          .defaultSource()
          .map(
              source ->
                  type.convert(
                      type.evaluate(Expr.parse(source), session().scope()), parameter.name()));
    }
    Expr.Argument argument = call.argument(parameter).orElseThrow();
    String name = argument.name().isEmpty() ? parameter.name() : argument.name();
    boolean worthNaming = !argument.value().names().isEmpty() && !(value instanceof Value.Word);
    try {
      return Optional.of(
          type.convert(value, worthNaming ? name + " (" + argument.value().label() + ")" : name));
    } catch (Refusal refusal) {
      throw ScriptError.locate(refusal, argument.value().at());
    }
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow(() -> missing(parameter));
  }

  /** The values of the arguments that match no parameter, with their names. */
  public List<Value.Entry> rest() {
    return call.rest().stream()
        .map(each -> new Value.Entry(each.name(), scope.evaluate(each.value())))
        .toList();
  }

  private Refusal missing(Parameter<?> parameter) {
    return new Refusal(
        call.call().function()
            + " needs the argument "
            + parameter.name()
            + ". "
            + parameter.help());
  }
}
