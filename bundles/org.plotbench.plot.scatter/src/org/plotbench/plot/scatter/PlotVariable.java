package org.plotbench.plot.scatter;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Attributes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.lang.TextTable;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Options;
import org.plotbench.plot.scatter.internal.axis.AxisTicks;
import org.plotbench.plot.scatter.internal.axis.DateTicks;

/**
 * A variable on an axis: its values on the rows of the plotting data, with the range, scale and
 * label that it keeps in every panel. Values come through a function, so a derived variable needs
 * no array. Immutable; {@link PlotData#variable} makes one.
 */
public final class PlotVariable {
  private final Source source;
  private final Options options;
  private final RangeRules rules;
  private InnerRange range;
  private String label;
  private String labelArgument = "";
  private String limitArgument = "";
  private List<Tick> levels = List.of();
  private Axis.Labels labels = Axis.Labels.NUMBERS;
  private IntToDoubleFunction shift = position -> 0;
  private boolean jittered;
  private double reserve;
  private @Nullable Look look;

  /**
   * The look of a variable as one of several y.
   *
   * @param colour of its points, lines, smooths and axis
   * @param symbol of its points
   * @param lineType of its lines
   */
  public record Look(ColourSpec colour, Symbol symbol, LineType lineType) {}

  /** What no method changes. */
  record Source(
      String name,
      RowIndex rows,
      IntToDoubleFunction values,
      AxisScale scale,
      Range whole,
      int present,
      @Nullable Measurement given) {}

  PlotVariable(Source source, Options options, RangeRules rules, InnerRange range, String label) {
    this.source = source;
    this.options = options;
    this.rules = rules;
    this.range = range;
    this.label = label;
  }

  /** Its expression as typed, without blanks. */
  public String name() {
    return source.name();
  }

  /** What its axis calls it. */
  public String label() {
    return label;
  }

  /** Its scale. */
  public AxisScale scale() {
    return source.scale();
  }

  /** Whether its values are levels. */
  public boolean isFactor() {
    return scale() == AxisScale.FACTOR;
  }

  /** The places and names of a factor's levels. */
  public List<Tick> levels() {
    return levels;
  }

  /** The transformed value, or a level's number from 1; NaN if it is missing or infinite. */
  public double value(int position) {
    return source.values().applyAsDouble(position);
  }

  /** The same values as a function. */
  public IntToDoubleFunction values() {
    return source.values();
  }

  /** Where a point stands on the axis: its value, and for a factor any jitter. */
  public double place(int position) {
    return value(position) + shift.applyAsDouble(position);
  }

  /** Whether a factor is jittered. */
  public boolean isJittered() {
    return jittered;
  }

  /** Whether no value is missing. */
  public boolean isComplete() {
    return source.present() == source.rows().size();
  }

  /** The range of its present values. */
  public Range whole() {
    return source.whole();
  }

  /** Its inner range and plot range. */
  public InnerRange range() {
    return range;
  }

  /** The values as they were given, unless it is derived. */
  public Optional<Measurement> given() {
    return Optional.ofNullable(source.given());
  }

  /** The attributes of its column. */
  public Attributes attributes() {
    return given().map(given -> given.variable().column().attributes()).orElse(Attributes.NONE);
  }

  /** Whether and how a value is censored, as a code of {@link Censored}. */
  public int censoring(int position) {
    Measurement given = source.given();
    return given == null ? Censored.OBSERVED : given.side(position);
  }

  /** Whether any value may be censored. */
  public boolean isCensored() {
    return given().filter(given -> given.censoring() != null).isPresent();
  }

  /** Its look as one of several y. */
  public Optional<Look> look() {
    return Optional.ofNullable(look);
  }

  /** The label and one untransformed value, for a tooltip. */
  public String describe(int position) {
    return label
        + " "
        + List.of("", "> ", "< ").get(censoring(position))
        + given()
            .map(given -> TextTable.cell(given.variable().column(), position))
            .orElseGet(() -> Numbers.rounded(value(position), 5));
  }

