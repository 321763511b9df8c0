package org.plotbench.plot.scatter;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.options.Options;
import org.plotbench.plot.Common;
import org.plotbench.plot.Placement;
import org.plotbench.plot.scatter.internal.box.MultiboxPainter;
import org.plotbench.plot.scatter.internal.box.Multiboxes;
import org.plotbench.plot.scatter.internal.layer.FigureLegends;
import org.plotbench.plot.scatter.internal.layer.FramePainter;
import org.plotbench.plot.scatter.internal.layer.JoiningLines;
import org.plotbench.plot.scatter.internal.layer.PanelRecord;
import org.plotbench.plot.scatter.internal.layer.PointLayer;
import org.plotbench.plot.scatter.internal.layer.SideLabels;
import org.plotbench.plot.scatter.internal.smooth.StraightLine;

/**
 * An open frame for x and one or more y, to which content is added. Each piece finds its looks and
 * options in the plotting data, and adds its lines to the figure's tables.
 */
public final class ScatterPanel {
  private static final int SMOOTH_VERTICES = 200;

  private final ScatterFigure figure;
  private final PanelRecord record;
  private final PlotData data;
  private final Options options;
  private final Map<Depth, List<PanelPainter>> painters = new EnumMap<>(Depth.class);
  private String heading = "";
  private String failure = "";
  private Optional<String> yTitle = Optional.empty();
  private Joining joining = Joining.POINTS;
  private boolean linesBehind;
  private int matrixRow;
  private int matrixColumn;

  /** The layers of a panel above its grid and zero lines, from back to front. */
  public enum Depth {
    /** Simulated smooths and bands. */
    BACKGROUND,
    /** Reference lines. */
    REFERENCE,
    /** Points, lines and boxes. */
    DATA,
    /** Smooths. */
    SMOOTH,
    /** Labels. */
    LABEL
  }

  /** How the usual content shows rows: the argument {@code type}. */
  public enum Joining {
    /** As points. */
    POINTS,
    /** As lines in the order of the data. */
    LINES,
    /** As both. */
    BOTH
  }

  ScatterPanel(ScatterFigure figure, PanelRecord record) {
    this.figure = figure;
    this.record = record;
    data = figure.data();
    options = data.options();
  }

  /** The plotting data. */
  public PlotData data() {
    return data;
  }

  /** Its number from 1, as in the tables. */
  public int number() {
    return record.number();
  }

  /** The horizontal variable. */
  public PlotVariable x() {
    return record.x();
  }

  /** The first vertical variable. */
  public PlotVariable y() {
    return ys().get(0);
  }

  /** All vertical variables. */
  public List<PlotVariable> ys() {
    return record.ys();
  }

  /** The rows that it shows; those with an x and a y are drawn. */
  public Positions rows() {
    return record.rows();
  }

  /** The number of drawn rows. */
  public int count(PlotVariable y) {
    return record.count(y);
  }

  /** The values of x by position, NaN where a y is missing. */
  public IntToDoubleFunction drawnX(PlotVariable y) {
    return record.drawnX(y);
  }

  /** The place of its y among the variables of a matrix, from 0; 0 elsewhere. */
  public int matrixRow() {
    return matrixRow;
  }

  /** Likewise of its x. */
  public int matrixColumn() {
    return matrixColumn;
  }

  /** Sets the places of its variables in a matrix. */
  public ScatterPanel inMatrix(int row, int column) {
    matrixRow = row;
    matrixColumn = column;
    return this;
  }

  /** Sets the text above it. */
  public ScatterPanel headed(String text) {
    heading = text;
    return this;
  }

  /** Sets the label of its left axis, which is otherwise that of the first y. */
  public ScatterPanel titledY(String text) {
    yTitle = Optional.of(text);
    return this;
  }

  /** Makes it the panel of one level of {@code group}, headed by that level. */
  public ScatterPanel ofGroup(String level) {
    record.setGroup(level);
    return headed(data.nameOfLevel(RowArguments.GROUP, level));
  }

  /** Sets what the table {@code panels} calls its kind. */
  public ScatterPanel ofKind(String kind) {
    record.setKind(kind);
    return this;
  }

  /** Sets how the usual content shows rows. */
  public ScatterPanel joining(Joining how) {
    joining = how;
    return this;
  }

  /**
   * Keeps the lines behind the points however many those are, for points that form a thin curve
   * themselves.
   */
  public ScatterPanel keepingLinesBehind() {
    linesBehind = true;
    return this;
  }

  /** Makes it a cell of a matrix that shows the name of its variable instead of a frame. */
  public ScatterPanel showingName() {
    record.showName();
    return this;
  }

  /** Records its place on a page, for a plot that lays out {@link #spec} itself. */
  public void placeAt(Placement.Slot slot) {
    record.setSlot(slot);
  }

