package org.plotbench.plot.product.internal.label;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.Guides;
import org.plotbench.options.Layer;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.Projection;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;

/**
 * Decides, once for a plot, which variable is named on which side, and which numbers can be read
 * there.
 */
public final class Edges {
  private static final double HEADROOM = 1.04;

  private static final int MOST_SWATCHES = 12;

  private final Layout layout;
  private final Look look;
  private final double aspect;
  private final List<Tier> tiers = new ArrayList<>();
  private final Set<Term> unnamed = new HashSet<>();
  private final Map<Term, Side> sides = new HashMap<>();
  private final Direction x;
  private final Direction y;
  private final Guides guides;
  private final Pen gridPen;
  private boolean keyed;

  /**
   * One direction of the plot: the stretch of the unit square that shows, and the tiers handed out
   * so far.
   */
  private static final class Direction {
    final Side near;
    final Side far;
    final Parameter<String> title;
    Range window = new Range(0, 1);
    Axis axis = Axis.of(window, List.of());
    Optional<Ruler> ruler = Optional.empty();
    boolean limited;
    int taken;

    Direction(Side near, Side far, Parameter<String> title) {
      this.near = near;
      this.far = far;
      this.title = title;
    }

    Side next() {
      return taken % 2 == 0 ? near : far;
    }
  }

  /**
   * An aspect of NaN lets the plot take any shape. A polar plot has nothing on its sides but
   * marginal spines.
   */
  public Edges(
      PlotCall call,
      Layout layout,
      Look look,
      boolean polar,
      double aspect,
      boolean marginalSpines) {
    this.layout = layout;
    this.look = look;
    this.aspect = aspect;
    guides = call.get(SharedOptions.GRID);
    gridPen = SharedOptions.gridPen(call.options());
    x = new Direction(Side.BOTTOM, Side.TOP, Common.XLAB);
    y = new Direction(Side.LEFT, Side.RIGHT, Common.YLAB);
    measure(call, x, Common.XLIM, polar);
    measure(call, y, Common.YLIM, polar);
    boolean free = polar;
    boolean ragged = false;
    for (Level level :
        layout.levels().subList(0, look.innermost().number() - layout.root().level())) {
      free |= level.arrangement() == Divider.Arrangement.FREE;
      for (Split split : level.step().splits()) {
        name(call, level, split, free, ragged);
      }
      ragged |= level.isRagged();
    }
    for (Direction direction : List.of(x, y)) {
      call.find(direction.title)
          .filter(title -> direction.taken == 0)
          .ifPresent(
              title ->
                  tiers.add(
                      new Tier.OfAxis(
                          direction.near,
                          direction
                              .axis
                              .withLabels(Axis.Labels.HIDDEN)
                              .titled(title, direction.title.name()))));
    }
    for (Term term : marginalSpines ? layout.table().terms().outermostFirst() : List.<Term>of()) {
      tiers.add(
          new MarginalSpine(
              sides.getOrDefault(term, Side.BOTTOM).isHorizontal() ? Side.BOTTOM : Side.RIGHT,
              term,
              layout.table()));
    }
  }

  private void measure(PlotCall call, Direction direction, Parameter<Range> limits, boolean polar) {
    direction.window =
        new Range(
            0,
            1 + layout.rules().cascade() * (look.innermost().number() - layout.root().level() - 1));
    direction.ruler = polar ? Optional.empty() : Ruler.of(layout, direction == x);
    Optional<Range> given = call.find(limits);
    if (direction.ruler.isEmpty()) {
      given.ifPresent(
          unused ->
              call.notes()
                  .add(
                      limits.name()
                          + " has no effect, as this plot has no scale in that direction."));
      return;
    }
    Ruler ruler = direction.ruler.get();
    Range usual =
        new Range(0, direction.window.high() * (ruler.edges().isPresent() ? 1 : HEADROOM));
    direction.window =
        given
            .map(
                range -> new Range(ruler.unit(range.low()), ruler.unit(range.high())).orElse(usual))
            .orElse(usual);
    if (!(direction.window.length() > 0)) {
      throw new Refusal(limits.name() + " leaves nothing between its ends.");
    }
    direction.limited = given.isPresent();
    direction.axis =
        ruler
            .axis(direction.window, call.options())
            .titled(call.find(direction.title).orElse(title(ruler)), direction.title.name())
            .limitedBy(limits.name());
    tiers.add(new Tier.OfAxis(direction.near, direction.axis));
    direction.taken++;
  }

