package org.plotbench.plot.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.plot.regression.Tables.CARS;
import static org.plotbench.plot.regression.Tables.cells;
import static org.plotbench.plot.regression.Tables.distinct;
import static org.plotbench.plot.regression.Tables.notes;
import static org.plotbench.plot.regression.Tables.numbers;
import static org.plotbench.plot.regression.Tables.requireIn;
import static org.plotbench.plot.regression.Tables.shown;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.Session;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Extensions;

/** The choice and content of panels. */
public class PanelsTest {
  private static final String PLOT = "plot.regr(" + CARS + ", smooth.sim=2";

  private static String kinds(String model, String arguments) {
    return cells("plot.regr(" + model + ", smooth.sim=0" + arguments + ")", "panels", "kind");
  }

  @Test
  void choosesPanelsByTheKindOfModel() {
    assertEquals("resfit absresfit qq leverage resx resx", kinds(CARS, ""));
    assertEquals(
        "resfit absresfit absresweights qq leverage",
        kinds("lm(mpg ~ wt, data=mtcars, weights=hp)", ""));
    assertEquals("resfit absresfit qq leverage resx", kinds("lm(mpg ~ log(wt), data=mtcars)", ""));
    assertEquals("resfit leverage", kinds("glm(am ~ wt, binomial, mtcars)", ""));
    assertEquals(
        "resfit absresfit leverage", kinds("survreg(Tobit(durable) ~ age, data=tobin)", ""));
    assertEquals(
        "resfit absresfit qq", kinds("lm(breaks ~ wool, data=warpbreaks)", ", xvars=FALSE"));
    requireIn("leverage panel is left out", notes("plregr(lm(breaks ~ wool, data=warpbreaks))"));
  }

  @Test
  void plotselectShowsHidesAndUnsmooths() {
    assertEquals(
        "yfit resfit absresfit leverage", kinds(CARS, ", xvar=FALSE, plotselect=c(qq=0, yfit=2)"));
    assertEquals(
        "qq",
        kinds("glm(carb ~ wt, poisson, mtcars)", ", xvar=FALSE, plotselect=c(default=0, qq=1)"));
    assertEquals("0 2 2 0 2 2", cells(PLOT + ", plotselect=c(resfit=1))", "panels", "sims"));
    assertEquals("2 5 6", distinct(PLOT + ", plotselect=c(resfit=1))", "smooth", "panel"));
  }

  @Test
  void simulatesOnlyWhereThereIsOneSmooth() {
    assertEquals("0 0 2 0 0 0", cells(PLOT + ", smooth=FALSE)", "panels", "sims"));
    assertEquals("0", distinct(PLOT + ", smooth.group=am)", "panels", "sims"));
    assertEquals(
        "0", distinct("plot(survreg(Tobit(durable) ~ age, data=tobin))", "panels", "sims"));
    assertEquals("19 19 0", cells("plot(glm(carb ~ wt, poisson, mtcars))", "panels", "sims"));
    assertEquals("", cells("plot(lm(mpg ~ wt, data=mtcars[1:7, ]))", "smooth", "y"));
    assertEquals("", cells("plot(lm(mpg ~ 1, data=mtcars))", "smooth", "y"));
  }

  @Test
  void modifiedResidualsDoNotDependOnWhetherSmoothsAreDrawn() {
    assertArrayEquals(
        numbers(PLOT + ")", "residuals", "smres"),
        numbers(PLOT + ", smooth=FALSE)", "residuals", "smres"));
    assertArrayEquals(
        numbers(PLOT + ")", "residuals", "stdres"),
        numbers(PLOT + ", smresid=FALSE)", "residuals", "smres"));
  }

  @Test
  void putsInputsOnPagesOfSix() {
    String all = "plot.regr(lm(mpg ~ ., data=mtcars), smooth=FALSE, smooth.sim=0";
    assertEquals("1 1 1 1 2 2 2 2 2 2 3 3 3 3", cells(all + ")", "panels", "page"));
    assertEquals("1", distinct(all + ", mf=c(3, 5))", "panels", "page"));
    assertEquals(
        "2 3 1",
        cells(
            "plmfg(1, 3); plyx(1:3); plresx(" + CARS + ", mf=FALSE, sequence=TRUE)",
            "panels",
            "gridcol"));
    assertEquals(
        "1", cells("plmfg(1, 3); plyx(1:3); plresx(" + CARS + ", xvar='wt')", "panels", "gridcol"));
  }

