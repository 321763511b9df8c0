package org.plotbench.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;

/** One call of a plot: its arguments, the options in force, and the way to its figure. */
public final class PlotCall {
  private final PlotSignature signature;
  private final Arguments arguments;
  private final Options options;
  private @Nullable RowIndex rows;

  PlotCall(PlotSignature signature, Arguments arguments) {
    this.signature = signature;
    this.arguments = arguments;
    Map<String, Value> given = new HashMap<>();
    signature
        .options()
        .forEach(
            (parameter, option) ->
                arguments
                    .find(parameter)
                    .ifPresent(checked -> given.put(option.name(), arguments.value(parameter))));
    arguments.call().rest().forEach(this::checkSurplus);
    Map<String, Value> listed =
        arguments
            .find(Common.PLOPTIONS)
            .map(
                list ->
                    OptionRegistry.of(catalogue())
                        .check(list.entries().stream().map(this::inFamily).toList()))
            .orElse(Map.of());
    options =
        Options.of(arguments.session())
            .with(Layer.CALL, new Style(listed))
            .with(Layer.ARGUMENT, new Style(given));
  }

  /**
   * In the call's list, too, a bare name means the family's option, unless only another option of
   * that name takes the value.
   */
  private Value.Entry inFamily(Value.Entry entry) {
    boolean taken = OptionRegistry.of(catalogue()).find(entry.name()).isPresent();
    return signature
        .asSignature()
        .find(entry.name())
        .filter(signature.options()::containsKey)
        .map(signature.options()::get)
        .filter(
            option ->
                !option.names().contains(entry.name())
                    && (!taken || option.type().accept(entry.value()).isPresent()))
        .map(option -> new Value.Entry(option.name(), entry.value()))
        .orElse(entry);
  }

  private void checkSurplus(Expr.Argument surplus) {
    String function = arguments.call().call().function();
    if (surplus.name().isEmpty()) {
      throw new Refusal(
          function + " has no place for the unnamed argument " + surplus.value().source() + ".");
    }
    Option<?> option =
        OptionRegistry.of(catalogue())
            .find(surplus.name())
            .orElseThrow(() -> arguments.call().unknownArgument(surplus.name()));
    option
        .type()
        .convert(option.type().evaluate(surplus.value(), arguments.scope()), surplus.name());
    notes().add("The option " + surplus.name() + " has no effect on " + function + ".");
  }

  /** The arguments, for anything that the methods here do not cover. */
  public Arguments arguments() {
    return arguments;
  }

  /** The options in force. */
  public Options options() {
    return options;
  }

  /** Where notes go. */
  public Notes notes() {
    return arguments.notes();
  }

  /** Everything that is installed, such as the contributions to a family's own extension point. */
  public Catalogue catalogue() {
    return arguments.session().library().catalogue();
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return arguments.get(parameter);
  }

  /** The value of an option. */
  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** The value of a parameter, if it is given or has a default. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    return arguments.find(parameter);
  }

  /** The colour that an option names. */
  public Colour colour(Option<ColourSpec> option) {
    return options.colour(options.get(option));
  }

  /** Evaluates an expression, such as a term of a formula, on all rows. */
  public Variable variable(Expr expression) {
    return Variable.of(expression, arguments.scope());
  }

  /** The values given for a parameter, named by their expression. */
  public Optional<Variable> variable(Parameter<?> parameter) {
    Value value = arguments.value(parameter);
    return arguments
        .expression(parameter)
        .filter(expression -> !(value instanceof Value.Null))
        .map(
            expression ->
                value instanceof Value.Vector vector
                    ? Variable.of(expression.label(), vector)
                    : variable(expression));
  }

  /** The frame of some variables: their rows within {@code subset}, less the excluded ones. */
  public Frame frame(List<Variable> variables) {
    Frame frame = Frame.of(arguments, variables);
    rows = frame.rows();
    return frame;
  }

  /** This call, for an {@link Action}, with an argument set, or removed if the value is null. */
  public String edited(Parameter<?> parameter, @Nullable Expr value) {
    return arguments.call().with(parameter, value).call().source();
  }

  /** The edit that reverses a logical argument, under its label for when that is TRUE or FALSE. */
  public Action toggle(Parameter<Boolean> parameter, String off, String on) {
    return toggle(parameter, get(parameter), off, on);
  }

  /** Likewise for an option. */
  public Action toggle(Option<Boolean> option, String off, String on) {
    return toggle(parameterOf(option), get(option), off, on);
  }

  private Action toggle(Parameter<?> parameter, boolean set, String off, String on) {
    return Action.edit(
        set ? off : on, edited(parameter, set ? Expr.Keyword.FALSE : Expr.Keyword.TRUE));
  }

  /** The parameter through which this call gives an option. */
  public Parameter<?> parameterOf(Option<?> option) {
    return signature.options().entrySet().stream()
        .filter(entry -> entry.getValue().name().equals(option.name()))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("The signature does not list " + option.name()))
        .getKey();
  }

  /**
   * Computes another plot on given rows, to draw its {@link Page#content} inside this one. It takes
   * no place in the grid of {@code plmfg}.
   *
   * @param plot a call without {@code data}
   * @param otherNotes receives its notes
   */
  public Figure embed(Expr.Call plot, DataSet data, Notes otherNotes) {
    Session session = arguments.session().fork(arguments.session().host().withNotes(otherNotes));
    Placement.reset(session);
    String name = "the rows of the cell";
    Value result =
        session
            .scope()
            .with(name, new Value.Data(data))
            .evaluateWhole(plot.with("data", Expr.name(name)));
    return Types.instance("a plot", Figure.class).convert(result, plot.source());
  }

  /** Starts the figure. */
  public Figure.Builder figure() {
    return new Figure.Builder(this, signature, rows);
  }
}
