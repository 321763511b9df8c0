package org.plotbench.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;

/** A parsed, unevaluated expression. Two are the same if their {@link #source} is. */
public sealed interface Expr {
  /** Parses one expression. */
  static Expr parse(String source) {
    List<Statement> statements = Parser.parse(source);
    if (statements.size() != 1) {
      throw new Refusal("Expected one expression, but found " + statements.size() + ".");
    }
    return statements.get(0).expression();
  }

  /** A name that was not typed. */
  static Name name(String name) {
    return new Name(name, Position.NONE);
  }

  /** A call that was not typed, with unnamed arguments. */
  static Call call(String function, Expr... arguments) {
    return new Call(
        function, Stream.of(arguments).map(a -> new Argument("", a)).toList(), Position.NONE);
  }

  /** The expressions joined by an operator, from the left; there must be at least one. */
  static Expr join(Operator operator, List<Expr> operands) {
    return operands.stream()
        .reduce((a, b) -> new Binary(operator, a, b, Position.NONE))
        .orElseThrow();
  }

  /** Where it was typed. */
  default Position at() {
    return Position.NONE;
  }

  /** Text that parses to this expression. */
  default String source() {
    return Printer.print(this, true);
  }

  /** What a variable is called: a name as it is, anything else as typed but without blanks. */
  default String label() {
    return this instanceof Name name ? name.name() : Printer.print(this, false);
  }

  /** The expressions directly inside this one. */
  default List<Expr> children() {
    return List.of();
  }

  /** The names that it reads, in order of first appearance; functions are not among them. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    if (this instanceof Name name) {
      names.add(name.name());
    }
    children().forEach(child -> names.addAll(child.names()));
    return names;
  }

  /** The operands of a chain of one operator, such as the terms of {@code a + b + c}. */
  default List<Expr> split(Operator operator) {
    Deque<Expr> operands = new ArrayDeque<>();
    Expr rest = this;
    while (rest instanceof Binary binary && binary.operator() == operator) {
      operands.addFirst(binary.right());
      rest = binary.left();
    }
    operands.addFirst(rest);
    return List.copyOf(operands);
  }

  /**
   * A number.
   *
   * @param value the number
   * @param text how it was typed
   */
  record NumberLiteral(double value, String text) implements Expr {
    /** A number in its shortest form. */
    public NumberLiteral(double value) {
      this(value, Numbers.exact(value));
    }
  }

  /**
   * Text in quotes.
   *
   * @param value the text
   */
  record TextLiteral(String value) implements Expr {}

  /** The constants that are words, and the gap in {@code d[rows, ]}. */
  enum Keyword implements Expr {
    /** True. */
    TRUE,
    /** False. */
    FALSE,
    /** A missing value. */
    NA,
    /** No value. */
    NULL,
    /** An index that was left out. */
    GAP
  }

  /**
   * The name of a column, variable or function.
   *
   * @param name without backticks
   * @param at where it was typed
   */
  record Name(String name, Position at) implements Expr {}

  /**
   * An expression in parentheses.
   *
   * @param inner the expression
   */
  record Group(Expr inner) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(inner);
    }
  }

  /**
   * An operator before its operand.
   *
   * @param operator a sign, not, or the tilde of a one-sided formula
   * @param operand what it applies to
   * @param at where it was typed
   */
  record Unary(Operator operator, Expr operand, Position at) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  /**
   * An operator between its operands.
   *
   * @param operator the operator
   * @param left the first operand
   * @param right the second operand
   * @param at where the operator was typed
   */
  record Binary(Operator operator, Expr left, Expr right, Position at) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }
  }

  /**
   * An argument of a call or an index.
   *
   * @param name empty if it is given by position
   * @param value its expression
   */
  record Argument(String name, Expr value) {}

  /**
   * A call of a function or plot.
   *
   * @param function its name
   * @param arguments as typed
   * @param at where it was typed
   */
  record Call(String function, List<Argument> arguments, Position at) implements Expr {
    /** Copies the list. */
    public Call {
      arguments = List.copyOf(arguments);
    }

    /** This call with a named argument set, or removed if the value is null. */
    public Call with(String name, @Nullable Expr value) {
      List<Argument> changed = new ArrayList<>(arguments);
      int place = changed.stream().map(Argument::name).toList().indexOf(name);
      changed.removeIf(argument -> argument.name().equals(name));
      if (value != null) {
        changed.add(place < 0 ? changed.size() : place, new Argument(name, value));
      }
      return new Call(function, changed, at);
    }

    @Override
    public List<Expr> children() {
      return arguments.stream().map(Argument::value).toList();
    }
  }

  /**
   * Indexing with brackets.
   *
   * @param target what is indexed
   * @param indices one, or rows and columns
   * @param single whether the brackets are double
   * @param at where the bracket was typed
   */
  record Index(Expr target, List<Argument> indices, boolean single, Position at) implements Expr {
    @Override
    public List<Expr> children() {
      return Stream.concat(Stream.of(target), indices.stream().map(Argument::value)).toList();
    }
  }

  /**
   * {@code target$name}.
   *
   * @param target a data set or list
   * @param name the column or element
   * @param at where the name was typed
   */
  record Member(Expr target, String name, Position at) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(target);
    }
  }

  /**
   * An assignment.
   *
   * @param target a name, perhaps with members and indices
   * @param value what it is given
   * @param at where the arrow was typed
   */
  record Assignment(Expr target, Expr value, Position at) implements Expr {
    /** The variable that changes. */
    public String variable() {
      Expr root = target;
      while (root instanceof Member || root instanceof Index) {
        root = root.children().get(0);
      }
      return root.label();
    }

    @Override
    public List<Expr> children() {
      return target instanceof Name ? List.of(value) : List.of(target, value);
    }
  }
}
