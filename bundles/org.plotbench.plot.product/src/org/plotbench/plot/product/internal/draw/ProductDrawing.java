package org.plotbench.plot.product.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.plot.product.internal.label.CellLabels;
import org.plotbench.plot.product.internal.label.Edges;
import org.plotbench.plot.product.internal.label.Margins;
import org.plotbench.plot.product.internal.label.PolarScale;
import org.plotbench.plot.product.internal.label.SectorLabels;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Polar;

/**
 * A product plot at any size: its edges, its nodes and their lettering, and a line of keys below.
 */
public final class ProductDrawing implements Drawing {
  private final Layout layout;
  private final Look look;
  private final Captions captions;
  private final Optional<Polar> polar;
  private final Edges edges;
  private final Optional<PolarScale> scale;

  public ProductDrawing(
      Layout layout,
      Look look,
      Captions captions,
      Optional<Polar> polar,
      Edges edges,
      Optional<PolarScale> scale) {
    this.layout = layout;
    this.look = look;
    this.captions = captions;
    this.polar = polar;
    this.edges = edges;
    this.scale = scale;
  }

  /** The plot placed in a box, but not yet drawn. */
  private record Trial(
      Margins margins, Projection projection, NodePainter painter, Lettering lettering) {}

  @Override
  public void draw(Canvas canvas, Box box) {
    Trial trial = place(canvas, box);
    Canvas small = canvas.withTextStyle(canvas.textStyle().scaled(0.9).withColour(Colour.MUTED));
    // Which keys are needed depends on the size, and so they cannot be in the page's legend.
    List<Legend.Key> before = canvas.isBare() ? List.of() : keys(trial);
    if (!before.isEmpty()) {
      var scratch = new Canvas(small.textStyle());
      Box rest = Legend.place(scratch, box, List.of(new Legend("", before)), Side.BOTTOM);
      Box room =
          Box.between(
              box.left(),
              box.top(),
              box.right(),
              Math.min(box.bottom(), rest.bottom() + 0.6 * small.textStyle().size()));
      trial = place(canvas, room);
      List<Legend.Key> after = keys(trial);
      Legend.place(
          small,
          box,
          List.of(new Legend("", after.size() == before.size() ? after : before)),
          Side.BOTTOM);
    }
    Trial placed = trial;
    Box panel = placed.margins().panel();
    edges.drawBehind(canvas, panel);
    if (placed.projection() instanceof Projection.Disc disc) {
      scale.ifPresent(tracks -> tracks.drawBehind(canvas, disc));
    }
    if (edges.isLimited()) {
      canvas.clipped(panel.shape(), inside -> placed.painter().paint(inside, placed.lettering()));
    } else {
      placed.painter().paint(canvas, placed.lettering());
    }
    placed.margins().draw(canvas);
  }

  private List<Legend.Key> keys(Trial trial) {
    List<Legend.Key> keys = new ArrayList<>(trial.margins().keys());
    keys.addAll(trial.painter().keys());
    if (polar.filter(Polar::linear).isPresent()) {
      keys.add(0, Legend.Key.remark("Linear radius: areas are distorted."));
    }
    return keys;
  }

  private Trial place(Canvas canvas, Box box) {
    Margins margins = edges.fit(canvas, box);
    Box panel = margins.panel();
    if (polar.isEmpty()) {
      Trial trial = trial(margins, edges.projection(panel));
      new CellLabels(canvas, look, captions, edges.unnamed(), trial.lettering())
          .place(layout, trial.painter().patches(), edges.projection(panel), panel);
      return trial;
    }
    var disc =
        Projection.Disc.in(
            panel.inset(2 + scale.map(numbers -> numbers.depth(canvas.textStyle())).orElse(0.0)),
            polar.get());
    Trial trial = trial(margins, disc);
    var labels = new SectorLabels(canvas, layout, look, captions, edges.unnamed(), disc);
    labels.placeInside(trial.painter().patches(), trial.lettering());
    if (labels.hasOutside()) {
      disc = Projection.Disc.in(labels.roomForDisc(panel), polar.get());
      trial = trial(margins, disc);
      labels = new SectorLabels(canvas, layout, look, captions, edges.unnamed(), disc);
      labels.placeInside(trial.painter().patches(), trial.lettering());
      labels.placeOutside(panel, trial.lettering());
    }
    if (scale.isPresent()) {
      scale.get().label(canvas.textStyle(), disc, trial.lettering());
    }
    return trial;
  }

  private Trial trial(Margins margins, Projection projection) {
    return new Trial(
        margins,
        projection,
        new NodePainter(layout, look, captions, projection),
        new Lettering(layout.table().cells().rows()));
  }
}
