package org.plotbench.project;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.render.Selection;
import org.plotbench.lang.Host;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.project.edit.Calls;
import org.plotbench.runtime.Installation;

/**
 * The project being worked on, with its history and the selection. Any thread may use it; methods
 * that take a host compute, and belong off the UI thread. Listeners are called on the thread of the
 * change.
 */
public final class Analysis {
  private static final int MOST_UNDONE = 200;

  private final Installation installation;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Deque<Change> done = new ArrayDeque<>();
  private final Deque<Change> undone = new ArrayDeque<>();
  private final ReentrantLock evaluating = new ReentrantLock();
  private volatile Project project;
  private volatile Project saved;
  private volatile PlotComputer computer;
  private volatile Evaluation evaluation;
  private volatile Selection selection = Selection.NONE;

  /** Hears of changes. */
  public interface Listener {
    /** The project has changed. */
    default void projectChanged() {}

    /** The selection has changed. */
    default void selectionChanged() {}

    /** Something was done that this call would do too. */
    default void called(String call) {}
  }

  private record Change(String label, Project project) {}

  /** Starts with an empty project. */
  public Analysis(Installation installation, Style style) {
    this.installation = installation;
    project = Project.empty(style);
    saved = project;
    computer = new PlotComputer(project, new Attachments());
    evaluation = Evaluation.empty(installation);
  }

  /** What is installed. */
  public Installation installation() {
    return installation;
  }

  /** The project now. */
  public Project project() {
    return project;
  }

  /** The pictures that its plots have shown. */
  public Attachments attachments() {
    return computer.attachments();
  }

  /** The options in force for a plot that sets none. */
  public Options options() {
    return Options.of(evaluation.session(PlotEntry.LATEST, project.style(), new Host() {}));
  }

