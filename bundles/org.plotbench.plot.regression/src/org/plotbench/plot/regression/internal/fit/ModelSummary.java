package org.plotbench.plot.regression.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.plot.regression.internal.design.ModelFrame;

/** A model for a person to read. */
final class ModelSummary {
  private ModelSummary() {}

  static String of(Model model) {
    Fit fit = model.fit();
    ModelFrame source = model.source();
    List<String> lines = new ArrayList<>();
    lines.add(fit.title() + ": " + model.formula());
    lines.add(
        Notes.count(model.size(), "row")
            + (source.dataName().isEmpty() ? "" : " of " + source.dataName())
            + (source.dropped() == 0
                ? ""
                : "; " + Numbers.grouped(source.dropped()) + " left out for missing values"));
    lines.add("");
    lines.add(coefficients(model));
    lines.add("");
    lines.addAll(fit.summary());
    return String.join("\n", lines);
  }

  private static String coefficients(Model model) {
    DataSet table = model.coefficients();
    String letter = model.fit().isStudentized() ? "t" : "z";
    List<List<String>> lines = new ArrayList<>();
    DoubleFunction<String> aligned =
        commonFormat(table.column("estimate").numbers(), table.column("se").numbers());
    lines.add(List.of("", "Estimate", "Std. error", letter + " value", "Pr(>|" + letter + "|)"));
    for (int line = 0; line < table.size(); line++) {
      double estimate = table.column("estimate").number(line);
      double error = table.column("se").number(line);
      lines.add(
          List.of(
              table.column("term").text(line),
              aligned.apply(estimate),
              aligned.apply(error),
              Numbers.fixed(estimate / error, 2),
              probability(twoSided(model.fit(), estimate / error))));
    }
    int[] widths =
        IntStream.range(0, 5)
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column -> {
                          String pad = " ".repeat(widths[column] - line.get(column).length());
                          return column == 0 ? line.get(column) + pad : pad + line.get(column);
                        })
                    .collect(Collectors.joining("  ")))
        .collect(Collectors.joining("\n"));
  }

  /**
   * Decimal points line up and the smallest number keeps four digits, unless that gets too wide.
   */
  private static DoubleFunction<String> commonFormat(double[] estimates, double[] errors) {
    DoubleSummaryStatistics sizes =
        DoubleStream.concat(Arrays.stream(estimates), Arrays.stream(errors))
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .summaryStatistics();
    if (sizes.getCount() == 0 || sizes.getMin() < 1e-5 || sizes.getMax() >= 1e9) {
      return value -> Numbers.rounded(value, 5);
    }
    int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(sizes.getMin())));
    return value -> Numbers.fixed(value, decimals);
  }

  private static double twoSided(Fit fit, double statistic) {
    if (!Double.isFinite(statistic)) {
      return Double.isNaN(statistic) ? statistic : 0;
    }
    return fit.isStudentized()
        ? Beta.regularizedBeta(
            fit.freedom() / (fit.freedom() + statistic * statistic), fit.freedom() / 2.0, 0.5)
        : 2 * Math.exp(Tail.NORMAL.logProbability(Math.abs(statistic)));
  }

  static String probability(double value) {
    return value < 2e-16 ? "<2e-16" : Numbers.rounded(value, value < 1e-3 ? 2 : 3);
  }
}
