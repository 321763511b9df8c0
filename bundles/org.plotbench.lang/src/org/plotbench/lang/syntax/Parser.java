package org.plotbench.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Refusal;

/** Parses scripts by precedence climbing. A mistake is a {@link ScriptError}. */
public final class Parser {
  /** The most characters that a script may have. */
  public static final int LONGEST_SCRIPT = 10_000_000;

  private static final int DEEPEST_NESTING = 200;
  private static final int LONGEST_CHAIN = 1000;
  private static final Map<String, String> MISSING_FROM_R =
      Map.ofEntries(
          Map.entry("function", "Defining functions"),
          Map.entry("\\", "Defining functions"),
          Map.entry("for", "The loop 'for'"),
          Map.entry("while", "The loop 'while'"),
          Map.entry("repeat", "The loop 'repeat'"),
          Map.entry("if", "'if' (use ifelse)"),
          Map.entry("{", "A block in braces"),
          Map.entry("|>", "The pipe |>"),
          Map.entry("%>%", "The pipe %>%"),
          Map.entry("%*%", "The matrix product %*%"),
          Map.entry("&&", "&& (use &)"),
          Map.entry("||", "|| (use |)"),
          Map.entry("**", "** (use ^)"),
          Map.entry("->", "Assignment with -> (use <-)"),
          Map.entry("<<-", "Assignment with <<- (use <-)"),
          Map.entry("::", "Naming a package with ::"),
          Map.entry("@", "A slot with @"));

  private final Lexer lexer;
  private Token token;
  private int depth;
  private int openBrackets;

  private Parser(String source) {
    lexer = new Lexer(source);
    token = lexer.next();
  }

  /** The statements of a script. */
  public static List<Statement> parse(String source) {
    if (source.length() > LONGEST_SCRIPT) {
      throw tooLong();
    }
    return new Parser(source).statements();
  }

  /** The refusal of a script beyond the size limit. */
  public static Refusal tooLong() {
    return new Refusal("The script is longer than 10 MB. Put its data in a file and use read().");
  }

  static boolean isReserved(String word) {
    return MISSING_FROM_R.containsKey(word) || constant(word) != null;
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (token.kind() != Token.Kind.END) {
      if (endsStatement()) {
        advance();
        continue;
      }
      Position at = token.at();
      Expr expression = statement();
      if (!endsStatement()) {
        throw expected("an operator or the end of the statement");
      }
      requireShallow(expression, at);
      statements.add(new Statement(expression, at));
    }
    return statements;
  }

  private boolean endsStatement() {
    return token.is(";") || token.kind() == Token.Kind.LINE_END || token.kind() == Token.Kind.END;
  }

  private Expr statement() {
    Expr target = expression(0);
    if (!token.is("<-") && !token.is("=")) {
      return target;
    }
    Position at = advance().at();
    Expr root = target;
    while (root instanceof Expr.Member || root instanceof Expr.Index) {
      root = root.children().get(0);
    }
    if (!(root instanceof Expr.Name)) {
      throw new ScriptError(at, "Only a name, d$column or x[i] can be assigned to.");
    }
    descend();
    Expr value = statement();
    depth--;
    return new Expr.Assignment(target, value, at);
  }

  private Expr expression(int weakest) {
    descend();
    Expr left = prefixed();
    for (Operator next = infix(); next != null && next.precedence() >= weakest; next = infix()) {
      Position at = advance().at();
      Expr right = expression(next.precedence() + (next == Operator.POWER ? 0 : 1));
      left = new Expr.Binary(next, left, right, at);
    }
    depth--;
    return left;
  }

  private @Nullable Operator infix() {
    return token.kind() != Token.Kind.SYMBOL || token.is("!")
        ? null
        : Operator.written(token.text());
  }

  private Expr prefixed() {
    while (token.kind() == Token.Kind.LINE_END) {
      advance();
    }
    Operator operator = token.kind() == Token.Kind.SYMBOL ? Operator.written(token.text()) : null;
    if (operator != null && operator.canBePrefix()) {
      Position at = advance().at();
      return new Expr.Unary(operator, expression(operator.prefixPrecedence() + 1), at);
    }
    Expr target = primary();
    while (token.is("$") || token.is("[")) {
      target = token.is("$") ? member(target) : index(target);
    }
    return target;
  }

