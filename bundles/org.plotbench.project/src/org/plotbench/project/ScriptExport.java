package org.plotbench.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Style;
import org.plotbench.project.edit.Calls;
import org.plotbench.runtime.Installation;

/** Writes a project as a script that gives the same figures on the command line. */
public final class ScriptExport {
  private ScriptExport() {}

  /** The script. */
  public static String of(Project project, Installation installation) {
    var script = new StringBuilder("# Run with: plotbench plot THIS_FILE -o figures.pdf\n");
    // Options of plug-ins that are not installed would be refused in a call.
    Map<String, Value> known = new HashMap<>(project.style().values());
    known
        .keySet()
        .removeIf(name -> OptionRegistry.of(installation.catalogue()).find(name).isEmpty());
    if (!known.isEmpty()) {
      script.append(Calls.optionsCall(Style.EMPTY, new Style(known))).append('\n');
    }
    for (int index = 0; index < project.steps().size(); index++) {
      appendPlots(project, index, script);
      Step step = project.steps().get(index);
      script.append(step.source()).append('\n');
      if (!step.states().equals(RowStates.NONE)) {
        script.append(rowStates(step, Integer.MAX_VALUE)).append('\n');
      }
    }
    appendPlots(project, project.steps().size(), script);
    appendPlots(project, PlotEntry.LATEST, script);
    return script.toString();
  }

  private static void appendPlots(Project project, int stepsSeen, StringBuilder script) {
    for (PlotEntry plot : project.plots()) {
      if (plot.stepsSeen() == stepsSeen) {
        script
            .append(plot.script())
            .append(plot.script().matches("(?s).*\\bplm(fg|frames)\\(.*") ? "\nplmfg()\n" : "\n");
      }
    }
  }

  /** The call that sets a step's row states, with at most so many runs of rows in each. */
  static String rowStates(Step step, int mostRuns) {
    RowStates states = step.states();
    String name = Expr.name(step.variable()).source();
    var call = new StringJoiner(", ", name + " <- rowstates(", ")").add(name);
    List<RowSet> sets = List.of(states.excluded(), states.hidden(), states.labelled());
    List<String> arguments = List.of("excluded", "hidden", "labelled");
    IntStream.range(0, sets.size())
        .filter(i -> !sets.get(i).isEmpty())
        .forEach(i -> call.add(arguments.get(i) + "=" + rows(sets.get(i), mostRuns)));
    if (!states.colours().isEmpty()) {
      var colours = new StringJoiner(", ", "colours=list(", ")");
      states
          .colours()
          .forEach(
              (colour, rows) ->
                  colours.add(new Expr.TextLiteral(colour).source() + "=" + rows(rows, mostRuns)));
      call.add(colours.toString());
    }
    return call.toString();
  }

  /** Row numbers as {@code c(3, 7:12)}. */
  public static String rows(RowSet rows, int mostRuns) {
    var runs = new StringJoiner(", ", "c(", ")");
    int count = 0;
    for (int first = rows.next(0); first >= 0; count++) {
      if (count == mostRuns) {
        return runs.add("…").toString();
      }
      int last = first;
      while (rows.contains(last + 1)) {
        last++;
      }
      runs.add(last == first ? Integer.toString(first + 1) : (first + 1) + ":" + (last + 1));
      first = rows.next(last + 1);
    }
    return runs.toString();
  }
}
