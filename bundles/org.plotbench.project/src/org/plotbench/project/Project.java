package org.plotbench.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.options.Style;

/**
 * Everything that makes the figures of an analysis. Immutable, so undoing is going back to an
 * earlier one.
 *
 * @param steps the data and what is derived from them, in order
 * @param plots the plots
 * @param style the user's options
 */
public record Project(List<Step> steps, List<PlotEntry> plots, Style style) {
  /** Copies the lists. */
  public Project {
    steps = List.copyOf(steps);
    plots = List.copyOf(plots);
  }

  /** A project with nothing in it. */
  public static Project empty(Style style) {
    return new Project(List.of(), List.of(), style);
  }

  /** Whether there are neither data nor plots. */
  public boolean isEmpty() {
    return steps.isEmpty() && plots.isEmpty();
  }

  /** The plot with an id. */
  public Optional<PlotEntry> plot(String id) {
    return plots.stream().filter(plot -> plot.id().equals(id)).findFirst();
  }

  /** This project with one more step. */
  public Project plus(Step step) {
    return new Project(Stream.concat(steps.stream(), Stream.of(step)).toList(), plots, style);
  }

  /** This project with a step replaced. */
  public Project withStep(int index, Step step) {
    List<Step> changed = new ArrayList<>(steps);
    changed.set(index, step);
    return new Project(changed, plots, style);
  }

  /** This project with one more plot, which follows all steps. */
  public Project plusPlot(String script) {
    var plot = new PlotEntry(UUID.randomUUID().toString(), script, PlotEntry.LATEST);
    return new Project(steps, Stream.concat(plots.stream(), Stream.of(plot)).toList(), style);
  }

  /** This project with each plot changed. */
  public Project mapPlots(UnaryOperator<PlotEntry> change) {
    return new Project(steps, plots.stream().map(change).toList(), style);
  }

  /** This project with another call for one plot. */
  public Project withScript(String id, String script) {
    return mapPlots(plot -> plot.id().equals(id) ? plot.withScript(script) : plot);
  }

  /** This project without a plot. */
  public Project withoutPlot(String id) {
    return new Project(steps, plots.stream().filter(plot -> !plot.id().equals(id)).toList(), style);
  }

  /** This project without the steps that bind a name. */
  public Project withoutVariable(String name) {
    Predicate<Step> kept = step -> !step.variable().equals(name);
    List<PlotEntry> shifted =
        plots.stream()
            .map(
                plot ->
                    plot.stepsSeen() < 0
                        ? plot
                        : new PlotEntry(
                            plot.id(),
                            plot.script(),
                            (int) steps.stream().limit(plot.stepsSeen()).filter(kept).count()))
            .toList();
    return new Project(steps.stream().filter(kept).toList(), shifted, style);
  }

  /** This project with other user options. */
  public Project withStyle(Style other) {
    return new Project(steps, plots, other);
  }

  /** A name that no step binds: the wanted one, or that with a number. */
  public String freeName(String wanted) {
    Set<String> taken = steps.stream().map(Step::variable).collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
