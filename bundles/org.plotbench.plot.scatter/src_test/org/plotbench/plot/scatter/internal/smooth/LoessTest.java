package org.plotbench.plot.scatter.internal.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Range;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.RobustRange;
import org.plotbench.plot.scatter.Smoother;

class LoessTest {
  @ParameterizedTest
  @CsvSource({"150, 0", "150, 1", "250, 1", "600, 0", "600, 1", "1500, 0", "1500, 1", "400, 2"})
  void roughSmoothOfNoiseStaysWithinAPixelOfTheExactOne(int size, int shape) {
    var random = new Random(size + shape);
    double[] x =
        random
            .doubles(size)
            .map(
                share ->
                    shape == 0
                        ? random.nextGaussian()
                        : shape == 1 ? Math.exp(random.nextGaussian()) : Math.rint(12 * share))
            .sorted()
            .toArray();
    double[] y =
        Arrays.stream(x)
            .map(at -> random.nextGaussian() * (random.nextInt(20) == 0 ? 5 : 1))
            .toArray();
    var drawn = new Range(x[size / 50], x[size - 1 - size / 50]);
    var design =
        new Smoother.Design(
            size, index -> x[index], index -> 1, size, 1.8 * Math.pow(size, -0.2), 50, drawn, true);
    double[] exact = Curve.of(drawn, 200, new ExactLoess(design).fit(index -> y[index])).y();
    double[] rough = Curve.of(drawn, 200, new Loess().prepare(design).fit(index -> y[index])).y();
    double pixel = 0.002 * RobustRange.of(size, index -> y[index], 4).length();
    assertArrayEquals(exact, rough, pixel);
  }
}
