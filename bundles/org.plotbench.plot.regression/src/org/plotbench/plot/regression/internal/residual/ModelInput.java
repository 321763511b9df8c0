package org.plotbench.plot.regression.internal.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.plot.Variable;
import org.plotbench.stats.OrderStatistics;

/**
 * A raw or transformed input, as a variable that can be moved while the others stay typical.
 *
 * @param shown its values on the rows of the model; a factor without unused levels if it is taken
 *     as one
 * @param own the same values in the type that the formula reads
 * @param transformed whether it is a transformed input
 */
public record ModelInput(Variable shown, Column own, boolean transformed) {
  static ModelInput of(Variable values, boolean asFactor, boolean transformed) {
    Column column = values.column();
    boolean levels = asFactor || column instanceof FactorColumn || column instanceof LogicalColumn;
    return new ModelInput(
        levels
            ? new Variable(values.name(), column.asFactor().withoutUnusedLevels(), values.rows())
            : values,
        column,
        transformed);
  }

  public String name() {
    return shown.name();
  }

  /** The most frequent level, the first if there are several; or the lower median. */
  double typical() {
    if (shown.column() instanceof FactorColumn factor) {
      int[] counts = factor.counts();
      return IntStream.range(0, counts.length)
          .reduce((best, level) -> counts[level] > counts[best] ? level : best)
          .stream()
          .mapToDouble(level -> levelValues(factor)[level])
          .findFirst()
          .orElse(Double.NaN);
    }
    var sorted = OrderStatistics.of(own.numbers());
    return sorted.at((sorted.count() + 1) / 2 - 1);
  }

  /** The own value of each level. */
  double[] levelValues(FactorColumn factor) {
    return Arrays.stream(FrozenInput.firstOfEachLevel(factor)).mapToDouble(own::number).toArray();
  }
}
