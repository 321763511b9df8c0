package org.plotbench.plot.product.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plotbench.data.Spelling;
import org.plotbench.data.TableBuilder;

/** Starts the lines of a table with a column for each variable, and the edges of binned ones. */
public final class TermColumns {
  private final List<Term> terms;
  private final TableBuilder table;

  /** The table's own columns keep their names; a variable that has one of them gives way. */
  public TermColumns(List<String> before, List<Term> terms, String... after) {
    this.terms = terms;
    List<String> names = new ArrayList<>(before);
    names.addAll(List.of(after));
    int own = names.size();
    for (Term term : terms) {
      names.add(term.name());
      String name = Spelling.unique(names).get(names.size() - 1);
      if (term.edges().isPresent()) {
        names.addAll(List.of(name + ".lo", name + ".hi"));
      }
    }
    table =
        new TableBuilder(
            Stream.of(before, Spelling.unique(names).subList(own, names.size()), List.of(after))
                .flatMap(List::stream)
                .toList());
  }

  public TableBuilder table() {
    return table;
  }

  /** Adds the variables' cells, given the level of each, or -1 for one that is not yet split. */
  public TableBuilder add(ToIntFunction<Term> levelOf) {
    for (Term term : terms) {
      int level = levelOf.applyAsInt(term);
      boolean absent = level < 0 || term.isMissing(level);
      table.add(absent ? null : term.levelName(level));
      term.edges()
          .ifPresent(
              edges -> {
                if (absent) {
                  table.addMissing().addMissing();
                } else {
                  table.add(edges, level).add(edges, level + 1);
                }
              });
    }
    return table;
  }
}
