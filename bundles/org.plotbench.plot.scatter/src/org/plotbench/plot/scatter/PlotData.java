package org.plotbench.plot.scatter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.Style;
import org.plotbench.plot.Common;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.stats.Extent;
import org.plotbench.stats.RowNoise;
import org.plotbench.stats.RowValues;

/**
 * The plotting data: the rows of a call, its {@link RowArguments} on those rows, and its options.
 * Immutable.
 */
public final class PlotData {
  private static final int CROWDED_LEVEL = 6;

  private final Options options;
  private final Catalogue catalogue;
  private final Notes notes;
  private final RowIndex rows;
  private final Map<Parameter<?>, Variable> arguments;

  private PlotData(
      Options options,
      Catalogue catalogue,
      Notes notes,
      RowIndex rows,
      Map<Parameter<?>, Variable> arguments) {
    this.options = options;
    this.catalogue = catalogue;
    this.notes = notes;
    this.rows = rows;
    this.arguments = arguments;
  }

  /** Evaluates the row arguments of a call in a scope, and takes them on the rows of a frame. */
  public static PlotData of(PlotCall call, Scope scope, Frame frame) {
    Set<String> said = ConcurrentHashMap.newKeySet();
    Notes once =
        note -> {
          if (said.add(note)) {
            call.notes().add(note);
          }
        };
    var data = new PlotData(call.options(), call.catalogue(), once, frame.rows(), Map.of());
    for (Parameter<Value.Vector> parameter : RowArguments.ALL) {
      Optional<Expr> expression = call.arguments().expression(parameter);
      Value value = expression.map(scope::evaluate).orElse(Value.NULL);
      if (!(value instanceof Value.Null)) {
        Column column =
            (value instanceof Value.Vector vector ? vector : scope.vector(expression.get()))
                .column();
        noteQuotedName(parameter, column, scope, once);
        boolean staysSingle =
            column.size() == 1
                && List.of(RowArguments.COLOUR, RowArguments.SYMBOL, RowArguments.LABEL)
                    .contains(parameter);
        Column taken =
            staysSingle ? column : frame.get(new Variable(parameter.name(), column, null)).column();
        data = data.with(parameter, new Variable(expression.get().label(), taken, frame.rows()));
      }
    }
    return data;
  }

  /** One text is a value for all rows, but if it names a column it is more likely a slip. */
  private static void noteQuotedName(
      Parameter<?> parameter, Column given, Scope scope, Notes notes) {
    if (given.size() == 1
        && given instanceof FactorColumn
        && given.isPresent(0)
        && !(parameter == RowArguments.SYMBOL && given.text(0).length() == 1)
        && scope.find(given.text(0)).filter(Value.Vector.class::isInstance).isPresent()) {
      notes.add(
          parameter.name()
              + " is the text \""
              + given.text(0)
              + "\" for all rows. For the column, leave out the quotes.");
    }
  }

  /** The plotting data of some rows, without row arguments. */
  public static PlotData of(Options options, Catalogue catalogue, Notes notes, RowIndex rows) {
    return new PlotData(options, catalogue, notes, rows, Map.of());
  }

  /** These data with one of the {@link RowArguments} set to a variable on their rows. */
  public PlotData with(Parameter<Value.Vector> argument, Variable variable) {
    if (argument == RowArguments.SIZE || argument == RowArguments.SMOOTH_WEIGHTS) {
      String name = argument.name() + " (" + variable.name() + ")";
      Range range = Range.of(variable.requireNumbers(name));
      if (range.low() < 0) {
        throw new Refusal(name + " must not be negative.");
      }
      if (argument == RowArguments.SMOOTH_WEIGHTS && !(range.high() > 0)) {
        notes.add("There is no smooth, since " + name + " has no value above 0.");
      }
    }
    boolean grouping = argument == RowArguments.GROUP || argument == RowArguments.SMOOTH_GROUP;
    var more = new HashMap<>(arguments);
    more.put(
        argument,
        grouping
            ? new Variable(
                variable.name(), variable.column().asFactor().withPlainText(false), variable.rows())
            : variable);
    return new PlotData(options, catalogue, notes, rows, more);
  }

  /**
   * These data with an option set as if by the call's list, so that only an argument overrules it.
   */
  public PlotData with(Option<?> option, Value value) {
    Style listed = options.settings(Layer.CALL).with(Map.of(option.name(), value));
    return new PlotData(options.with(Layer.CALL, listed), catalogue, notes, rows, arguments);
  }

  /** What to call a level of a group. A bare number or TRUE would not say what it stands for. */
  String nameOfLevel(Parameter<Value.Vector> argument, String level) {
    return find(argument)
        .filter(group -> level.matches("TRUE|FALSE|[^\\p{L}]*"))
        .map(group -> group.label() + " " + level)
        .orElse(level);
  }

