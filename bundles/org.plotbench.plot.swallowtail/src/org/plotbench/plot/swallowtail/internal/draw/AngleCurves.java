package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.options.Options;
import org.plotbench.plot.swallowtail.internal.model.AngleRule;

/**
 * Both rules as curves of the angle against r, with some given values marked on each.
 *
 * @param r of a given value under a rule
 * @param degrees likewise
 */
public record AngleCurves(
    RowIndex rows,
    ToDoubleBiFunction<AngleRule, Integer> r,
    ToDoubleBiFunction<AngleRule, Integer> degrees,
    Options options) {
  private static final int MOST_LABELLED = 8;

  public Legend legend() {
    return new Legend(
        "Rule",
        Stream.of(AngleRule.values())
            .map(rule -> Legend.Key.line(rule.keyword(), look(rule).pen(1.8)))
            .toList());
  }

  private Look look(AngleRule rule) {
    return Look.of(options, options.groupColour(rule.ordinal()), rows.size());
  }

  /** Draws the curves up to so many degrees. */
  public void draw(Canvas canvas, Panel panel, int highest) {
    Grid.draw(canvas, panel, options);
    var placer = new LabelPlacer(canvas, panel.box());
    for (AngleRule rule : AngleRule.values()) {
      IntToDoubleFunction x = degree -> panel.x().pixel(rule.correlation(degree));
      IntToDoubleFunction y = degree -> panel.y().pixel(degree);
      canvas.clipped(
          panel.box().shape(), inside -> inside.polyline(highest + 1, x, y, look(rule).pen(1.8)));
      for (int degree = 0; degree < highest; degree += 5) {
        placer.avoid(
            new Line2D.Double(
                x.applyAsDouble(degree),
                y.applyAsDouble(degree),
                x.applyAsDouble(degree + 5),
                y.applyAsDouble(degree + 5)),
            1);
      }
    }
    for (AngleRule rule : AngleRule.values()) {
      IntToDoubleFunction y = at -> panel.y().pixel(degrees.applyAsDouble(rule, at));
      IntToDoubleFunction x =
          at -> {
            double pixel = panel.x().pixel(r.applyAsDouble(rule, at));
            return panel.box().inset(-0.5).contains(pixel, y.applyAsDouble(at))
                ? pixel
                : Double.NaN;
          };
      Look look = look(rule);
      canvas.add(
          Points.of(
                  rows,
                  x,
                  y,
                  new PointLook(
                      Symbol.DOT, look.ink(), Math.min(1.2, look.size()) * canvas.symbolSize()))
              .describedBy(at -> describe(rule, at, 4) + " by the " + rule.keyword() + " rule"));
      for (int at = 0; at < rows.size() && rows.size() <= MOST_LABELLED && !canvas.isBare(); at++) {
        if (!Double.isNaN(x.applyAsDouble(at))) {
          label(
              canvas,
              placer,
              rule,
              at,
              new Point2D.Double(x.applyAsDouble(at), y.applyAsDouble(at)));
        }
      }
    }
  }

  /** On the side that is turned away from the other curve, and only once where the rules agree. */
  private void label(Canvas canvas, LabelPlacer placer, AngleRule rule, int at, Point2D point) {
    String words = describe(rule, at, 2);
    boolean agree = describe(AngleRule.LINEAR, at, 2).equals(describe(AngleRule.COSINE, at, 2));
    if (!agree || rule == AngleRule.LINEAR) {
      boolean right = (rule == AngleRule.COSINE) == (r.applyAsDouble(rule, at) > 0);
      double direction =
          (degrees.applyAsDouble(rule, at) > 180 ? -1 : 1) * Math.PI / 4 + (right ? 0 : Math.PI);
      Text text =
          Text.at(
              words,
              0,
              0,
              canvas.textStyle().scaled(0.82).withColour(agree ? Colour.INK : look(rule).ink()));
      placer
          .place(room -> text, point, direction, true)
          .ifPresent(
              label -> {
                canvas.add(label);
                canvas.add(Region.of(label, RowGroup.of(rows, at)));
              });
    }
  }

  private String describe(AngleRule rule, int at, int decimals) {
    double unit = Math.pow(10, decimals);
    return "r = "
        + Numbers.exact(Math.rint(r.applyAsDouble(rule, at) * unit) / unit + 0.0).replace('-', '−')
        + ", "
        + Numbers.fixed(degrees.applyAsDouble(rule, at), decimals - 2)
        + "°";
  }
}
