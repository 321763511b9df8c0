package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.plotbench.data.Column;
import org.plotbench.data.RowIndex;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Variable;
import org.plotbench.plot.swallowtail.StandardLine;

/** Some rows and their names. */
record Units(Frame frame, Optional<Variable> labels) {
  /** Those that have all of some variables, with a note on the others. */
  Units complete(List<Term> terms) {
    return new Units(frame.complete(terms.stream().map(Term::variable).toList()), labels);
  }

  /** Those that have both of two variables, without a note. */
  Units having(Term first, Term second) {
    Column one = frame.get(first.variable()).column();
    Column other = frame.get(second.variable()).column();
    return new Units(frame.keep(at -> one.isPresent(at) && other.isPresent(at)), labels);
  }

  /** Standardises variables that these rows all have. */
  List<StandardLine> lines(List<Term> terms) {
    RowIndex rows = frame.rows();
    Optional<Column> names = labels.map(frame::get).map(Variable::column);
    IntFunction<String> unit =
        at ->
            names
                .filter(column -> !column.isMissing(at))
                .map(column -> column.text(at))
                .orElseGet(() -> rows.origin().name(rows.row(at)));
    return terms.stream()
        .map(term -> new StandardLine(frame.get(term.variable()), rows, unit))
        .toList();
  }

  /** Standardises each variable on its own rows. */
  List<StandardLine> ownLines(List<Term> terms) {
    return terms.stream().map(term -> complete(List.of(term)).lines(List.of(term)).get(0)).toList();
  }
}