  /**
   * One of the {@link RowArguments}, if it is given. A colour, symbol or label may be a single
   * value; groups are factors.
   */
  public Optional<Variable> find(Parameter<Value.Vector> argument) {
    return Optional.ofNullable(arguments.get(argument));
  }

  /** The options in force. */
  public Options options() {
    return options;
  }

  /** What is installed. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** Where notes go; a repeated one is dropped. */
  public Notes notes() {
    return notes;
  }

  /** The rows. */
  public RowIndex rows() {
    return rows;
  }

  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** A variable on these rows, on its natural scale. */
  public PlotVariable variable(Measurement given) {
    return variable(given, AxisScale.of(given.variable(), "", notes));
  }

  /** A variable on these rows, on a scale. Levels without rows are dropped. */
  public PlotVariable variable(Measurement given, AxisScale scale) {
    Column column = given.variable().column();
    String label = given.variable().label();
    if (scale == AxisScale.FACTOR) {
      return factor(given);
    }
    double[] numbers =
        scale.transforms()
            ? NumberColumn.generate(size(), position -> scale.apply(column.number(position)))
                .numbers()
            : column.numbers();
    var stored = new RowValues.Stored(numbers);
    Extent extent = Extent.of(size(), stored);
    var source =
        new PlotVariable.Source(
            given.name(),
            rows,
            extent.infinite()
                ? position -> Double.isFinite(numbers[position]) ? numbers[position] : Double.NaN
                : stored,
            scale,
            extent.range(),
            extent.finite(),
            given);
    return numeric(
        source,
        label,
        scale.transforms() ? Attributes.NONE : column.attributes(),
        scale != AxisScale.DATE);
  }

  /**
   * A numeric variable that is computed from the position by a quick, pure function.
   *
   * @param values finite, or NaN where a row has none
   * @param robust whether outliers go into margins, as far as the options want that
   */
  public PlotVariable variable(
      String name, String label, IntToDoubleFunction values, boolean robust) {
    return numeric(source(name, values, AxisScale.LINEAR, null), label, Attributes.NONE, robust);
  }

  /** The ranges that the pooled values of some numeric variables have. */
  public InnerRange pooledRange(List<PlotVariable> variables) {
    int size = size();
    int all = Memory.requireArray((double) size * variables.size(), 0, "The pool of all y");
    PlotVariable[] parts = variables.toArray(PlotVariable[]::new);
    Range whole = variables.stream().map(PlotVariable::whole).reduce(Range.EMPTY, Range::union);
    return rules()
        .of(
            parts[0].name(),
            all,
            index -> parts[index / size].value(index % size),
            whole,
            Attributes.NONE,
            parts[0].scale() != AxisScale.DATE);
  }

  private PlotVariable numeric(
      PlotVariable.Source source, String label, Attributes attributes, boolean robust) {
    RangeRules rules = rules();
    return new PlotVariable(
        source,
        options,
        rules,
        rules.of(source.name(), size(), source.values(), source.whole(), attributes, robust),
        label);
  }

  private PlotVariable factor(Measurement given) {
    FactorColumn factor = given.variable().column().asFactor().withoutUnusedLevels();
    Common.requireFewPanels(given.name(), factor.levels().size());
    PlotVariable variable =
        new PlotVariable(
                source(given.name(), factor::number, AxisScale.FACTOR, given),
                options,
                rules(),
                RangeRules.ofLevels(new Range(1, 1)),
                given.variable().label())
            .withLevels(Ticks.levels(factor.levels()), Axis.Labels.NAMES);
    boolean crowded =
        options.get(ScatterOptions.FACTOR_DISPLAY) != ScatterOptions.FactorDisplay.ASIS
            && Arrays.stream(factor.counts()).anyMatch(count -> count >= CROWDED_LEVEL);
    if (!jitterOf(given.name()).orElse(crowded)) {
      return variable;
    }
    RowNoise noise = new RowNoise(options.get(SharedOptions.SEED)).stream(given.name().hashCode());
    double width = options.get(ScatterOptions.JITTER_WIDTH);
    return variable.withJitter(position -> (noise.uniform(rows.row(position)) - 0.5) * width);
  }

  Optional<Boolean> jitterOf(String name) {
    return options.get(ScatterOptions.JITTER).find(name, 0).flatMap(wanted -> wanted);
  }

  private PlotVariable.Source source(
      String name, IntToDoubleFunction values, AxisScale scale, @Nullable Measurement given) {
    Extent extent = Extent.of(size(), values);
    return new PlotVariable.Source(
        name, rows, values, scale, extent.range(), extent.finite(), given);
  }

  private RangeRules rules() {
    return new RangeRules(options, arguments.containsKey(RowArguments.SIZE));
  }
}