  /**
   * This variable with another label, which a double click edits as an argument unless that is
   * empty.
   */
  public PlotVariable labelled(String text, String argument) {
    return changed(
        copy -> {
          copy.label = text;
          copy.labelArgument = argument;
        });
  }

  /** This variable with fixed limits, of which a NaN end stays automatic. A factor takes none. */
  public PlotVariable limited(Range limits, String argument) {
    return isFactor() || limits.isEmpty()
        ? this
        : withRange(rules.limited(range, whole(), limits, attributes(), argument));
  }

  /**
   * This variable on an axis that the workbench zooms by writing an argument such as {@code xlim}.
   */
  public PlotVariable zoomedBy(String argument) {
    return isFactor() ? this : changed(copy -> copy.limitArgument = argument);
  }

  /** This variable with another inner range, and a margin at each end that has values beyond it. */
  public PlotVariable withInnerRange(Range inner) {
    return withRange(rules.around(inner, whole(), Range.EMPTY, rules.marginShare(attributes())));
  }

  /** This variable with the same inner range, but these ends. */
  public PlotVariable withEnds(InnerRange.End low, InnerRange.End high) {
    return withRange(rules.withEnds(range.inner(), low, high, rules.marginShare(attributes())));
  }

  /** This variable with other ranges. */
  public PlotVariable withRange(InnerRange other) {
    return changed(copy -> copy.range = other);
  }

  /** This variable with room below its plot range, as a share of that range. */
  public PlotVariable withRoomBelow(double share) {
    return changed(copy -> copy.reserve = share);
  }

  /** This variable as one of several y. */
  public PlotVariable withLook(Look own) {
    return changed(copy -> copy.look = own);
  }

  /**
   * This factor with its levels at other places, for multiboxes, and with a kind of tick labels.
   */
  public PlotVariable withLevels(List<Tick> placed, Axis.Labels kind) {
    return changed(
        copy -> {
          copy.levels = List.copyOf(placed);
          copy.labels = kind;
          copy.range =
              RangeRules.ofLevels(
                  placed.isEmpty()
                      ? new Range(1, 1)
                      : Range.of(placed.stream().mapToDouble(Tick::value).toArray()));
        });
  }

  PlotVariable withJitter(IntToDoubleFunction shiftOfPosition) {
    return changed(
        copy -> {
          copy.shift = shiftOfPosition;
          copy.jittered = true;
        });
  }

  /** Its ticks, all inside the solid box. */
  public List<Tick> ticks() {
    return isFactor() ? levels : AxisTicks.of(this, options);
  }

  /** Its axis. */
  public Axis axis() {
    String shared = scale() == AxisScale.DATE ? DateTicks.shared(whole()) : "";
    String title = label.isEmpty() || label.contains(shared) ? label : label + " (" + shared + ")";
    List<Tick> ticks = ticks().stream().sorted(Comparator.comparingDouble(Tick::value)).toList();
    Axis axis =
        Axis.of(axisRange(), ticks).warped(range).withLabels(labels).titled(title, labelArgument);
    if (isFactor()) {
      Cells cells = Cells.of(source.rows(), levels.size(), position -> (int) value(position) - 1);
      return axis.selecting(tick -> cells.group(levels.indexOf(ticks.get(tick))));
    }
    return limitArgument.isEmpty() ? axis : axis.limitedBy(limitArgument);
  }

  /** Its pixels along a side of a panel, through the margins. */
  public Scale pixels(Side side, Box panel) {
    return Axis.of(axisRange(), List.of()).warped(range).scale(side, panel);
  }

  private Range axisRange() {
    Range plot = range.plot();
    return reserve == 0 ? plot : new Range(plot.padded(reserve).low(), plot.high());
  }

  private PlotVariable changed(Consumer<PlotVariable> change) {
    var copy = new PlotVariable(source, options, rules, range, label);
    copy.labelArgument = labelArgument;
    copy.limitArgument = limitArgument;
    copy.levels = levels;
    copy.labels = labels;
    copy.shift = shift;
    copy.jittered = jittered;
    copy.reserve = reserve;
    copy.look = look;
    change.accept(copy);
    return copy;
  }
}
