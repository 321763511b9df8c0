package org.plotbench.plot.product.internal.fourfold;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A two-by-two table. Its cells are numbered 0 to 3, the first variable changing fastest: upper
 * left, lower left, upper right, lower right.
 *
 * @param sample one of its cells in the table of all rows
 * @param counts the weight of each cell
 * @param cells the number of each cell in the table of all rows, or -1 if it has no rows
 */
record Stratum(int sample, double[] counts, int[] cells) {
  /** How counts become the areas of quarters. */
  enum Standard {
    BOTH_MARGINS,
    FIRST_MARGIN,
    SECOND_MARGIN,
    PANEL_LARGEST,
    ALL_LARGEST
  }

  double total() {
    return Arrays.stream(counts).sum();
  }

  double largest() {
    return Arrays.stream(counts).max().orElseThrow();
  }

  private double[] corrected() {
    return Arrays.stream(counts).anyMatch(count -> count == 0)
        ? Arrays.stream(counts).map(count -> count + 0.5).toArray()
        : counts;
  }

  double oddsRatio() {
    double[] corrected = corrected();
    return corrected[0] / corrected[1] * (corrected[3] / corrected[2]);
  }

  /** The standard error of the logarithm of the odds ratio. */
  double standardError() {
    return Math.sqrt(Arrays.stream(corrected()).map(count -> 1 / count).sum());
  }

  /** The odds ratio so many standard errors away. */
  double limit(double errors) {
    return oddsRatio() * Math.exp(errors * standardError());
  }

  /** The radii of the quarters. */
  double[] radii(Standard standard, double largestOfAll) {
    return radii(counts, oddsRatio(), standard, largestOfAll);
  }

  /** The radii for the table that has these margins and another odds ratio. */
  double[] radiiAt(double ratio, Standard standard, double largestOfAll) {
    double total = total();
    double row = (counts[0] + counts[2]) / total;
    double column = (counts[0] + counts[1]) / total;
    // The root of a quadratic, in the form that stays accurate at a ratio of 1.
    double linear = 1 + (row + column) * (ratio - 1);
    double root = Math.sqrt(Math.max(0, linear * linear - 4 * ratio * (ratio - 1) * row * column));
    double first =
        linear > 0
            ? 2 * ratio * row * column / (linear + root)
            : (linear - root) / (2 * (ratio - 1));
    double[] table =
        DoubleStream.of(first, column - first, row - first, 1 - row - column + first)
            .map(share -> Math.max(0, share) * total)
            .toArray();
    return radii(table, ratio, standard, largestOfAll);
  }

  private double[] radii(double[] table, double ratio, Standard standard, double largestOfAll) {
    double diagonal = 1 / (1 + 1 / Math.sqrt(ratio));
    return IntStream.range(0, 4)
        .mapToDouble(
            cell ->
                switch (standard) {
                  case BOTH_MARGINS -> isOnDiagonal(cell) ? diagonal : 1 - diagonal;
                  case FIRST_MARGIN -> quotient(table[cell], counts[cell] + counts[cell ^ 2]);
                  case SECOND_MARGIN -> quotient(table[cell], counts[cell] + counts[cell ^ 1]);
                  case PANEL_LARGEST -> table[cell] / largest();
                  case ALL_LARGEST -> table[cell] / largestOfAll;
                })
        .map(Math::sqrt)
        .toArray();
  }

  static boolean isOnDiagonal(int cell) {
    return cell == 0 || cell == 3;
  }

  private static double quotient(double count, double total) {
    return total > 0 ? count / total : 0;
  }
}
