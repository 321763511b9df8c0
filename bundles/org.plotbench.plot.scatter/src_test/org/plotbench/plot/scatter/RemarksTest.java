package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.testkit.Bench;

/** An argument that cannot work is refused, or a note says so. */
class RemarksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plyx(mpg ~ factor(am), data=mtcars, pcol=cyl, psize=hp) | Multiboxes do not show pcol, psize
      plyx(mpg ~ factor(am), data=mtcars, refline=lm)         | no least-squares line
      plyx(mpg ~ factor(am), data=mtcars, xlim=c(1, 2))       | xlim has no effect
      plmboxes(mpg ~ am, data=mtcars, horizontal=TRUE, ylim=c(1, 2)) | ylim has no effect
      plmboxes(Surv(time, status) ~ sex, data=lung)           | take censored values as recorded
      plmboxes(mpg ~ am, data=mtcars, log='y', refline=20)    | on the scale log10
      plyx(mpg ~ wt, data=mtcars, ycol='red')                 | ycol has no effect
      plyx(mpg ~ wt, data=mtcars, group='am')                 | leave out the quotes
      plyx(mpg ~ wt, data=mtcars, smooth.weights=0 * hp)      | no value above 0
      plyx(mpg ~ wt, data=mtcars, smooth.group=hp > 250)      | No smooth for hp>250 TRUE:
      plyx(mpg ~ wt, data=mtcars, group=carb)                 | No smooth for carb 1, carb 3, carb 6, carb 8:
      """)
  void notesWhatHasNoEffect(String script, String note) {
    Tables.requireIn(note, Tables.notes(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plyx('wt', 'mpg', data=mtcars)                          | leave out the quotes
      plyx(mpg ~ wt, data=mtcars, psize=am == 1)              | Use as.numeric(am==1).
      plyx(mpg ~ wt, data=mtcars, markextremes=list(0, 0, 1)) | markextremes must be
      plyx(mpg ~ . - wgt, data=mtcars)                        | wgt
      plmboxes(mpg ~ am, data=mtcars, at=c(NA, NA))           | at skips every level of am
      """)
  void refusesByName(String script, String message) {
    Tables.requireIn(message, new Bench().refusal(script));
  }

  @Test
  void saysNothingWhereAllWorks() {
    assertEquals("", Tables.notes("x <- 1:9; plyx(x, x, pch='x')"));
    assertEquals("", Tables.notes("plmatrix(iris, pcol=Species, refline=lm)"));
    assertEquals("", Tables.notes("plmboxes(mpg ~ am, data=mtcars, refline=FALSE)"));
  }
}
