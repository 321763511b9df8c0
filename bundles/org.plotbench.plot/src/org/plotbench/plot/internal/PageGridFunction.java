package org.plotbench.plot.internal;

import java.util.List;
import java.util.Optional;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.plot.Placement;

/** The function {@code plmfg}: a grid that the panels of the following calls fill. */
public final class PageGridFunction implements ScriptFunction {
  private static final ValueType<Integer> COUNT = Types.whole(1, 100);
  private static final Parameter<List<Integer>> ROWS =
      Parameter.optional(
              "rows",
              COUNT.several("a whole number from 1 to 100, or two for rows and columns", 1, 2),
              "The number of rows.")
          .alias("mfrow");
  private static final Parameter<Integer> COLUMNS =
      Parameter.optional("cols", COUNT, "The number of columns; by default 1.").alias("mfcol");
  private static final Parameter<Integer> PANELS =
      Parameter.optional("mft", COUNT, "Picks a grid for so many panels that suits the page.");
  private static final Parameter<Boolean> BY_ROW =
      Parameter.of("byrow", Types.LOGICAL, "TRUE", "Whether the grid is filled row by row.");

  @Override
  public Signature signature() {
    return Signature.of(
        "Starts a page with a grid that the following plots fill; without arguments, ends that.",
        ROWS,
        COLUMNS,
        PANELS,
        BY_ROW);
  }

  @Override
  public Value call(Arguments arguments) {
    Session session = arguments.session();
    Optional<Integer> panels = arguments.find(PANELS);
    List<Integer> rows = arguments.find(ROWS).orElse(List.of());
    Optional<Integer> columns = arguments.find(COLUMNS);
    if (!rows.isEmpty() || columns.isPresent()) {
      Placement.startGrid(
          session,
          rows.isEmpty() ? 1 : rows.get(0),
          columns.orElse(rows.size() == 2 ? rows.get(1) : 1),
          arguments.get(BY_ROW));
    } else if (panels.isPresent()) {
      Placement suited = Placement.suited(session, panels.get(), panels.get());
      Placement.startGrid(session, suited.rows(), suited.columns(), arguments.get(BY_ROW));
    } else {
      Placement.reset(session);
    }
    return Value.NULL;
  }
}