  @Test
  void xvarChoosesTheVariables() {
    String script = "plresx(" + CARS + ", smooth.sim=0, ";
    assertEquals(
        "wt log(hp) sequence",
        cells(script + "transformed=TRUE, sequence=TRUE)", "panels", "xvar"));
    assertEquals("hp qsec", cells(script + "xvar=~. - wt + qsec)", "panels", "xvar"));
    assertEquals("hp", distinct(script + "xvar=c('qsec', 'hp'))", "components", "variable"));
    assertEquals(
        "extra",
        cells(
            "d <- mtcars; d$extra <- 32:1; " + script + "data=d, xvar=~extra)", "panels", "xvar"));
    assertEquals(
        "30 29 28",
        cells(
            "d <- mtcars; d$extra <- 32:1; plresx(lm(mpg ~ wt, data=mtcars[3:5, ]), data=d, xvar=~extra)",
            "points",
            "x"));
    assertEquals(
        "hp",
        cells(
            "plresx(lm(mpg ~ poly(hp, 2) + offset(wt), data=mtcars), transformed=TRUE)",
            "panels",
            "xvar"));
  }

  @Test
  void factorsGetMultiboxesThatNeverStandBackToBack() {
    assertEquals(
        "both both", cells("plresx(lm(mpg ~ factor(am) + wt, data=mtcars))", "boxstats", "side"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "relevel(cyl, '6')",
        "reorder(cyl, -hp)",
        "as.character(cyl)",
        "paste(cyl, 'cylinders')"
      })
  void anyFunctionThatMakesLevelsGivesTheEffectsOfAFactor(String term) {
    String script =
        "plresx(lm(mpg ~ " + term + " + I(wt / var(wt)), data=mtcars), functionxvalues=5)";
    assertEquals("cyl wt", distinct(script, "components", "variable"));
    // From R, against the most frequent level, 8.
    double[] effects = numbers(script, "components", "effect");
    assertArrayEquals(new double[] {6.070860, 1.815277, 0}, Arrays.copyOf(effects, 3), 1e-6);
    assertTrue(Double.isFinite(effects[3]));
  }

  @Test
  void bandHasThreeNames() {
    double[] low = numbers(PLOT + ", refinesband=TRUE)", "components", "low");
    assertTrue(Double.isFinite(low[0]));
    assertArrayEquals(low, numbers(PLOT + ", reflinesband=TRUE)", "components", "low"));
    assertArrayEquals(low, numbers(PLOT + ", refline=2)", "components", "low"));
    assertEquals("", cells(PLOT + ", refline=FALSE)", "reflines", "slope"));
  }

  @Test
  void effectsAreMissingWhereTheDataDoNotDetermineThem() {
    // No car has eight cylinders and four gears, and the typical one has eight cylinders.
    double[] effects =
        numbers(
            "plresx(lm(mpg ~ factor(cyl) * factor(gear), data=mtcars), xvar=~gear)",
            "components",
            "effect");
    assertArrayEquals(new double[] {0, Double.NaN, 0.35}, effects, 1e-9);
    String ranked = "plresx(lm(mpg ~ rank(wt) + hp, data=mtcars), functionxvalues=5)";
    requireIn("wt has no reference line", notes(ranked));
    assertEquals(
        5, Arrays.stream(numbers(ranked, "components", "effect")).filter(Double::isFinite).count());
  }

  @Test
  void rowsOfFullLeverageAreNamedAndMarked() {
    String script = "plot.regr(lm(mpg ~ wt + factor(carb), data=mtcars), xvar=FALSE)";
    requireIn("Rows 30, 31 have leverage 1", notes(script));
    assertEquals("32 30 30 30", cells(script, "panels", "n"));
    assertEquals("19 19 19 0", cells(script, "panels", "sims"));
    assertTrue(Double.isNaN(numbers(script, "residuals", "cook")[29]));
    assertTrue(shown(script).contains("30"));
  }

  @Test
  void axesOfLeverageAndAbsoluteResidualsStartAtZero() {
    DataSet ranges = new Bench().table(PLOT + ", leveragelim=0.1, xvar=FALSE)", "ranges");
    List<String> names =
        IntStream.range(0, ranges.size()).mapToObj(ranges.column("variable")::text).toList();
    assertEquals(
        List.of(
            "(fit)", "(quantile)", "(leverage)", "(residual)", "(absres)", "(smres)", "(stdres)"),
        names);
    assertEquals(0.1, ranges.column("innerhigh").number(2));
    assertEquals(0, ranges.column("plotlow").number(2));
    assertEquals(0, ranges.column("plotlow").number(4));
  }

  @Test
  void rowArgumentsAreEvaluatedInTheModelsData() {
    String script =
        "plresx(lm(Ozone ~ Wind, data=airquality[1:7, ]), pcol=ifelse(Day > 3, 'red', 'tan'), pch=Day, psize=rep(4, 7), cex=1, plab=Temp, markextremes=c(0, 0.1))";
    assertEquals("tan tan tan red red red", cells(script, "points", "col"));
    assertEquals("1 2 3 4 6 7", cells(script, "points", "pch"));
    assertEquals("NA NA NA NA 66 NA", cells(script, "points", "label"));
    assertEquals("NA", distinct(PLOT + ", markextremes=0)", "points", "label"));
  }

  @Test
  void unequalWeightsSizeThePoints() {
    assertEquals(
        "0.5 1 1 2",
        cells(
            "plresx(lm(c(1, 3, 2, 5) ~ c(1, 2, 3, 4), weights=c(1, 4, 4, 16)), xvar=~c(1, 2, 3, 4), markextremes=0, cex=1)",
            "points",
            "size"));
    assertEquals(
        "1",
        distinct(
            "plresx(glm(am ~ wt, binomial, mtcars), markextremes=0, cex=1)", "points", "size"));
    assertEquals("3", distinct("plresx(glm(am ~ wt, binomial, mtcars))", "points", "pch"));
  }

  @Test
  void subsetAndLimitsChangeWhatIsShownButNotTheFit() {
    assertEquals("13", distinct(PLOT + ", subset=am == 1)", "panels", "n"));
    assertEquals("32", cells(PLOT + ", subset=am == 1)", "model", "n"));
    requireIn(
        "3 points not shown: beyond the limits of wt",
        notes("plresx(" + CARS + ", xvar=~wt, xlim=c(1, 5), ylim=c(-9, 9))"));
  }

  @Test
  void onlyAModelOfTheResponseItselfIsAReferenceLine() {
    String plot = "plyx(carb ~ wt, data=mtcars, refline=";
    // From R.
    assertEquals(
        0.705875463, numbers(plot + "lm(carb ~ wt, data=mtcars))", "reflines", "slope")[0], 1e-6);
    requireIn("an lm with two", new Bench().refusal(plot + "glm(carb ~ wt, poisson, mtcars))"));
  }

  @Test
  void refusesWhatItCouldOnlyIgnore() {
    requireIn("(stdres), (leverage)", new Bench().refusal(PLOT + ", markextremes=list(wt=0.1))"));
    requireIn(
        "no row to draw",
        new Bench().refusal("plres2x(formula=~wt + I(hp * NA), reg=" + CARS + ")"));
    requireIn(
        "poly takes one variable",
        new Bench().refusal("lm(mpg ~ poly(wt, hp, degree=2), data=mtcars)"));
    requireIn(
        "Use as.numeric(day).",
        new Bench().refusal("day <- as.Date('2020-01-01') + 1:32; lm(day ~ wt, data=mtcars)"));
  }

  @Test
  void aliasesMeanTheSame() {
    assertEquals(
        cells(PLOT + ", addcomp=TRUE, leveragelim=0.1)", "points", "px")
            + cells(PLOT + ", addcomp=TRUE)", "points", "y"),
        cells(PLOT + ", addcomp=TRUE, leveragelimit=0.1)", "points", "px")
            + cells(PLOT + ", partial.resid=TRUE)", "points", "y"));
    assertEquals(
        "FALSE",
        distinct(
            "plresx(glm(am ~ wt, binomial, mtcars), condprob.range=c(0, 0.001))",
            "residuals",
            "bar"));
  }

  @Test
  void smallPanelsKeepTheirTitlesWhole() {
    List<String> texts =
        new Bench()
            .run(PLOT + ", xvar=FALSE)").pages().get(0).layOut(400, 300).all(Text.class).stream()
                .map(Text::shown)
                .toList();
    assertTrue(
        texts.containsAll(List.of("Standardized residual", "Cook's distance")), texts::toString);
    assertTrue(texts.stream().noneMatch(text -> text.endsWith("…")));
  }

  @Test
  void titleIsTheFormula() {
    assertTrue(
        shown(PLOT + ")")
            .containsAll(List.of("mpg ~ wt + log(hp)", "Linear model, 32 rows of mtcars")));
    assertTrue(shown(PLOT + ", main='Cars', sub='1974')").containsAll(List.of("Cars", "1974")));
  }

  @Test
  void segmentsAreBoundedAndFactorsJittered() {
    String script =
        "y <- c(1, -1, 4, -4); a <- 1:4; b <- c('u', 'v', 'u', 'v'); plrex2x(~a + b, lm(y ~ 0), restrict=2)";
    assertEquals("0.5 -0.5 1 -1", cells(script, "segments", "length"));
    assertEquals("FALSE FALSE TRUE TRUE", cells(script, "segments", "clipped"));
    assertEquals(4, Arrays.stream(numbers(script, "points", "py")).distinct().count());
    String ozone =
        "plres2x(~Wind + Temp, lm(Ozone ~ Wind, data=airquality), innerrange.limits=list('(residual)'=c(-30, 20)))";
    assertEquals(
        numbers(ozone, "segments", "residual")[0] / 30,
        numbers(ozone, "segments", "length")[0],
        1e-12);
  }

  @Test
  void residualSelectsItsRowInTheData() {
    var bench = new Bench();
    Scene scene =
        bench.scene(
            "plot.regr(lm(Ozone ~ Wind, data=airquality), plotselect=c(default=0, qq=2), smresid=FALSE, markextremes=0)");
    Points points = scene.all(Points.class).get(0);
    int highest =
        IntStream.range(0, points.rows().size())
            .boxed()
            .min(Comparator.comparingDouble(points::y))
            .orElseThrow();
    RowOrigin origin =
        bench.scene("plyx(Ozone ~ Wind, data=airquality)").all(Points.class).get(0).rows().origin();
    assertEquals(
        RowSet.of(116),
        new LiveScene(scene, 1, Theme.LIGHT)
            .rowsAt(points.x(highest), points.y(highest))
            .of(origin));
  }

  @Test
  void actionsOfTheViewRun() {
    for (Action action : new Bench().run(PLOT + ")").figures().get(0).actions()) {
      assertEquals(1, new Bench().run(action.call()).figures().size());
    }
  }

  /** Residuals against leverage; it fails for a binary response. */
  public static final class Added implements DiagnosticPanel {
    @Override
    public String heading() {
      return "Added";
    }

    @Override
    public boolean isShownByDefault(Diagnostics diagnostics) {
      return true;
    }

    @Override
    public PlotVariable x(Diagnostics diagnostics) {
      if (diagnostics.model().isBinary()) {
        throw new IllegalStateException("broken on purpose");
      }
      return diagnostics.variable(Quantity.LEVERAGE);
    }

    @Override
    public PlotVariable y(Diagnostics diagnostics) {
      return diagnostics.variable(Quantity.STANDARDIZED);
    }

    @Override
    public void fill(Diagnostics diagnostics, ScatterPanel panel) {
      diagnostics.addPoints(panel, RowSet.EMPTY);
      diagnostics.addSmooths(panel, Residuals::standardized, DoubleUnaryOperator.identity());
    }
  }

  @Test
  void pluginPanelGetsSimulationsAndCannotSpoilTheOthers(@TempDir Path folder) throws IOException {
    List<String> notes = new ArrayList<>();
    Session session =
        Extensions.session(
            folder,
            "<extension point='org.plotbench.plot.regression.panels'><panel name='added' class='"
                + Added.class.getName()
                + "'/></extension>",
            notes::add);
    DataSet panels = ScriptRun.of(session, PLOT + ", xvar=FALSE)").table("panels");
    assertEquals("added", panels.column("kind").text(4));
    assertEquals(2, panels.column("sims").number(4));
    assertEquals(
        2,
        ScriptRun.of(session, "plot.regr(glm(am ~ wt, binomial, mtcars))").table("panels").size());
    requireIn("The panel added could not be drawn", String.join("\n", notes));
  }
}