  /** Adds a listener, and returns what removes it. */
  public Runnable listen(Listener listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /**
   * Replaces the project and forgets the history. Its plots keep their look under this user's
   * options.
   */
  public void open(Project opened, Attachments attachments) {
    synchronized (this) {
      Style own = project.style();
      project =
          opened
              .mapPlots(
                  plot ->
                      plot.withScript(
                          Calls.keepingOptions(installation, plot.script(), opened.style(), own)))
              .withStyle(own);
      saved = project;
      computer = new PlotComputer(project, attachments);
      selection = Selection.NONE;
      done.clear();
      undone.clear();
    }
    listeners.forEach(Listener::projectChanged);
    listeners.forEach(Listener::selectionChanged);
  }

  /** Whether there is work that was not saved. */
  public boolean isDirty() {
    return !project.withStyle(saved.style()).equals(saved);
  }

  /** Notes that a state of the project is on disk. */
  public void markSaved(Project written) {
    saved = written;
    listeners.forEach(Listener::projectChanged);
  }

  /** Makes a change that can be undone. */
  public void edit(String label, UnaryOperator<Project> change) {
    synchronized (this) {
      Project changed = change.apply(project);
      if (changed.equals(project)) {
        return;
      }
      done.push(new Change(label, project));
      if (done.size() > MOST_UNDONE) {
        done.removeLast();
      }
      undone.clear();
      project = changed;
      computer.retain(changed);
    }
    listeners.forEach(Listener::projectChanged);
  }

  /** Adds to the last change, so that both are undone together. */
  public void amend(UnaryOperator<Project> change) {
    synchronized (this) {
      project = change.apply(project);
    }
    listeners.forEach(Listener::projectChanged);
  }

  /** Gives a plot another call. */
  public void setScript(String id, String script) {
    if (project.plot(id).filter(plot -> !plot.script().equals(script)).isPresent()) {
      edit("the change of the plot", current -> current.withScript(id, script));
      announce(script);
    }
  }

  /** Replaces the user's options. */
  public void setStyle(Style style) {
    Style before = project.style();
    edit("the change of options", current -> current.withStyle(style));
    if (!before.equals(style)) {
      announce(Calls.optionsCall(before, style));
    }
  }

  /** Takes back the last change, and says what it was. */
  public Optional<String> undo() {
    return move(done, undone);
  }

  /** Makes the last undone change again, and says what it was. */
  public Optional<String> redo() {
    return move(undone, done);
  }

  private Optional<String> move(Deque<Change> from, Deque<Change> to) {
    Change change;
    synchronized (this) {
      if (from.isEmpty()) {
        return Optional.empty();
      }
      change = from.pop();
      to.push(new Change(change.label, project));
      project = change.project;
    }
    listeners.forEach(Listener::projectChanged);
    return Optional.of(change.label);
  }

  /** Tells the listeners the call for something that was done by other means. */
  public void announce(String call) {
    listeners.forEach(listener -> listener.called(call));
  }

  /** The latest evaluation, which may lag behind the project; it costs nothing. */
  public Evaluation evaluated() {
    return evaluation;
  }

  /** The evaluation of the project now. */
  public Evaluation evaluate(Host host) {
    try {
      evaluating.lockInterruptibly();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
    Evaluation before = evaluation;
    Evaluation after;
    try {
      after = before.update(project.steps(), host);
      evaluation = after;
    } finally {
      evaluating.unlock();
    }
    deselectVanished(before, after);
    return after;
  }

  /** Rows of data that were reloaded or undone would stay selected where nobody sees them. */
  private void deselectVanished(Evaluation before, Evaluation after) {
    for (RowOrigin origin : selection.rows().keySet()) {
      if (before.stepOf(origin).isPresent() && after.stepOf(origin).isEmpty()) {
        select(selection.with(origin, RowSet.EMPTY));
      }
    }
  }

  /** Computes a plot. */
  public PlotResult compute(PlotEntry plot, Host host) {
    return computer.compute(plot, evaluate(host), project.style(), host);
  }

  /**
   * Records something as one change; after a refusal, what came before it stays. One at a time.
   *
   * @param shown receives the values that a console prints
   */
  public void record(
      String label, Host host, Consumer<Value> shown, Consumer<ScriptRecorder> work) {
    Project before = project;
    var recorder = new ScriptRecorder(installation, before, evaluate(host), computer, host, shown);
    try {
      work.accept(recorder);
    } finally {
      Project after = recorder.project();
      evaluation = recorder.evaluation();
      // The user may have edited other things meanwhile, so only what is new is added.
      edit(
          label,
          current ->
              new Project(
                  Stream.concat(
                          current.steps().stream(),
                          after.steps().stream().skip(before.steps().size()))
                      .toList(),
                  Stream.concat(
                          current.plots().stream(),
                          after.plots().stream().skip(before.plots().size()))
                      .toList(),
                  after.style().equals(before.style()) ? current.style() : after.style()));
    }
  }

  /** The selected rows. */
  public Selection selection() {
    return selection;
  }

  /** Replaces the selection. */
  public void select(Selection rows) {
    selection = rows;
    listeners.forEach(Listener::selectionChanged);
  }

  /**
   * Changes the row states of every data set that has selected rows, or of all if none has.
   *
   * @param change gets the states and the selected rows
   */
  public void changeStates(String label, BiFunction<RowStates, RowSet, RowStates> change) {
    Map<Integer, RowSet> byStep = new TreeMap<>();
    selection
        .rows()
        .forEach(
            (origin, rows) -> evaluation.stepOf(origin).ifPresent(step -> byStep.put(step, rows)));
    if (byStep.isEmpty() && !selection.rows().isEmpty()) {
      throw new Refusal(
          "The selected rows belong to no data set. Put their vectors in one with data.frame().");
    }
    Project before = project;
    Project changed = before;
    for (int index = 0; index < before.steps().size(); index++) {
      Step step = before.steps().get(index);
      Step stated =
          byStep.isEmpty() || byStep.containsKey(index)
              ? step.withStates(
                  change.apply(step.states(), byStep.getOrDefault(index, RowSet.EMPTY)))
              : step;
      if (!stated.equals(step)) {
        changed = changed.withStep(index, stated);
        announce(ScriptExport.rowStates(stated, 12));
      }
    }
    List<Step> steps = changed.steps();
    edit(
        label,
        current ->
            current.steps().equals(before.steps())
                ? new Project(steps, current.plots(), current.style())
                : current);
  }

  /** Reads the source of a data set again. Row states stay if the number of rows does. */
  public void reload(String variable, Host host) {
    Evaluation evaluated = evaluate(host);
    List<Step> steps = project.steps();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      DataSet old = step.loaded();
      if (old != null && step.variable().equals(variable)) {
        DataSet data =
            Types.DATA.convert(
                evaluated.session(index, project.style(), host).run(step.source()).plain(),
                variable);
        boolean sameRows = data.size() == old.size();
        if (!sameRows && !step.states().equals(RowStates.NONE)) {
          host.notes()
              .add(
                  variable
                      + " now has "
                      + Notes.count(data.size(), "row")
                      + ", so its row states are cleared.");
        }
        int place = index;
        edit(
            "reloading " + variable,
            current ->
                current.withStep(
                    place,
                    new Step(
                        step.source(), variable, data, sameRows ? step.states() : RowStates.NONE)));
        announce(step.source());
      }
    }
  }
}