  /** Bars inside bars are scaled anew, so a scale of weight does not hold for them. */
  private String title(Ruler ruler) {
    Level first = layout.levels().get(0);
    boolean nested =
        ruler.edges().isEmpty()
            && look.drawn().stream()
                .anyMatch(level -> level != first && level.step().divider().isBar());
    return ruler.title() + (nested ? " (outer bars)" : "");
  }

  /**
   * Ragged cells, those inside bars and fluctuations, do not reach the sides, so a legend serves
   * them better.
   */
  private void name(PlotCall call, Level level, Split split, boolean free, boolean ragged) {
    Term term = split.term();
    boolean first = level == layout.levels().get(0);
    Direction direction = directionOf(level, split);
    boolean inLegend =
        look.colouring().term().equals(Optional.of(term))
            && call.get(SharedOptions.LEGEND).isPresent();
    if (free || split.part() != Split.Part.WHOLE) {
      if (!inLegend
          || first
          || level.arrangement() == Divider.Arrangement.FREE
          || split.part() != Split.Part.WHOLE
          || look.allFilled()) {
        unnamed.add(term);
      }
      return;
    }
    sides.put(term, direction.near);
    if (!(first && direction.ruler.isPresent() || inLegend && ragged)) {
      addTier(call, level, term, direction, inLegend);
    }
  }

  private Direction directionOf(Level level, Split split) {
    return level.arrangement() == Divider.Arrangement.ROWS || split != level.step().inner() ? y : x;
  }

  private void addTier(
      PlotCall call, Level level, Term term, Direction direction, boolean inLegend) {
    var names = new EdgeNames(layout, level, term, direction.next(), direction.window);
    if (!names.isComplete()) {
      unnamed.add(term);
      return;
    }
    boolean main = direction.taken++ == 0;
    // A legend beside the plot would only repeat these names, so it is left to those who ask for
    // one.
    boolean swatches =
        inLegend
            && call.options().layer(SharedOptions.LEGEND) == Layer.DEFAULT
            && term.edges().isEmpty()
            && term.size() <= MOST_SWATCHES;
    keyed |= swatches;
    // An inner variable stands nearer to its cells than the outer one that groups them.
    tiers.add(
        0,
        names.tier(
            main ? call.find(direction.title).orElse(term.label()) : term.label(),
            main ? direction.title.name() : "",
            inLegend && !layout.rules().drop(),
            swatches ? Optional.of(look::colourOf) : Optional.empty()));
  }

  /** Whether the names on a side have swatches, and so are the legend of the colours. */
  public boolean explainsColours() {
    return keyed;
  }

  /** The variables whose levels must be named inside the plot. */
  public Set<Term> unnamed() {
    return unnamed;
  }

  /** Whether limits cut off part of the plot. */
  public boolean isLimited() {
    return x.limited || y.limited;
  }

  public Margins fit(Canvas canvas, Box box) {
    return new Margins(canvas, box, tiers, aspect);
  }

  public Projection projection(Box panel) {
    return new Projection.Flat(
        new Scale(x.window, panel.left(), panel.right()),
        new Scale(y.window, panel.bottom(), panel.top()));
  }

  /** Draws the grid behind bars, and lets the view zoom their scales. */
  public void drawBehind(Canvas canvas, Box box) {
    Panel panel = Panel.in(box, Map.of(Side.BOTTOM, x.axis, Side.LEFT, y.axis));
    if (x.ruler.isPresent() || y.ruler.isPresent()) {
      canvas.add(panel.viewport());
    }
    gridLines(x, guides.vertical())
        .map(panel.x()::pixel)
        .forEach(at -> canvas.line(at, box.top(), at, box.bottom(), gridPen));
    gridLines(y, guides.horizontal())
        .map(panel.y()::pixel)
        .forEach(at -> canvas.line(box.left(), at, box.right(), at, gridPen));
  }

  private static Stream<Double> gridLines(Direction direction, Guides.Lines lines) {
    return direction.ruler.stream()
        .flatMap(
            ruler ->
                lines
                    .at(
                        ruler.edges().isPresent()
                            ? List.of()
                            : direction.axis.ticks().stream().map(Tick::value).toList())
                    .stream())
        .filter(direction.axis.range()::contains);
  }
}
