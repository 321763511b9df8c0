package org.plotbench.project.edit;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Options;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.Installation;

/**
 * The form of a call, made from its declaration. A change gives a new script, from which comes a
 * new form.
 */
public final class CallForm {
  private final String script;
  private final BoundCall call;
  private final Map<Parameter<?>, Option<?>> options;
  private final List<Parameter<?>> common;
  private final Options outer;

  private CallForm(String script, BoundCall call, Optional<PlotSignature> plot, Options outer) {
    this.script = script;
    this.call = call;
    this.outer = outer;
    // A plot makes its signature anew each time, so its options are matched by name.
    options = new HashMap<>();
    plot.ifPresent(
        declared ->
            declared
                .options()
                .forEach(
                    (parameter, option) ->
                        options.put(
                            call.signature().find(parameter.name()).orElseThrow(), option)));
    common =
        plot.map(
                declared ->
                    declared.common().stream()
                        .<Parameter<?>>map(each -> call.signature().find(each.name()).orElseThrow())
                        .toList())
            .orElse(call.signature().parameters());
  }

  /** The form of a script's last call, if that suits an installed function. */
  public static Optional<CallForm> of(Installation installation, String script, Options outer) {
    return Calls.last(installation, script)
        .map(call -> new CallForm(script, call, installation.plot(call.call().function()), outer));
  }

  /** The call. */
  public BoundCall call() {
    return call;
  }

  /** The names that its data argument reads, or else all that it reads. */
  public Set<String> dataNames() {
    return call.expression(Parameter.DATA).orElse(call.call()).names();
  }

  /** The fields; the common ones, and those that the call gives, are marked common. */
  public List<Field> fields() {
    return call.signature().parameters().stream()
        .filter(parameter -> parameter != Common.PLOPTIONS)
        .map(this::field)
        .toList();
  }

  /** The option behind a field. */
  public Optional<Option<?>> option(String name) {
    return call.signature().find(name).map(options::get);
  }

  private Field field(Parameter<?> parameter) {
    Optional<String> given = call.expression(parameter).map(Expr::source);
    Option<?> option = options.get(parameter);
    if (option == null) {
      return new Field(
          parameter.name(),
          Field.label(parameter.label(), parameter.name()),
          Field.help(parameter.name(), parameter.help(), parameter.type()),
          parameter.type().editor(),
          given
              .or(() -> parameter.defaultSource().map(source -> Expr.parse(source).source()))
              .orElse(""),
          given.isPresent(),
          common.contains(parameter) && !isSideOfFormula(parameter) || given.isPresent(),
          Map.of());
    }
    Field inherited = Field.of(parameter.name(), option, outer, Layer.CALL, false);
    Map<Layer, String> layers = new EnumMap<>(inherited.layers());
    given.ifPresent(source -> layers.put(Layer.ARGUMENT, source));
    listed()
        .flatMap(
            list ->
                list.arguments().stream()
                    .filter(each -> option.names().contains(each.name()))
                    .findFirst())
        .ifPresent(each -> layers.put(Layer.CALL, each.value().source()));
    boolean own = layers.containsKey(Layer.ARGUMENT) || layers.containsKey(Layer.CALL);
    return new Field(
        parameter.name(),
        inherited.label(),
        inherited.help(),
        inherited.editor(),
        layers.values().iterator().next(),
        own,
        own || common.contains(parameter),
        layers);
  }

  /** A {@code y} beside a formula that has a y would only puzzle. */
  private boolean isSideOfFormula(Parameter<?> parameter) {
    return common.stream()
        .anyMatch(
            other ->
                other != parameter
                    && other.type().editor() instanceof Editor.Formula sides
                    && (sides.left().equals(parameter.name())
                        || sides.right().equals(parameter.name())));
  }

  /** The script with an argument set; null takes it out of the call and of its list of options. */
  public String with(String name, @Nullable Expr value) {
    Parameter<?> parameter = call.signature().find(name).orElseThrow();
    BoundCall changed = call.with(parameter, value);
    Option<?> option = options.get(parameter);
    if (value == null && option != null && listed().isPresent()) {
      Expr.Call list = listed().get();
      for (String alias : option.names()) {
        list = list.with(alias, null);
      }
      changed = changed.with(Common.PLOPTIONS, list.arguments().isEmpty() ? null : list);
    }
    return Calls.withLast(script, changed.call());
  }

  private Optional<Expr.Call> listed() {
    return call.expression(Common.PLOPTIONS)
        .filter(list -> list instanceof Expr.Call given && given.function().equals("list"))
        .map(Expr.Call.class::cast);
  }
}
