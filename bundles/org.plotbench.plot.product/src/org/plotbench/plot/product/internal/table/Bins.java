package org.plotbench.plot.product.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.Pretty;

/** Cuts numbers or dates into intervals. The factor carries its edges as an attribute. */
final class Bins {
  private static final String EDGES = "binedges";
  private static final double ON_EDGE = 1e-7;

  private Bins() {}

  /** Round edges for about so many bins. */
  static double[] pretty(Range range, double count) {
    requireFew(count, "breaks");
    double[] edges = Pretty.enclosing(range, count);
    return edges.length > 1 ? edges : new double[] {range.widened().low(), range.widened().high()};
  }

  /** Round edges for the number of bins of Sturges's rule. */
  static double[] usual(double[] values) {
    int finite = RowSet.where(values.length, row -> Double.isFinite(values[row])).count();
    return pretty(
        Range.of(values), Math.ceil(Math.log(Math.max(1, finite)) / Math.log(2) + 1 - 1e-12));
  }

  /** Edges at steps from an origin, enclosing a range. */
  static double[] regular(Range range, double width, double origin) {
    Range known = range.orElse(new Range(origin, origin));
    double first = Math.floor((known.low() - origin) / width + ON_EDGE);
    double count = Math.max(1, Math.ceil((known.high() - origin) / width - ON_EDGE) - first);
    requireFew(count, "width");
    double[] edges =
        IntStream.rangeClosed(0, (int) count)
            .mapToDouble(
                step ->
                    BigDecimal.valueOf(Numbers.multiple(first + step, width))
                        .add(BigDecimal.valueOf(origin))
                        .doubleValue())
            .toArray();
    if (!areIncreasing(edges)) {
      throw new Refusal("width is too small for values this far from the origin.");
    }
    return edges;
  }

  static boolean areIncreasing(double[] edges) {
    return Arrays.stream(edges).allMatch(Double::isFinite)
        && IntStream.range(1, edges.length).allMatch(edge -> edges[edge - 1] < edges[edge]);
  }

  private static void requireFew(double count, String argument) {
    if (!(count <= CrossTable.MOST_CELLS)) {
      throw new Refusal(argument + " asks for more than a million bins. Use wider ones.");
    }
  }

  static FactorColumn cut(Column column, double[] edges, boolean right) {
    int count = edges.length - 1;
    Column written = column instanceof DateColumn ? DateColumn.of(edges) : NumberColumn.of(edges);
    List<String> levels =
        IntStream.range(0, count)
            .mapToObj(
                bin ->
                    (!right || bin == 0 ? "[" : "(")
                        + interval(written, bin)
                        + (right || bin == count - 1 ? "]" : ")"))
            .toList();
    double slack = ON_EDGE * OrderStatistics.of(count, bin -> edges[bin + 1] - edges[bin]).median();
    double[] limits = new double[edges.length];
    Arrays.setAll(
        limits, edge -> edges[edge] + (edge == count || edge > 0 && right ? slack : -slack));
    double[] values = column.numbers();
    return FactorColumn.generate(levels, values.length, row -> find(limits, values[row]))
        .withAttributes(
            Attributes.NONE
                .with(Attributes.LABEL, column.attributes().find(Attributes.LABEL).orElse(null))
                .with(EDGES, written));
  }

  private static int find(double[] limits, double value) {
    int last = limits.length - 2;
    if (!(value >= limits[0] && value <= limits[last + 1])) {
      return -1;
    }
    // Equal bins are the usual case, and there a guess saves the search.
    int guess =
        Math.min(last, (int) ((value - limits[0]) / (limits[last + 1] - limits[0]) * (last + 1)));
    if (value >= limits[guess] && value < limits[guess + 1]) {
      return guess;
    }
    int found = Arrays.binarySearch(limits, value);
    return Math.min(last, found >= 0 ? found : -found - 2);
  }

  /** The edges of a binned factor, unless its levels have been changed since. */
  static Optional<Column> edgesOf(FactorColumn factor) {
    List<String> levels = factor.levels();
    return factor
        .attributes()
        .find(EDGES)
        .filter(
            edges ->
                edges.size() == levels.size() + 1
                    && IntStream.range(0, levels.size())
                        .allMatch(bin -> levels.get(bin).startsWith(interval(edges, bin), 1)));
  }

  private static String interval(Column edges, int bin) {
    return edges.text(bin) + "," + edges.text(bin + 1);
  }
}