  /**
   * Fills it, and says whether that worked. If it throws, the frame shows the error, and a note
   * names it.
   */
  public boolean fill(PanelContent content) {
    try {
      content.fill(this);
      return true;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      failure = e instanceof Refusal ? String.valueOf(e.getMessage()) : e.toString();
      painters.clear();
      record.clear();
      data.notes().add("Panel " + number() + " could not be drawn: " + failure);
      return false;
    }
  }

  /** Adds any marks. */
  public void add(Depth depth, PanelPainter painter) {
    painters.computeIfAbsent(depth, key -> new ArrayList<>()).add(painter);
  }

  /**
   * Adds multiboxes where they suit, or else points or lines and smooths; and the reference lines.
   */
  public void addUsualContent() {
    boolean boxes = suitsMultiboxes();
    if (boxes) {
      addMultiboxes(MultiboxStyle.usual(options.get(ScatterOptions.BACK_TO_BACK)));
      addLabelsBeside(y(), figure.extremes(x(), y()));
    }
    for (PlotVariable y : ys()) {
      addGivenReferenceLines(y);
      if (!boxes && joining != Joining.POINTS) {
        addLines(y);
      }
      if (!boxes) {
        addPoints(y, PointStyle.marking(figure.extremes(x(), y)), joining != Joining.LINES);
      }
      smooths(y, y.values()).forEach(smooth -> addSmooth(y, smooth));
    }
  }

  /**
   * Whether it shows a factor against one number, with rows enough for multiboxes, and the options
   * want those.
   */
  public boolean suitsMultiboxes() {
    PlotVariable factor = x().isFactor() ? x() : y();
    if (ys().size() > 1
        || x().isFactor() == y().isFactor()
        || joining != Joining.POINTS
        || data.jitterOf(factor.name()).orElse(false)
        || options.get(ScatterOptions.FACTOR_DISPLAY) != ScatterOptions.FactorDisplay.MBOX) {
      return false;
    }
    int fewest = options.get(ScatterOptions.BOX_FEWEST);
    int[] counts = new int[factor.levels().size()];
    IntToDoubleFunction drawn = drawnX(y());
    for (int index = 0; index < rows().size(); index++) {
      int position = rows().at(index);
      if (!Double.isNaN(drawn.applyAsDouble(position))
          && ++counts[(int) factor.value(position) - 1] >= fewest) {
        return true;
      }
    }
    return false;
  }

  /** Adds multiboxes: upright if x is a factor, else lying. */
  public void addMultiboxes(MultiboxStyle style) {
    var boxes =
        new Multiboxes(data, x().isFactor() ? x() : y(), x().isFactor() ? y() : x(), rows(), style);
    record.add(boxes);
    Stream.of(x(), y())
        .filter(PlotVariable::isCensored)
        .forEach(
            censored ->
                data.notes()
                    .add(
                        "The multiboxes of "
                            + censored.name()
                            + " take censored values as recorded."));
    add(Depth.DATA, new MultiboxPainter(boxes, data, x().isFactor()));
  }

  /** Adds the points and labels of a y. */
  public void addPoints(PlotVariable y, PointStyle style) {
    addPoints(y, style, true);
  }

  private void addPoints(PlotVariable y, PointStyle style, boolean visible) {
    var points = new PointLayer(figure.looks(), record, y, style, figure.symbolScale(), visible);
    record.add(points);
    add(Depth.LABEL, points::paintLabels);
    add(Depth.DATA, points::paint);
  }

  /**
   * Names some positions next to where they stand, as far as there is room, without drawing points.
   * In multiboxes they stand on the axis of their box.
   */
  public void addLabelsBeside(PlotVariable y, RowSet labelled) {
    if (!labelled.isEmpty()) {
      add(Depth.LABEL, new SideLabels(figure.looks(), record, y, labelled));
    }
  }

  /** Adds lines that join the rows in the order of the data and break at a missing value. */
  public void addLines(PlotVariable y) {
    record.markJoined();
    add(Depth.DATA, new JoiningLines(figure.looks(), record, y));
  }

  /**
   * Computes the smooths that the options ask for, one for each level of {@code smooth.group}.
   *
   * @param values what is smoothed, by position: usually the values of y
   */
  public List<Smooth> smooths(PlotVariable y, IntToDoubleFunction values) {
    if (!options.get(ScatterOptions.SMOOTH) || x().isFactor() || y.isFactor()) {
      return List.of();
    }
    String whole = record.group().isPresent() ? heading : y.label() + " against " + x().label();
    return Smoothing.byGroup(
        data, rows(), drawnX(y), values, level -> figure.lacksSmooth(level.orElse(whole)));
  }

  /** Adds a smooth, in the look of its variable or group. */
  public void addSmooth(PlotVariable y, Smooth smooth) {
    record.add(new PanelRecord.Smoothed(y, smooth, drawnPart(smooth)));
    addCasedCurve(y, vertices(smooth, SMOOTH_VERTICES), smoothPen(y, smooth.level()));
  }

