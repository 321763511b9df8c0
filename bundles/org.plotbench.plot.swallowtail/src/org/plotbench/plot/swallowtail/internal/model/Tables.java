package org.plotbench.plot.swallowtail.internal.model;

import java.util.List;
import java.util.Locale;
import org.plotbench.data.DataSet;
import org.plotbench.data.Progress;
import org.plotbench.data.TableBuilder;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;

/** The numbers behind the pictures. */
public final class Tables {
  private Tables() {}

  /** A constant as tables spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static DataSet lines(List<StandardLine> lines) {
    var table = new TableBuilder("variable", "n", "mean", "sd");
    lines.forEach(
        line -> table.add(line.name()).add(line.size()).add(line.mean()).add(line.deviation()));
    return table.build();
  }

  public static DataSet scores(List<StandardLine> lines) {
    var table = new TableBuilder("variable", "row", "label", "value", "z");
    for (StandardLine line : lines) {
      Progress.checkCancelled();
      for (int at = 0; at < line.size(); at++) {
        unit(table.add(line.name()), line, at).add(line.value(at)).add(line.z(at));
      }
    }
    return table.build();
  }

  public static DataSet marks(List<StandardLine> lines) {
    var table = new TableBuilder("variable", "mark", "row", "label", "value", "z", "ties");
    for (StandardLine line : lines) {
      for (Landmark mark : line.landmarks()) {
        unit(table.add(line.name()).add(word(mark.rank())), line, mark.position())
            .add(line.value(mark.position()))
            .add(line.z(mark.position()))
            .add(mark.ties());
      }
    }
    return table.build();
  }

  public static DataSet angles(List<Pair> pairs) {
    var table = new TableBuilder("xvar", "yvar", "n", "r", "radians", "degrees");
    pairs.forEach(
        pair ->
            names(table, pair)
                .add(pair.x().size())
                .add(pair.r())
                .add(pair.angle())
                .add(Math.toDegrees(pair.angle())));
    return table.build();
  }

  public static DataSet tails(List<Pair> pairs) {
    var table =
        new TableBuilder("xvar", "yvar", "tail", "shape", "xrow", "xlabel", "yrow", "ylabel");
    for (Pair pair : pairs) {
      for (Tail tail : pair.tails()) {
        names(table, pair).add(tail.name()).add(word(tail.form()));
        unit(table, pair.x(), tail.ofX().position());
        unit(table, pair.y(), tail.ofY().position());
      }
    }
    return table.build();
  }

  public static DataSet links(List<Pair> pairs) {
    var table =
        new TableBuilder("xvar", "yvar", "link", "row", "label", "zx", "zy", "qx", "qy", "length");
    for (Pair pair : pairs) {
      for (Link link : pair.links()) {
        double zx = pair.x().z(link.position());
        double zy = pair.y().z(link.position());
        double qx = zy * Math.cos(pair.angle());
        double qy = zy * Math.sin(pair.angle());
        unit(names(table, pair).add(link.name()), pair.x(), link.position())
            .add(zx)
            .add(zy)
            .add(qx)
            .add(qy)
            .add(Math.hypot(qx - zx, qy));
      }
    }
    return table.build();
  }

  private static TableBuilder names(TableBuilder table, Pair pair) {
    return table.add(pair.x().name()).add(pair.y().name());
  }

  private static TableBuilder unit(TableBuilder table, StandardLine line, int position) {
    return table.add(line.rows().number(position)).add(line.unit(position));
  }
}
