package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.model.Pair;
import org.plotbench.plot.swallowtail.internal.model.Tables;

/** Declares and attaches the tables that the plots share. */
final class FigureTables {
  private FigureTables() {}

  static PlotSignature.Builder ofLines(PlotSignature.Builder signature) {
    return signature
        .family(SwallowtailOptions.FAMILY)
        .table("lines", "For each variable, its number of rows, mean and standard deviation.")
        .table("scores", "For each variable and unit, its value and z.")
        .table(
            "marks", "For each variable, the units at its minimum, quartiles, median and maximum.");
  }

  static PlotSignature.Builder ofPairs(PlotSignature.Builder signature) {
    return ofLines(signature)
        .table("angles", "For each pair, its correlation and angle.")
        .table("tails", "For each pair, the shape and the units of its left and right tail.")
        .table("links", "For each pair, the units that have links, and where those end.");
  }

  static Figure.Builder attach(Figure.Builder figure, List<StandardLine> lines) {
    return figure
        .table("lines", () -> Tables.lines(lines))
        .table("scores", () -> Tables.scores(lines))
        .table("marks", () -> Tables.marks(lines));
  }

  static Figure.Builder attach(Figure.Builder figure, List<StandardLine> lines, List<Pair> pairs) {
    return attach(figure, lines)
        .table("angles", () -> Tables.angles(pairs))
        .table("tails", () -> Tables.tails(pairs))
        .table("links", () -> Tables.links(pairs));
  }
}
