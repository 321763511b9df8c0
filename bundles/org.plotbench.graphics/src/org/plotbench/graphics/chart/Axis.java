package org.plotbench.graphics.chart;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Viewport;

/**
 * An axis before its length is known. Its ticks are fixed; at each size its labels are wrapped,
 * turned, shortened or thinned so that none overlap. Immutable.
 */
public final class Axis {
  private final Range range;
  private final List<Tick> ticks;
  private Warp warp = Warp.NONE;
  private Labels labels = Labels.NUMBERS;
  private String title = "";
  private String titleArgument = "";
  private Colour colour = Colour.INK;
  private boolean line = true;
  private List<String> limitArguments = List.of();
  private DoubleUnaryOperator toLimit = value -> value;
  private IntFunction<@Nullable RowGroup> rows = tick -> null;

  /** What the tick labels are, which decides how they give way. */
  public enum Labels {
    /** Numbers or dates: always horizontal, and thinned. */
    NUMBERS,
    /** Names: wrapped, then turned and shortened, and only then thinned. */
    NAMES,
    /** Names at right angles to the axis. */
    PERPENDICULAR_NAMES,
    /** Ticks without labels. */
    NONE,
    /** Neither ticks nor labels nor a line: the axis only gives a scale, and perhaps a title. */
    HIDDEN
  }

  private Axis(Range range, List<Tick> ticks) {
    this.range = range;
    this.ticks = List.copyOf(ticks);
  }

  /** An axis over a range of plot coordinates, with given ticks. */
  public static Axis of(Range range, List<Tick> ticks) {
    return new Axis(range.widened(), ticks);
  }

  /** A linear axis with round ticks. */
  public static Axis linear(Range range) {
    return of(range, Ticks.linear(range));
  }

  /** An axis with levels at 1, 2, and so on. */
  public static Axis levels(List<String> levels) {
    return of(new Range(0.5, Math.max(1, levels.size()) + 0.5), Ticks.levels(levels))
        .withLabels(Labels.NAMES);
  }

  /** This axis with a title. */
  public Axis titled(String text) {
    return titled(text, "");
  }

  /** This axis with a title that a double click edits as an argument, such as {@code xlab}. */
  public Axis titled(String text, String argument) {
    return changed(copy -> copy.title = text).changed(copy -> copy.titleArgument = argument);
  }

  /** This axis with another kind of labels. */
  public Axis withLabels(Labels kind) {
    return changed(copy -> copy.labels = kind);
  }

  /** This axis with a map from values, its ticks' too, to plot coordinates. */
  public Axis warped(Warp map) {
    return changed(copy -> copy.warp = map);
  }

  /** This axis with its texts in a colour. */
  public Axis coloured(Colour ink) {
    return changed(copy -> copy.colour = ink);
  }

  /** This axis with labels but without its line and ticks. */
  public Axis withoutLine() {
    return changed(copy -> copy.line = false);
  }

  /** This axis, zoomed through one argument such as {@code xlim}, or two that take an end each. */
  public Axis limitedBy(String... arguments) {
    return limitedBy(value -> value, arguments);
  }

  /** Likewise, where the arguments are on another scale than the axis's values. */
  public Axis limitedBy(DoubleUnaryOperator valueToArgument, String... arguments) {
    return changed(copy -> copy.limitArguments = List.of(arguments))
        .changed(copy -> copy.toLimit = valueToArgument);
  }

  /** This axis, on which a click on the label of the i-th tick selects rows. */
  public Axis selecting(IntFunction<@Nullable RowGroup> rowsOfTick) {
    return changed(copy -> copy.rows = rowsOfTick);
  }

  /** The plot coordinates at its ends. */
  public Range range() {
    return range;
  }

  /** Its ticks. */
  public List<Tick> ticks() {
    return ticks;
  }

  /** Its title, or empty. */
  public String title() {
    return title;
  }

  /** Its scale along a side of a panel; vertical ones rise upwards. */
  public Scale scale(Side side, Box panel) {
    return side.isHorizontal()
        ? new Scale(range, panel.left(), panel.right(), warp)
        : new Scale(range, panel.bottom(), panel.top(), warp);
  }

  /**
   * Fits the labels to a side of a panel of some length, using no more than some depth beside it.
   */
  public AxisLayout layOut(Canvas canvas, Side side, double length, double mostDepth) {
    return new AxisLayout(this, canvas, side, length, mostDepth);
  }

  Viewport.@Nullable Limits limits(Scale scale) {
    return limitArguments.isEmpty()
        ? null
        : new Viewport.Limits(limitArguments, pixel -> toLimit.applyAsDouble(scale.value(pixel)));
  }

  Labels labels() {
    return labels;
  }

  String titleArgument() {
    return titleArgument;
  }

  Colour colour() {
    return colour;
  }

  boolean hasLine() {
    return line && labels != Labels.HIDDEN;
  }

  @Nullable RowGroup rowsOf(int tick) {
    return rows.apply(tick);
  }

  private Axis changed(Consumer<Axis> change) {
    var copy = new Axis(range, ticks);
    copy.warp = warp;
    copy.labels = labels;
    copy.title = title;
    copy.titleArgument = titleArgument;
    copy.colour = colour;
    copy.line = line;
    copy.limitArguments = limitArguments;
    copy.toLimit = toLimit;
    copy.rows = rows;
    change.accept(copy);
    return copy;
  }
}
