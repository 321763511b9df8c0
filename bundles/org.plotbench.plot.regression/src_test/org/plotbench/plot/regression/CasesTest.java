package org.plotbench.plot.regression;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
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
    return Stream.of("plot.regr", "plresx", "plres2x")
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }

  @TestFactory
  Stream<DynamicTest> refusalsNameTheirCause() {
    return """
        lm(mpg ~ wtt, data=mtcars) # wtt
        lm(~wt, data=mtcars) # response
        lm(mpg ~ wt + mpg, data=mtcars) # also among the inputs
        lm(mpg ~ wt, data=mtcars, subset=c(1:9, 9)) # more than once
        lm(mpg ~ wt^hp, data=mtcars) # I()
        lm(mpg ~ wt + 2, data=mtcars) # I()
        lm(mpg ~ log(am), data=mtcars) # log(am) is infinite in 19 rows, such as row 4. For a logarithm of values that may be 0, use logst
        lm(mpg ~ wt, data=mtcars, weights=wt - 3) # weights
        lm(mpg ~ wt, data=mtcars, weights=0 * wt) # weights
        lm(mpg ~ wt, data=mtcars, weights=1:3) # lengths
        lm(Petal.Width ~ Species, data=iris[1:50, ]) # Species has only the one level
        lm(Species ~ Petal.Width, data=iris) # Species
        lm(cbind(mpg, hp) ~ wt, data=mtcars) # cbind(mpg,hp)
        lm(Surv(time, status) ~ age, data=lung) # survreg
        lm(mpg ~ poly(cyl, 3), data=mtcars) # poly(cyl,3)
        lm(mpg ~ wt, data=mtcars, subset=wt > 9) # no rows
        lm(Ozone ~ Wind, data=airquality, subset=is.na(Ozone)) # Ozone
        x <- 1:2100; lm(x ~ factor(x)) # 2,100 levels
        glm(mpg ~ wt, binomial, mtcars) # mpg
        glm(carb / 8 ~ wt, binomial, mtcars) # carb/8
        glm(cbind(carb, 2 - carb) ~ wt, binomial, mtcars) # counts
        glm(mpg ~ wt, poisson, mtcars) # mpg
        glm(am ~ wt, Gamma, mtcars) # am
        glm(am ~ wt, quasibinomial, mtcars) # family
        glm(am ~ wt, quasibinomial(), mtcars) # family
        glm(am ~ wt, binomial(link="probit"), mtcars) # link
        survreg(Surv(time, status) ~ age, data=lung) # dist
        survreg(Surv(time, status) ~ age, data=lung, dist="weibull") # dist
        survreg(time ~ age, data=lung, dist="gaussian") # time
        survreg(Tobit(durable, 99) ~ age, data=tobin) # no uncensored row
        survreg(Tobit(durable) ~ age, data=tobin, dist="lognormal") # positive
        Tobit(1:3, 2, 1) # limhigh
        plot.regr(mtcars) # model
        plot(mpg ~ wt, data=mtcars) # plyx
        plot.regr(lm(mpg ~ wt, data=mtcars[1:2, ])) # 2 rows for 2 coefficients
        plot.regr(lm(I(3 * wt) ~ wt, data=mtcars)) # perfect fit
        plot.regr(lm(mpg ~ wt, data=mtcars), plotselect=c(qqq=1)) # qqq
        plot.regr(lm(mpg ~ wt, data=mtcars), plotselect=c(default=0), xvar=FALSE) # no panel
        plot.regr(lm(mpg ~ wt, data=mtcars), xvar=~hpp) # hpp
        plot.regr(lm(mpg ~ wt, data=mtcars), xvar="hpp") # hpp
        plot.regr(lm(mpg ~ wt, data=mtcars), xvar=~. - hpp) # hpp
        plot.regr(lm(mpg ~ wt, data=mtcars), data=iris) # data has 150 rows
        plot.regr(lm(mpg ~ wt, data=mtcars), mf=c(0, 2)) # mf
        plresx(lm(mpg ~ 1, data=mtcars)) # xvar
        plres2x(~wt, lm(mpg ~ wt, data=mtcars)) # two variables
        plres2x(~wt + hp + am, lm(mpg ~ wt, data=mtcars)) # two variables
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
        plot.regr(lm(mpg ~ wt, data=mtcars) # cookdistlines.col="red"; cookdistlines.lty=1; cookdistlines.lwd=3; smoothlines.col=c("blue", "red"); seed=2; legend="right"; xlab="x"; ylab="y"; zeroline=FALSE
        plresx(lm(mpg ~ factor(cyl), data=mtcars) # bar.col="red"; bar.lty=2; bar.lwd=5; refinesband=TRUE; refline=FALSE; jitter=TRUE
        plresx(lm(mpg ~ wt, data=mtcars) # refinesband=TRUE; refline=FALSE; refline=c(0, 1)
        plot.regr(survreg(Tobit(durable) ~ age, data=tobin) # condprobrange=c(0, 0.01); censored.pale=0.9
        plres2x(~wt + hp, lm(mpg ~ wt, data=mtcars) # size=0.5; pcol=factor(am); markextremes=0; restrict=1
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