  private Expr member(Expr target) {
    advance();
    if (!token.canName()) {
      throw expected("the name of a column");
    }
    Token name = advance();
    return new Expr.Member(target, name.text(), name.at());
  }

  private Expr index(Expr target) {
    Position at = open();
    boolean single = token.is("[");
    if (single) {
      open();
    }
    List<Expr.Argument> indices = arguments("]");
    if (single) {
      close("]");
    }
    return new Expr.Index(target, indices, single, at);
  }

  private Expr primary() {
    if (token.is("(")) {
      open();
      Expr inner = expression(0);
      close(")");
      return new Expr.Group(inner);
    }
    if (token.kind() == Token.Kind.NUMBER) {
      String text = advance().text();
      return new Expr.NumberLiteral(Double.parseDouble(text.replace("L", "")), text);
    }
    if (!token.canName()
        || token.kind() == Token.Kind.NAME && MISSING_FROM_R.containsKey(token.text())) {
      throw expected("a value, a name or a call");
    }
    Token word = advance();
    if (word.kind() == Token.Kind.TEXT) {
      return new Expr.TextLiteral(word.text());
    }
    if (token.is("(")) {
      open();
      return new Expr.Call(word.text(), arguments(")"), word.at());
    }
    Expr constant = word.kind() == Token.Kind.NAME ? constant(word.text()) : null;
    return constant != null ? constant : new Expr.Name(word.text(), word.at());
  }

  private static @Nullable Expr constant(String word) {
    return switch (word) {
      case "TRUE", "FALSE", "NA", "NULL" -> Expr.Keyword.valueOf(word);
      case "NaN", "NA_real_", "NA_integer_" -> new Expr.NumberLiteral(Double.NaN, word);
      case "Inf" -> new Expr.NumberLiteral(Double.POSITIVE_INFINITY, word);
      default -> null;
    };
  }

  private List<Expr.Argument> arguments(String closer) {
    List<Expr.Argument> arguments = new ArrayList<>();
    boolean more = !token.is(closer);
    while (more) {
      boolean gap = closer.equals("]") && (token.is(",") || token.is("]"));
      arguments.add(gap ? new Expr.Argument("", Expr.Keyword.GAP) : argument());
      more = token.is(",");
      if (more) {
        advance();
      } else if (!token.is(closer)) {
        throw expected("',' or '" + closer + "'");
      }
    }
    close(closer);
    return arguments;
  }

  private Expr.Argument argument() {
    Token first = token;
    Expr value = expression(0);
    if (token.is("=")
        && first.canName()
        && value.children().isEmpty()
        && !(value instanceof Expr.Call)) {
      advance();
      return new Expr.Argument(first.text(), expression(0));
    }
    return new Expr.Argument("", value);
  }

  private Position open() {
    openBrackets++;
    return advance().at();
  }

  private void close(String closer) {
    if (!token.is(closer)) {
      throw expected("'" + closer + "'");
    }
    openBrackets--;
    advance();
  }

  private Token advance() {
    Token taken = token;
    do {
      token = lexer.next();
    } while (openBrackets > 0 && token.kind() == Token.Kind.LINE_END);
    return taken;
  }

  private void descend() {
    if (depth++ > DEEPEST_NESTING) {
      throw new ScriptError(token.at(), "The nesting is more than " + DEEPEST_NESTING + " deep.");
    }
  }

  /** A long chain such as 1+1+...+1 is flat in the text but deep as a tree. */
  private static void requireShallow(Expr expression, Position at) {
    List<Expr> level = List.of(expression);
    for (int height = 0; !level.isEmpty(); height++) {
      if (height > LONGEST_CHAIN) {
        throw new ScriptError(
            at, "The nesting is too deep: more than 1,000 operators are chained.");
      }
      List<Expr> below = new ArrayList<>();
      level.forEach(parent -> below.addAll(parent.children()));
      level = below;
    }
  }

  private ScriptError expected(String what) {
    String feature = token.kind() == Token.Kind.TEXT ? null : MISSING_FROM_R.get(token.text());
    return new ScriptError(
        token.at(),
        feature != null
            ? feature + " is an R feature that Plotbench calls do not have."
            : "Expected " + what + ", but found " + token.described() + ".");
  }
}
