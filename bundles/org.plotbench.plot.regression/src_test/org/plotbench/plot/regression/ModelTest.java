package org.plotbench.plot.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.plot.regression.Tables.cells;
import static org.plotbench.plot.regression.Tables.distinct;
import static org.plotbench.plot.regression.Tables.notes;
import static org.plotbench.plot.regression.Tables.numbers;
import static org.plotbench.plot.regression.Tables.requireIn;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.stats.RowNoise;
import org.plotbench.testkit.Bench;

class ModelTest {
  private static String printed(String script) {
    return new Bench().run(script).last().print().replaceAll(" +", " ");
  }

  @Test
  void printsTheFiguresOfRsSummaries() {
    String linear = printed("lm(mpg ~ wt + hp, data=mtcars, weights=gear)");
    requireIn("wt -4.089201 0.618741 -6.61 3e-7", linear);
    requireIn(
        "4.93 on 29 degrees of freedom\nR-squared: 0.8344, adjusted: 0.8229\nF statistic: 73.05 on 2 and 29 degrees of freedom, p-value 4.8e-12",
        linear);
    String counts = printed("glm(breaks ~ wool + tension, family=poisson, data=warpbreaks)");
    requireIn("tensionM 0.19717 0.06833 2.89 0.00391", counts);
    requireIn(
        "Null deviance: 297.4 on 53 degrees of freedom\nResidual deviance: 210.4 on 50", counts);
    requireIn(
        "Scale: 1.053\nLog-likelihood: -1159\nCensored: 63 of 228 rows",
        printed("survreg(Surv(time, status) ~ age + factor(sex), data=lung, dist='lognormal')"));
  }

  @Test
  void printsModelsThatHaveNoResiduals() {
    for (String call : List.of("lm(", "glm(family=Gamma, ", "glm(family=poisson, ")) {
      requireIn("on 0 degrees", printed(call + "hp ~ wt + qsec, data=mtcars[3:4, ])"));
    }
    requireIn("Residual standard error", printed("lm(mpg ~ 0, data=mtcars)"));
  }

  @Test
  void gaussianFamilyIsTheLinearModel() {
    assertEquals(
        printed("lm(mpg ~ wt, data=mtcars)"), printed("summary(glm(mpg ~ wt, data=mtcars))"));
  }

  @Test
  void notesSayWhatWasDroppedAliasedOrSeparated() {
    requireIn(
        "42 rows left out: missing Ozone or Solar.R",
        notes("lm(Ozone ~ Solar.R, data=airquality)"));
    requireIn("I(2*wt) is aliased", notes("lm(mpg ~ wt + I(2 * wt), data=mtcars)"));
    requireIn(
        "probabilities are 0 or 1",
        notes("plot.regr(glm(Species == 'setosa' ~ Petal.Length, binomial, iris), smooth.sim=2)"));
    requireIn("means are 0", notes("glm(c(0, 0, 0, 2, 5, 3) ~ factor(rep(1:2, each=3)), poisson)"));
    requireIn(
        "did not converge",
        notes(
            "survreg(Surv(c(1, 2, 3, 0, 1), c(1, 1, 1, 0, 0)) ~ c(1, 2, 3, 1, 2), dist='gaussian')"));
  }

  @Test
  void excludedRowsRefit() {
    assertArrayEquals(
        numbers("lm(mpg ~ wt, data=mtcars[-c(17, 20), ])", "coefficients", "estimate"),
        numbers(
            "lm(mpg ~ wt, data=rowstates(mtcars, excluded=c(17, 20)))",
            "coefficients",
            "estimate"));
    String script =
        "plot.regr(glm(cbind(carb, 8 - carb) ~ wt, binomial, rowstates(mtcars, excluded=c(17, 20))))";
    assertEquals("30", cells(script, "model", "n"));
    assertTrue(Tables.shown(script).contains("2 rows excluded"));
  }

  @Test
  void keepsTheDataThatItWasFittedTo() {
    String fitted = "x <- mtcars$wt; k <- 2; d <- mtcars; m <- lm(d$mpg ~ I(x^k) + log(d$hp)); ";
    assertEquals("x d$hp", distinct(fitted + "plresx(m)", "components", "variable"));
    assertArrayEquals(
        numbers(fitted + "plresx(m)", "components", "effect"),
        numbers(fitted + "x <- 1; k <- 3; d <- iris; plresx(m)", "components", "effect"));
  }

  @Test
  void itsTableOfResidualsIsLinkedToTheData() {
    assertEquals(
        "3 4 9",
        cells(
            "m <- lm(mpg ~ wt, data=mtcars[c(3, 4, 9), ]); plyx(residual ~ fit, data=m$residuals)",
            "points",
            "row"));
  }

  @Test
  void offersItsPlots() {
    var bench = new Bench();
    var model = (Value.Custom) bench.run("m <- " + Tables.CARS).last();
    assertEquals(32, model.rows().orElseThrow().size());
    model
        .plots(Expr.name("m"))
        .forEach(plot -> assertEquals(1, bench.run(plot.script()).figures().size()));
  }

  @Test
  void staysAccurateOnExtremeScalesAndLargeMeans() {
    for (double unit : new double[] {1e-250, 1, 1e250}) {
      String script =
          "x <- (1e6 + 1:5) * " + unit + "; y <- c(1, 3, 2, 5, 4) * " + unit + "; lm(y ~ x)";
      assertEquals(0.8, numbers(script, "coefficients", "estimate")[1], 1e-9);
      assertEquals(Math.sqrt(0.12), numbers(script, "coefficients", "se")[1], 1e-9);
    }
  }

  @Test
  void decompositionInBlocksAgreesWithOneInMemory() {
    int size = 140_000;
    var noise = new RowNoise(2);
    double[] x = IntStream.range(0, size).mapToDouble(noise::normal).toArray();
    double[] y =
        IntStream.range(0, size)
            .mapToDouble(row -> x[row] * (row % 3) + noise.stream(1).normal(row))
            .toArray();
    double[][] design =
        IntStream.range(0, size)
            .mapToObj(
                row ->
                    new double[] {
                      x[row],
                      row % 3 == 1 ? 1 : 0,
                      row % 3 == 2 ? 1 : 0,
                      row % 3 == 1 ? x[row] : 0,
                      row % 3 == 2 ? x[row] : 0
                    })
            .toArray(double[][]::new);
    var plain = new OLSMultipleLinearRegression();
    plain.newSampleData(y, design);
    var bench =
        new Bench()
            .with(
                "d",
                DataSet.of(
                    Map.of(
                        "x",
                        NumberColumn.of(x),
                        "y",
                        NumberColumn.of(y),
                        "g",
                        FactorColumn.ofText(size, row -> "g" + row % 3))));
    ScriptRun run = bench.run("lm(y ~ x * g, data=d)");
    assertArrayEquals(
        plain.estimateRegressionParameters(),
        run.table("coefficients").column("estimate").numbers(),
        1e-10);
    assertEquals(6, Arrays.stream(run.table("residuals").column("leverage").numbers()).sum(), 1e-9);
  }

  @Test
  void equalRowsTieExactly() {
    String script = "lm(breaks ~ wool + tension, data=warpbreaks, weights=rep(c(2, 7), each=27))";
    assertEquals(6, Arrays.stream(numbers(script, "residuals", "fit")).distinct().count());
    assertTrue(Arrays.stream(numbers(script, "residuals", "leverage")).distinct().count() <= 6);
  }
}
