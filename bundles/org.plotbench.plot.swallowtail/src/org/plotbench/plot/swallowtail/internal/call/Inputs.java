package org.plotbench.plot.swallowtail.internal.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Common;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;

/** Reads the variables of a call, and the names of their units. */
final class Inputs {
  static final Parameter<Value> VARIABLES =
      Parameter.required(
              "x",
              Types.ANY.editedBy(new Editor.Formula("", "variables", "", false)),
              "The variables: a formula such as ~a + b + c, or a data set, meaning all its numeric columns.")
          .labelled("Variables");
  static final Parameter<Value.Vector> LABELS =
      Parameter.optional(
              "labels",
              Types.column(),
              "The names of the units; by default the first text column whose entries all differ, or else the row numbers.")
          .labelled("Unit names");

  private final Arguments arguments;
  private final Optional<DataSet> data;
  private final Optional<Expr> dataExpression;

  /** A data set that is given for {@code standIn} serves as {@code data}. */
  Inputs(PlotCall call, Parameter<Value> standIn) {
    Arguments given = call.arguments();
    Optional<DataSet> other = Types.DATA.accept(given.value(standIn));
    data = other.or(() -> call.find(Parameter.DATA));
    dataExpression = given.expression(other.isPresent() ? standIn : Parameter.DATA);
    arguments =
        other.map(set -> new Arguments(given.call(), given.scope().with(set))).orElse(given);
  }

  Optional<Expr> dataExpression() {
    return dataExpression;
  }

  boolean hasSubsetByNumber() {
    return arguments
        .find(Common.SUBSET)
        .filter(rows -> rows.column() instanceof NumberColumn)
        .isPresent();
  }

  Term term(Expr expression) {
    return new Term(expression, Variable.of(expression, arguments.scope()));
  }

  /** The variables of {@link #VARIABLES}, each once. */
  List<Term> variables(Value value) {
    if (value instanceof Value.Data) {
      return numericColumns(Set.of());
    }
    if (!(value instanceof Value.Formula formula)) {
      return List.of(
          term(
              arguments
                  .expression(VARIABLES)
                  .orElseThrow(
                      () -> new Refusal("x must be a formula or a data set, but is NULL."))));
    }
    if (formula.left() != null || formula.given() != null) {
      throw new Refusal(
          "The formula in x must be one-sided and without a bar, such as ~a + b + c.");
    }
    Map<String, Term> terms = new LinkedHashMap<>();
    for (Expr written : formula.rightTerms()) {
      boolean dot = written instanceof Expr.Name name && name.name().equals(".");
      for (Term term : dot ? numericColumns(formula.right().names()) : List.of(term(written))) {
        terms.putIfAbsent(term.variable().name(), term);
      }
    }
    return List.copyOf(terms.values());
  }

  private List<Term> numericColumns(Set<String> except) {
    return Variable.columnsOf(
            data.orElseThrow(() -> new Refusal("A dot in a formula needs the argument data.")))
        .stream()
        .filter(
            column -> column.column() instanceof NumberColumn && !except.contains(column.name()))
        .map(column -> new Term(Expr.name(column.name()), column))
        .toList();
  }

  /** The rows of some variables, which must be numbers of one length. */
  Units units(List<Term> terms) {
    List<Variable> variables = terms.stream().map(Term::variable).toList();
    variables.forEach(Variable::requireNumbers);
    Variable first = variables.get(0);
    int size = first.column().size();
    Optional<Variable> given =
        arguments.find(LABELS).map(names -> Variable.of(LABELS.name(), names));
    for (Variable other : Stream.concat(variables.stream(), given.stream()).toList()) {
      if (other.column().size() != size) {
        throw new Refusal(
            "%s has %s, but %s has %s: the lengths must agree."
                .formatted(
                    other.name(),
                    Notes.count(other.column().size(), "value"),
                    first.name(),
                    Numbers.grouped(size)));
      }
    }
    return new Units(
        Frame.of(arguments, variables),
        given.or(
            () ->
                data.filter(set -> set.size() == size)
                    .flatMap(DataSet::labels)
                    .map(names -> new Variable(LABELS.name(), names, null))));
  }
}
