package org.plotbench.project.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.Library;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.Position;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.Installation;

/** Reads and rewrites the text of calls. */
public final class Calls {
  private Calls() {}

  /** The names that a script reads; none if it cannot be parsed. */
  public static Set<String> names(String script) {
    return statements(script).stream()
        .flatMap(statement -> statement.names().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The last statement of a script, if it is a call that suits an installed function. */
  public static Optional<BoundCall> last(Library library, String script) {
    List<Expr> statements = statements(script);
    return statements.isEmpty()
        ? Optional.empty()
        : bind(library, statements.get(statements.size() - 1));
  }

  /** A script with its last statement replaced. */
  public static String withLast(String script, Expr replacement) {
    List<Expr> statements = new ArrayList<>(statements(script));
    statements.set(statements.size() - 1, replacement);
    return join(statements);
  }

  /** A script whose last call has an argument set, or removed if the value is null. */
  public static String withArgument(
      Library library, String script, String name, @Nullable Expr value) {
    return last(library, script)
        .flatMap(
            call ->
                call.signature()
                    .find(name)
                    .map(parameter -> withLast(script, call.with(parameter, value).call())))
        .orElse(script);
  }

  /** An expression with each part replaced, the innermost first. */
  public static Expr rewrite(Expr expression, UnaryOperator<Expr> replace) {
    UnaryOperator<Expr> inner = part -> rewrite(part, replace);
    UnaryOperator<List<Expr.Argument>> each =
        arguments ->
            arguments.stream()
                .map(a -> new Expr.Argument(a.name(), inner.apply(a.value())))
                .toList();
    Expr rebuilt = expression;
    if (expression instanceof Expr.Call call) {
      rebuilt = new Expr.Call(call.function(), each.apply(call.arguments()), call.at());
    } else if (expression instanceof Expr.Binary binary) {
      rebuilt =
          new Expr.Binary(
              binary.operator(),
              inner.apply(binary.left()),
              inner.apply(binary.right()),
              binary.at());
    } else if (expression instanceof Expr.Unary unary) {
      rebuilt = new Expr.Unary(unary.operator(), inner.apply(unary.operand()), unary.at());
    } else if (expression instanceof Expr.Group group) {
      rebuilt = new Expr.Group(inner.apply(group.inner()));
    } else if (expression instanceof Expr.Index index) {
      rebuilt =
          new Expr.Index(
              inner.apply(index.target()), each.apply(index.indices()), index.single(), index.at());
    } else if (expression instanceof Expr.Member member) {
      rebuilt = new Expr.Member(inner.apply(member.target()), member.name(), member.at());
    } else if (expression instanceof Expr.Assignment assignment) {
      rebuilt =
          new Expr.Assignment(
              assignment.target(), inner.apply(assignment.value()), assignment.at());
    }
    return replace.apply(rebuilt);
  }

  /** A script on a data set, with one of its columns under a new name. */
  public static String withColumnRenamed(String script, String data, String from, String to) {
    if (!names(script).contains(data)) {
      return script;
    }
    UnaryOperator<Expr> rename =
        part -> {
          if (part instanceof Expr.Member member && member.name().equals(from)) {
            return new Expr.Member(member.target(), to, member.at());
          }
          return part instanceof Expr.Name name && name.name().equals(from) && !from.equals(data)
              ? Expr.name(to)
              : part;
        };
    return join(statements(script).stream().map(statement -> rewrite(statement, rename)).toList());
  }

  /**
   * Where, in a call as it was typed, the part stands that has a position in the call's printed
   * form.
   */
  public static Position matching(String printed, Position position, Expr typed) {
    List<Expr> statements = statements(printed);
    List<Position> theirs = positions(statements.get(statements.size() - 1)).toList();
    List<Position> ours = positions(typed).toList();
    return theirs.contains(position) && theirs.size() == ours.size()
        ? ours.get(theirs.indexOf(position))
        : typed.at();
  }

  private static Stream<Position> positions(Expr expression) {
    return Stream.concat(
        Stream.of(expression.at()), expression.children().stream().flatMap(Calls::positions));
  }

  /** The call of {@code ploptions} that leads from some settings to others. */
  public static String optionsCall(Style before, Style after) {
    List<Expr.Argument> changes =
        differing(before, after)
            .map(
                name ->
                    new Expr.Argument(name, after.values().getOrDefault(name, Value.NULL).toExpr()))
            .toList();
    return new Expr.Call("ploptions", changes, Position.NONE).source();
  }

  /** A script whose plots look under new user options as they did under old ones. */
  public static String keepingOptions(
      Installation installation, String script, Style old, Style now) {
    Set<String> differing = differing(old, now).collect(Collectors.toSet());
    if (differing.isEmpty() || statements(script).isEmpty()) {
      return script;
    }
    Options then = Options.of(new Session(installation, new Host() {})).with(Layer.USER, old);
    List<Expr> statements = new ArrayList<>();
    for (Expr statement : statements(script)) {
      Optional<BoundCall> call = bind(installation, statement);
      Optional<PlotSignature> plot =
          call.flatMap(bound -> installation.plot(bound.call().function()));
      statements.add(
          plot.isPresent() ? keeping(call.get(), plot.get(), differing, then) : statement);
    }
    return join(statements);
  }

  private static Expr keeping(
      BoundCall bound, PlotSignature plot, Set<String> differing, Options then) {
    Expr listed = bound.expression(Common.PLOPTIONS).orElse(Expr.call("list"));
    if (!(listed instanceof Expr.Call given) || !given.function().equals("list")) {
      return bound.call();
    }
    Expr.Call list = given;
    for (Option<?> option : plot.options().values()) {
      if (differing.contains(option.name())
          && given.arguments().stream().noneMatch(each -> option.names().contains(each.name()))) {
        Value value = then.value(option);
        list =
            list.with(
                option.name(),
                value instanceof Value.Word word
                    ? new Expr.TextLiteral(word.name())
                    : value.toExpr());
      }
    }
    return list.arguments().isEmpty() ? bound.call() : bound.with(Common.PLOPTIONS, list).call();
  }

  private static Stream<String> differing(Style one, Style other) {
    return Stream.concat(one.values().keySet().stream(), other.values().keySet().stream())
        .distinct()
        .filter(
            name ->
                !one.values()
                    .getOrDefault(name, Value.NULL)
                    .toExpr()
                    .source()
                    .equals(other.values().getOrDefault(name, Value.NULL).toExpr().source()));
  }

  private static Optional<BoundCall> bind(Library library, Expr statement) {
    try {
      return statement instanceof Expr.Call call
          ? library.function(call.function()).map(function -> function.signature().bind(call))
          : Optional.empty();
    } catch (Refusal | PluginFault unsuited) {
      return Optional.empty();
    }
  }

  private static List<Expr> statements(String script) {
    try {
      return Parser.parse(script).stream().map(Statement::expression).toList();
    } catch (Refusal malformed) {
      return List.of();
    }
  }

  private static String join(List<Expr> statements) {
    return statements.stream().map(Expr::source).collect(Collectors.joining("; "));
  }
}
