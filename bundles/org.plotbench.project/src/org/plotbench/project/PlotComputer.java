package org.plotbench.project;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.runtime.ScriptRun;

/**
 * Computes a project's plots, and keeps the latest results so that nothing unchanged is computed
 * twice.
 */
public final class PlotComputer {
  private final Attachments attachments;
  private final Set<String> restored;
  private final Map<String, Cached> byPlot = new ConcurrentHashMap<>();

  /** All that a plot depends on. Columns and data sets compare by identity. */
  private record Inputs(String script, List<Value> values, Style user, Style defaults) {}

  private record Cached(Inputs inputs, PlotResult result) {}

  /** A computer for a project as it was opened, whose plots may bring in no new pictures. */
  public PlotComputer(Project opened, Attachments attachments) {
    this.attachments = attachments;
    restored = opened.plots().stream().map(PlotEntry::script).collect(Collectors.toSet());
  }

  /** The pictures that plots have shown. */
  public Attachments attachments() {
    return attachments;
  }

  /** Computes a plot, unless its call, its data and the options are as they were. */
  public PlotResult compute(PlotEntry plot, Evaluation evaluation, Style style, Host host) {
    Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    Session session =
        evaluation.session(
            plot.stepsSeen(),
            style,
            new SealedHost(
                host.withNotes(notes::add), attachments, !restored.contains(plot.script())));
    List<Value> values =
        Parser.parse(plot.script()).stream()
            .flatMap(statement -> statement.expression().names().stream())
            .map(name -> session.variables().getOrDefault(name, Value.NULL).plain())
            .toList();
    var inputs = new Inputs(plot.script(), values, style, session.get(Options.SCRIPT_DEFAULTS));
    Cached cached = byPlot.get(plot.id());
    if (cached == null || !cached.inputs.equals(inputs)) {
      ScriptRun run = ScriptRun.of(session, plot.script());
      if (run.figures().isEmpty()) {
        throw new Refusal("This call draws nothing. The console takes calls of any kind.");
      }
      cached =
          new Cached(
              inputs,
              new PlotResult(
                  run.figures().get(run.figures().size() - 1), run.pages(), List.copyOf(notes)));
      byPlot.put(plot.id(), cached);
    }
    return cached.result;
  }

  /** Drops the results of plots that are gone. */
  void retain(Project project) {
    byPlot.keySet().removeIf(id -> project.plot(id).isEmpty());
  }
}
