package org.plotbench.lang.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;

/**
 * An unevaluated call whose arguments are matched to parameters. Forms and views edit calls with
 * it.
 */
public final class BoundCall {
  private final Signature signature;
  private final Expr.Call call;
  private final Map<Parameter<?>, Integer> places = new HashMap<>();

  BoundCall(Signature signature, Expr.Call call) {
    this.signature = signature;
    this.call = call;
    for (int place = 0; place < call.arguments().size(); place++) {
      if (!call.arguments().get(place).name().isEmpty()) {
        matchByName(call.arguments().get(place).name(), place);
      }
    }
    var free =
        signature.positional().stream()
            .filter(p -> !places.containsKey(p) && !isLeftOutData(p))
            .toList()
            .iterator();
    for (int place = 0; place < call.arguments().size(); place++) {
      Expr.Argument argument = call.arguments().get(place);
      if (argument.name().isEmpty() && free.hasNext()) {
        places.put(free.next(), place);
      } else if (argument.name().isEmpty() && signature.restHelp().isEmpty()) {
        throw new Refusal(
            call.function()
                + " has no place for the unnamed argument "
                + argument.value().source()
                + ".");
      }
    }
  }

  /** Data that come first may be left out before a formula, as in {@code prodplot(~ x)}. */
  private boolean isLeftOutData(Parameter<?> parameter) {
    return parameter == Parameter.DATA
        && signature.positional().get(0) == parameter
        && call.arguments().stream()
            .filter(argument -> argument.name().isEmpty())
            .limit(1)
            .map(Expr.Argument::value)
            .anyMatch(first -> Value.Formula.of(first).isPresent());
  }

  private void matchByName(String name, int place) {
    Optional<Parameter<?>> parameter = signature.find(name);
    if (parameter.isEmpty() && signature.restHelp().isEmpty()) {
      throw unknownArgument(name);
    }
    if (parameter.isPresent() && places.put(parameter.get(), place) != null) {
      throw new Refusal(name + " is given twice in the call of " + call.function() + ".");
    }
  }

  /** The refusal of an argument that the function does not have, with the nearest that it has. */
  public Refusal unknownArgument(String name) {
    List<String> known = signature.parameters().stream().flatMap(p -> p.names().stream()).toList();
    return Spelling.unknown("argument of " + call.function() + ":", name, known);
  }

  /** The signature. */
  public Signature signature() {
    return signature;
  }

  /** The call. */
  public Expr.Call call() {
    return call;
  }

  /** The argument for a parameter, as typed. */
  public Optional<Expr.Argument> argument(Parameter<?> parameter) {
    return Optional.ofNullable(places.get(parameter)).map(call.arguments()::get);
  }

  /** The expression given for a parameter. */
  public Optional<Expr> expression(Parameter<?> parameter) {
    return argument(parameter).map(Expr.Argument::value);
  }

  /** The arguments that match no parameter, in order. */
  public List<Expr.Argument> rest() {
    Set<Integer> matched = new HashSet<>(places.values());
    return IntStream.range(0, call.arguments().size())
        .filter(place -> !matched.contains(place))
        .mapToObj(call.arguments()::get)
        .toList();
  }

  /**
   * This call with an argument set, or removed if the value is null. The others keep their meaning.
   */
  public BoundCall with(Parameter<?> parameter, @Nullable Expr value) {
    List<Expr.Argument> arguments = new ArrayList<>(call.arguments());
    Integer place = places.get(parameter);
    if (place == null) {
      if (value != null) {
        boolean first = signature.positional().indexOf(parameter) == 0;
        arguments.add(
            first ? 0 : arguments.size(), new Expr.Argument(first ? "" : parameter.name(), value));
      }
    } else if (value != null) {
      arguments.set(place, new Expr.Argument(arguments.get(place).name(), value));
    } else {
      if (arguments.get(place).name().isEmpty()) {
        nameThoseAfter(place, arguments);
      }
      arguments.remove((int) place);
    }
    return new BoundCall(signature, new Expr.Call(call.function(), arguments, call.at()));
  }

  private void nameThoseAfter(int removed, List<Expr.Argument> arguments) {
    places.forEach(
        (parameter, place) -> {
          if (place > removed && arguments.get(place).name().isEmpty()) {
            arguments.set(place, new Expr.Argument(parameter.name(), arguments.get(place).value()));
          }
        });
  }
}
