package org.plotbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Host;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Style;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Page;
import org.plotbench.project.Attachments;
import org.plotbench.project.Evaluation;
import org.plotbench.project.PlotComputer;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.PlotResult;
import org.plotbench.project.Project;
import org.plotbench.project.ScriptRecorder;
import org.plotbench.project.Step;
import org.plotbench.project.file.ProjectFile;
import org.plotbench.project.file.Stored;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.ScriptRun;

/** Projects on the command line: runs one, or makes one from a script. */
final class ProjectRun {

  private final Host host;
  private final Stored stored;
  private final Evaluation evaluation;
  private final PlotComputer computer;

  private ProjectRun(Host host, Stored stored, Evaluation evaluation, PlotComputer computer) {
    this.host = host;
    this.stored = stored;
    this.evaluation = evaluation;
    this.computer = computer;
  }

  /** Opens a project, with a style laid over its options and with some of its data replaced. */
  static ProjectRun open(
      Path file, Installation installation, Host host, Style style, List<Step> data) {
    Stored opened = ProjectFile.open(file);
    Style checked =
        OptionRegistry.of(installation.catalogue())
            .readStored(opened.project().style().toText(), host.notes());
    Project project = opened.project().withStyle(checked.with(style.values()));
    for (Step replacement : data) {
      List<String> names =
          project.steps().stream()
              .map(step -> step.loaded() == null ? "" : step.variable())
              .toList();
      if (!names.contains(replacement.variable())) {
        throw Spelling.unknown(
            "data set of the project:",
            replacement.variable(),
            names.stream().filter(name -> !name.isEmpty()).toList());
      }
      project = project.withStep(names.indexOf(replacement.variable()), replacement);
    }
    Evaluation evaluation = Evaluation.empty(installation).update(project.steps(), host);
    return new ProjectRun(
        host,
        new Stored(project, opened.attachments(), opened.layout()),
        evaluation,
        new PlotComputer(project, opened.attachments()));
  }

  static ProjectRun record(
      String script, Installation installation, Host host, Style style, List<Step> data) {
    Project empty = Project.empty(style);
    var computer = new PlotComputer(empty, new Attachments());
    var recorder =
        new ScriptRecorder(
            installation, empty, Evaluation.empty(installation), computer, host, value -> {});
    data.forEach(recorder::bind);
    recorder.run(script);
    return new ProjectRun(
        host,
        new Stored(recorder.project(), computer.attachments(), List.of()),
        recorder.evaluation(),
        computer);
  }

  void save(Path file) {
    ProjectFile.save(stored, file);
  }

  /**
   * The figures of all plots. A step or plot that is refused refuses the run, and names its call.
   */
  ScriptRun result() {
    evaluation
        .failures()
        .forEach(
            (step, why) -> {
              throw new Refusal(step.source() + ": " + why);
            });
    List<Value> values =
        new ArrayList<>(
            evaluation.variables().values().stream()
                .filter(value -> !value.tables().isEmpty())
                .toList());
    List<Page> pages = new ArrayList<>();
    for (PlotEntry plot : stored.project().plots()) {
      try {
        PlotResult result = computer.compute(plot, evaluation, stored.project().style(), host);
        result.notes().forEach(host.notes()::add);
        values.add(result.figure());
        pages.addAll(result.pages());
      } catch (Refusal refusal) {
        throw new Refusal(plot.script() + ": " + ScriptError.reasonOf(refusal), refusal);
      }
    }
    List<Figure> figures =
        values.stream().filter(Figure.class::isInstance).map(Figure.class::cast).toList();
    return new ScriptRun(
        values.subList(Math.max(0, values.size() - 1), values.size()), figures, pages);
  }
}
