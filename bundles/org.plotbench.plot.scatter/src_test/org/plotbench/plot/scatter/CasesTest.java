package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Case;
import org.plotbench.testkit.PlotChecks;

class CasesTest {
  @TestFactory
  Stream<DynamicTest> casesWithKnownAnswers() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(each -> DynamicTest.dynamicTest(each.toString(), each::check));
  }

  @TestFactory
  Stream<DynamicTest> plotsPassTheCommonChecks() {
    return Stream.of("plyx", "plmboxes", "plmatrix")
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }

  @Test
  void callsOfThePaperRunAsTyped() {
    ScriptRun run =
        new Bench()
            .run(
                """
        plyx(Sepal.Width~Sepal.Length, data=iris, smooth=FALSE)
        plyx(Sepal.Width~Sepal.Length, data=iris, psize=Petal.Length^2, pcol=Species, pch=Species, cex=1.5)
        plmfg(1,2)
        plyx(Sepal.Width~Sepal.Length, data=iris, smooth=TRUE, smoothlines.col="red")
        plyx(Sepal.Width~Sepal.Length, data=iris, smooth=TRUE, smooth.group=Species, pcol=Species)
        plmfg(2,2)
        plyx(Sepal.Width~Sepal.Length, data=iris, smooth=TRUE, group=Species)
        plyx(1:40, EuStockMarkets[1:40,], type="b")
        plmfg(1,2)
        plyx(Sepal.Width~Sepal.Length, data=iris[1:50,], smooth=F, markextremes=0.1, cex=0.7)
        plyx(Sepal.Width~Sepal.Length, data=iris[1:50,], smooth=F, markextremes=list(0,c(0.02,0.2)), cex=0.7)
        plmfg()
        plmboxes(Petal.Length~Species, data=iris)
        plmatrix(iris, smooth.group=Species, pcol=Species)
        """);
    assertEquals(7, run.pages().size());
    run.pages().forEach(page -> PlotChecks.checkScene(page.layOut(900, 650), "the paper's calls"));
  }

  @TestFactory
  Stream<DynamicTest> refusalsNameTheirCause() {
    return """
        plyx(mpg ~ wt, data=mtcars, pcool=cyl) # pcool
        plyx(mpg ~ wt, data=mtcars, panel=nothing) # nothing
        plyx(mpg ~ wt, data=mtcars, smooth.function=spline) # spline
        plyx(mpg ~ wt, data=mtcars, psize=1:3) # psize
        plyx(1:3, 1:4) # lengths
        plyx(mpg ~ wt, data=mtcars, subset=wt > 99) # no row
        plyx(Ozone ~ Wind, data=airquality, subset=is.na(Ozone)) # Ozone
        plyx(Petal.Width ~ Sepal.Width, data=iris, psize=Species) # psize
        plyx(mpg ~ wt, data=mtcars, smooth.weights=-hp) # smooth.weights
        plyx(mpg ~ wt, data=mtcars, pcol=wt) # pcol
        plyx(mpg ~ wt, data=mtcars, pcol=0) # pcol
        plyx(mpg ~ wt, data=mtcars, pcol="blu") # blu
        plyx(mpg ~ wt, data=mtcars, pch=30) # pch
        plyx(Petal.Width + Species ~ Sepal.Width, data=iris) # Species
        plyx(mpg ~ wt, data=mtcars, xlim=c(3, 3)) # xlim
        plyx(mpg ~ wt, data=mtcars, innerrange.limits=list(wt=c(20, 30))) # innerrange.limits
        plyx(mpg ~ wt, data=mtcars, type="h") # type
        plyx(mpg ~ wt, data=mtcars, plscale="cube") # plscale
        plyx(I(mpg - 20) ~ wt, data=mtcars, plscale=c("", "sqrt")) # mpg-20
        plyx(I(-mpg) ~ wt, data=mtcars, log="y") # positive
        plyx(mpg ~ wt | am, data=mtcars, group=vs) # one group
        plyx(mpg ~ wt, data=mtcars, markextremes=list(hpp=0.1)) # hpp
        plyx(Surv(mpg, carb) ~ wt, data=mtcars) # status
        plmboxes(Species ~ Petal.Width, data=iris) # Species
        plmboxes(mpg ~ am + cyl, data=mtcars) # cyl
        plmboxes(mpg ~ cyl, data=mtcars, probs=c(0.5, 1.5)) # probs
        plmboxes(mpg ~ cyl, data=mtcars, at=1:2) # at has
        plmatrix(~mpg, data=mtcars) # two variables
        plmfg(1.5, 2) # rows
        setvarattributes(mtcars, axisat=list(mpgg=1:3)) # mpgg
        """
        .lines()
        .map(line -> line.split(" # "))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts[0], () -> Tables.requireIn(parts[1], new Bench().refusal(parts[0]))));
  }

  /** Arguments whose only effect is on the picture. */
  @TestFactory
  Stream<DynamicTest> looksChangeThePicture() {
    return """
        plyx(mpg ~ wt, data=mtcars, refline=lm # type="l"; type="b"; smoothlines.col="red"; smoothlines.lty=2; smoothlines.lwd=4; refline.col="red"; refline.lty=1; refline.lwd=3; gridlines.col="red"; gridlines.lty=3; gridlines.lwd=2; tickintervals=3; mar=c(6, 6, 1, 1); oma=c(3, 3, 3, 3); mgp=c(4, 1, 0); fontsize=7
        plyx(I(mpg - 20) ~ wt, data=mtcars # zeroline.col="red"; zeroline.lty=2; zeroline.lwd=3
        plyx(mpg ~ wt, data=mtcars, type="l" # lty=2; lwd=3; col="red"
        plyx(mpg + hp ~ wt, data=mtcars, type="l" # ylty=2:3; vlty=c(hp=2); variables.lty=3:4; legend=FALSE
        plyx(mpg ~ wt, data=mtcars, smooth.group=am # group.lty=2:3; group.col=c("red", "tan")
        plyx(Surv(time, status) ~ age, data=lung # censored.pale=0.9
        plmboxes(Ozone ~ Month, data=airquality, probs=0.25 # outliers=FALSE; na=TRUE; horizontal=TRUE; labelsperp=TRUE; refline=50; mbox.colors=c("red", "tan", "gray"); log="y"
        plmatrix(~mpg + wt + hp, data=mtcars # pcol=factor(am); pch=factor(am); psize=hp; plab=TRUE; type="l"; smooth=FALSE; log="xy"; varlabel=c(wt="Weight")
        """
        .lines()
        .map(line -> line.split(" # "))
        .flatMap(
            parts ->
                Stream.of(parts[1].split("; "))
                    .map(
                        argument ->
                            DynamicTest.dynamicTest(
                                parts[0] + ", " + argument,
                                () ->
                                    assertNotEquals(
                                        Tables.svg(parts[0] + ")"),
                                        Tables.svg(parts[0] + ", " + argument + ")")))));
  }
}
