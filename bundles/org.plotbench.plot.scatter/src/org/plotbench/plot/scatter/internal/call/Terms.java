package org.plotbench.plot.scatter.internal.call;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.Measurement;

/** Reads the variables of a call from its formulas, vectors and data sets. */
final class Terms {
  private final PlotCall call;
  private final Map<String, Expr> typed = new HashMap<>();
  private Arguments arguments;
  private Optional<DataSet> data;
  private Optional<Expr> dataExpression;

  Terms(PlotCall call) {
    this.call = call;
    arguments = call.arguments();
    data = call.find(Parameter.DATA);
    dataExpression = arguments.expression(Parameter.DATA);
  }

  /**
   * Lets a data set that is given in place of variables serve as {@code data}, unless that is
   * given.
   */
  void useAsData(Parameter<Value> parameter) {
    if (data.isEmpty() && call.arguments().value(parameter) instanceof Value.Data given) {
      data = Optional.of(given.set());
      dataExpression = arguments.expression(parameter);
      arguments = new Arguments(arguments.call(), arguments.scope().with(given.set()));
    }
  }

  Scope scope() {
    return arguments.scope();
  }

  Optional<Expr> dataExpression() {
    return dataExpression;
  }

  /** The expression that gives a variable with the data in reach, if there is one. */
  Optional<Expr> expression(String name) {
    return Optional.ofNullable(typed.get(name))
        .or(() -> data.flatMap(set -> set.find(name)).map(column -> Expr.name(name)));
  }

  /** The subtitle: the data as typed. */
  String subtitle() {
    return call.arguments().expression(Parameter.DATA).map(Expr::source).orElse("");
  }

  /**
   * The terms of one side of a formula, in which a dot is every column that the other terms do not
   * use, and {@code . - a} leaves out one more.
   */
  List<Measurement> ofSide(List<Expr> terms, List<Expr> others) {
    Map<String, Measurement> found = new LinkedHashMap<>();
    for (Expr term : terms) {
      List<Expr> parts = term.split(Operator.MINUS);
      if (parts.get(0) instanceof Expr.Name name && name.name().equals(".")) {
        Set<String> used =
            others.stream()
                .flatMap(other -> other.names().stream())
                .collect(Collectors.toCollection(HashSet::new));
        parts.stream()
            .skip(1)
            .forEach(removed -> used.add(Measurement.of(removed, scope()).name()));
        Variable.columnsOf(
                data.orElseThrow(() -> new Refusal("A dot in a formula needs the argument data.")))
            .stream()
            .filter(column -> !used.contains(column.name()))
            .forEach(column -> found.putIfAbsent(column.name(), Measurement.of(column)));
      } else {
        found.putIfAbsent(term.label(), Measurement.of(term, scope()));
        typed.put(term.label(), term);
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * The variables of an argument: a one-sided formula, a data set, or a vector, which is named
   * after the parameter.
   */
  List<Measurement> of(Parameter<Value> parameter) {
    Value value = call.arguments().value(parameter);
    if (value instanceof Value.Formula formula) {
      if (formula.left() != null || formula.given() != null) {
        throw new Refusal(
            "With both x and y, a formula in "
                + parameter.name()
                + " must be one-sided, such as ~a+b.");
      }
      return ofSide(formula.rightTerms(), List.of());
    }
    if (value instanceof Value.Data set) {
      return Variable.columnsOf(set.set()).stream().map(Measurement::of).toList();
    }
    return List.of(ofVector(parameter, parameter.name()));
  }

  /** A vector under a name, labelled by its expression. */
  Measurement ofVector(Parameter<Value> parameter, String name) {
    Expr expression = call.arguments().expression(parameter).orElseThrow();
    Measurement given =
        Measurement.of(name, call.arguments().value(parameter), expression, scope());
    Column column = given.variable().column();
    if (column.size() == 1
        && column instanceof FactorColumn
        && column.isPresent(0)
        && data.flatMap(set -> set.find(column.text(0))).isPresent()) {
      throw new Refusal(
          parameter.name()
              + " is the text \""
              + column.text(0)
              + "\". For the column, leave out the quotes.");
    }
    Attributes labelled =
        column
            .attributes()
            .with(
                Attributes.LABEL,
                FactorColumn.ofText(column.attributes().label().orElse(expression.label())));
    return new Measurement(
        new Variable(name, column.withAttributes(labelled), given.variable().rows()),
        given.censoring());
  }

  Frame frame(List<Measurement> variables) {
    if (variables.isEmpty()) {
      throw new Refusal("There is no variable to plot.");
    }
    return Frame.of(arguments, variables.stream().map(Measurement::variable).toList());
  }
}
