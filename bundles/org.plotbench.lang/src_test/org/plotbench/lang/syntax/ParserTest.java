package org.plotbench.lang.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Refusal;

class ParserTest {
  @Provide
  Arbitrary<Expr> expressions() {
    Arbitrary<String> words =
        Arbitraries.strings().withChars("aZ._1 é東`\"'\\\n#").ofMinLength(1).ofMaxLength(5);
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            words.map(Expr::name),
            words.map(Expr.TextLiteral::new),
            Arbitraries.of("TRUE", "if", "NA").map(Expr::name),
            Arbitraries.doubles().between(0, 1e20).map(Expr.NumberLiteral::new),
            Arbitraries.of(Expr.Keyword.TRUE, Expr.Keyword.NA, Expr.Keyword.NULL));
    Arbitrary<Operator> infix =
        Arbitraries.of(Operator.class).filter(operator -> operator != Operator.NOT);
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                inner,
                Combinators.combine(infix, inner, inner)
                    .as((operator, a, b) -> Expr.join(operator, List.of(a, b))),
                Combinators.combine(
                        Arbitraries.of(Operator.MINUS, Operator.NOT, Operator.TILDE), inner)
                    .as((operator, a) -> new Expr.Unary(operator, a, Position.NONE)),
                Combinators.combine(words, inner, words, inner)
                    .as((function, a, name, b) -> Expr.call(function, a).with(name, b)),
                Combinators.combine(inner, words)
                    .as((a, name) -> new Expr.Member(a, name, Position.NONE))),
        3);
  }

  @Property(seed = "1", tries = 1000)
  void printingAndParsingChangesNothing(@ForAll("expressions") Expr expression) {
    Expr parsed = Expr.parse(expression.source());
    assertEquals(expression.source(), parsed.source());
    assertEquals(shape(expression), shape(parsed));
  }

  private static String shape(Expr expression) {
    if (expression instanceof Expr.Group group) {
      return shape(group.inner());
    }
    String head =
        expression instanceof Expr.Binary binary
            ? binary.operator().name()
            : expression.children().isEmpty()
                ? expression.source()
                : expression.getClass().getSimpleName();
    return head + expression.children().stream().map(ParserTest::shape).toList();
  }

  @Test
  void aCallMaySpanLinesAndCommentsAreIgnored() {
    assertEquals(
        List.of("a <- f(1, b=2)", "x + y", "z"),
        Parser.parse("a = f(1, # one\n b=2)\nx +\n y; z").stream()
            .map(statement -> statement.expression().source())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      value = {
        "f(1, , 2)|line 1, column 6: Expected a value, a name or a call, but found ','.",
        "f(1|line 1, column 4: Expected ',' or ')', but found the end of the script.",
        "x <- \"open|line 1, column 6: The quote \" that opens here is never closed.",
        "for (i in 1:3) i|line 1, column 1: The loop 'for' is an R feature that Plotbench calls do not have.",
        "1 <- 2|line 1, column 3: Only a name, d$column or x[i] can be assigned to."
      })
  void aMistakeIsLocated(String script, String message) {
    assertEquals(message, assertThrows(ScriptError.class, () -> Parser.parse(script)).getMessage());
  }

  @Test
  void limitsAreRefusedByName() {
    assertTrue(refusal("(".repeat(201) + "1" + ")".repeat(201)).contains("more than 200 deep"));
    assertTrue(refusal("1" + "+1".repeat(100_000)).contains("nesting"));
    assertTrue(refusal("-".repeat(100_000) + "1").contains("nesting"));
    assertTrue(refusal(" ".repeat(10_000_001)).contains("10 MB"));
  }

  private static String refusal(String script) {
    return assertThrows(Refusal.class, () -> Parser.parse(script)).getMessage();
  }
}