  /** The pen of the smooth of a level of {@code smooth.group}, or for -1 of all rows. */
  public Pen smoothPen(PlotVariable y, int level) {
    return FigureLegends.smoothPen(figure.looks(), y, level);
  }

  /**
   * Adds a line in the look of simulated smooths: behind the points, or above a crowd of them if
   * those have been added.
   */
  public void addPaleCurve(PlotVariable y, Curve curve) {
    addCurve(
        hidesLines(y) ? Depth.DATA : Depth.BACKGROUND,
        y,
        curve,
        ScatterOptions.SMOOTH_LINES.palePen(options));
  }

  /** Adds the lower and upper edge of a reference line's band. */
  public void addBand(PlotVariable y, Curve low, Curve high) {
    Stream.of(low, high)
        .forEach(
            edge -> addReferenceCurve(y, edge, ScatterOptions.REFERENCE_LINES.lesserPen(options)));
  }

  private boolean hidesLines(PlotVariable y) {
    return !linesBehind && count(y) > PanelRecord.CROWD;
  }

  private void addReferenceCurve(PlotVariable y, Curve curve, Pen pen) {
    if (hidesLines(y)) {
      addCasedCurve(y, curve, pen);
    } else {
      addCurve(Depth.REFERENCE, y, curve, pen);
    }
  }

  /** A light casing keeps the line legible where it crosses a crowd of points. */
  private void addCasedCurve(PlotVariable y, Curve curve, Pen pen) {
    addCurve(Depth.SMOOTH, y, curve, Pen.of(Colour.WHITE.faded(0.7), pen.width() + 1.8));
    addCurve(Depth.SMOOTH, y, curve, pen);
  }

  /**
   * The part of a smooth that is drawn here, through enough values for a {@link #addPaleCurve pale
   * curve}.
   */
  public Curve vertices(Smooth smooth) {
    return vertices(smooth, SMOOTH_VERTICES / 2);
  }

  private Curve vertices(Smooth smooth, int fewest) {
    Range part = drawnPart(smooth);
    int count =
        Math.max(
            options.get(ScatterOptions.CURVE_VALUES),
            (int) Math.max(fewest, Math.min(1000, 20 / smooth.span())));
    return part.length() > 0
        ? Curve.of(part, count, smooth.curve())
        : new Curve(new double[0], new double[0]);
  }

  private Range drawnPart(Smooth smooth) {
    Range inner = x().range().inner();
    return new Range(
        Math.max(smooth.drawn().low(), inner.low()), Math.min(smooth.drawn().high(), inner.high()));
  }

  /** Adds any line through true values, cut off where it enters a margin. */
  public void addCurve(Depth depth, PlotVariable y, Curve curve, Pen pen) {
    add(
        depth,
        (canvas, area) ->
            area.line(
                canvas,
                y,
                curve.x().length,
                vertex -> curve.x()[vertex],
                vertex -> curve.y()[vertex],
                pen));
  }

  /** Adds a straight line or a curve in the look of reference lines. */
  public void addReferenceLine(PlotVariable y, ReferenceLines.Line line) {
    Pen usual = ScatterOptions.REFERENCE_LINES.pen(options);
    Pen pen = y.look().map(look -> usual.withColour(options.colour(look.colour()))).orElse(usual);

    if (line instanceof Curve curve) {
      addReferenceCurve(y, curve, pen);
    } else if (line instanceof ReferenceLines.Straight straight) {
      record.add(new PanelRecord.Reference(y, straight));
      addReferenceCurve(
          y,
          Curve.of(
              x().range().box(),
              SMOOTH_VERTICES,
              at -> straight.intercept() + straight.slope() * at),
          pen);
    } else if (!x().isFactor() && !y.isFactor()) {
      ReferenceLines.Straight fitted =
          StraightLine.through(
              rows().size(), rows().pick(drawnX(y)), rows().pick(y.values()), index -> 1);
      if (Double.isFinite(fitted.slope())) {
        addReferenceLine(y, fitted);
      }
    }
  }

  /** Adds the lines that the option {@code refline} gives. */
  public void addGivenReferenceLines(PlotVariable y) {
    options.get(ScatterOptions.REFERENCE).given().forEach(line -> addReferenceLine(y, line));
  }

  /** The panel as it is now, with its axes, for a grid. */
  public PanelSpec spec() {
    var frame = new FramePainter(record, options);
    List<PanelPainter> layers = painters.values().stream().flatMap(List::stream).toList();
    String message = failure;
    PanelSpec spec =
        frame.withAxes(
            heading,
            (canvas, panel) -> {
              var area = new PanelArea(panel.box(), x(), y());
              frame.paint(canvas, area);
              layers.forEach(layer -> layer.paint(canvas, area));
              if (!message.isEmpty()) {
                canvas.message(panel.box(), message, Colour.WARNING);
              }
            });
    return yTitle
        .map(
            text ->
                spec.with(Side.LEFT, spec.axes().get(Side.LEFT).titled(text, Common.YLAB.name())))
        .orElse(spec);
  }
}
