package org.plotbench.ui.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Style;
import org.plotbench.plot.PlotSignature;
import org.plotbench.project.Analysis;
import org.plotbench.project.Evaluation;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.PlotResult;
import org.plotbench.project.edit.Calls;
import org.plotbench.project.view.Gesture;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.runtime.Installation;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/** What all parts of the workbench share: the analysis, the active plot, and the chosen tool. */
public final class Workspace {
  private static final String STYLE_KEY = "options";
  private static Workspace instance;

  private final Analysis analysis;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final Transcript transcript = new Transcript();
  private final Background evaluator =
      Background.visible("Computing", transcript::note, Ui::status);
  private final Background storer = Background.quiet("Storing the options");
  private final Map<String, PlotResult> results = new ConcurrentHashMap<>();
  private final Map<String, PlotSignature> plots;
  private final ISchedulingRule recording = new Exclusive();
  private volatile Evaluation announced;
  private volatile Style stored;
  private String activePlot = "";
  private String chosenVariable = "";
  private Gesture.Tool tool = Gesture.Tool.RECTANGLE;
  private SelectionMode mode = SelectionMode.REPLACE;

  private Workspace() {
    Installation installation =
        Installation.fromRegistry(
            problem -> {
              ILog.get().warn(problem);
              transcript.note(problem);
            });
    plots = installation.plots();
    stored =
        OptionRegistry.of(installation.catalogue())
            .readStored(preferences().get(STYLE_KEY, ""), transcript::note);
    analysis = new Analysis(installation, stored);
    analysis.listen(
        new Analysis.Listener() {
          @Override
          public void projectChanged() {
            evaluator.submit(Workspace.this::evaluate);
            storer.submit(host -> storeOptions());
            results.keySet().removeIf(id -> analysis.project().plot(id).isEmpty());
          }

          @Override
          public void called(String call) {
            transcript.call(call);
          }
        });
  }

  /** The one workspace. */
  public static synchronized Workspace get() {
    if (instance == null) {
      instance = new Workspace();
    }
    return instance;
  }

  /** The analysis. */
  public static Analysis analysis() {
    return get().analysis;
  }

  /** What is installed. */
  public static Installation installation() {
    return analysis().installation();
  }

  /** The bundle's stored preferences. */
  public static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.plotbench.ui");
  }

  /** A folder of the workspace on disk. */
  public static Path folder(String name) {
    return Platform.getStateLocation(org.osgi.framework.FrameworkUtil.getBundle(Workspace.class))
        .toPath()
        .resolve(name);
  }

  private void evaluate(Host host) {
    Evaluation evaluation = analysis.evaluate(host);
    Evaluation before = announced;
    announced = evaluation;
    evaluation
        .failures()
        .forEach(
            (step, why) -> {
              if (before == null || !why.equals(before.failures().get(step))) {
                transcript.error(step.source() + ": " + why);
              }
            });
    changed();
  }

  private void storeOptions() {
    Style style = analysis.project().style();
    if (!style.equals(stored)) {
      stored = style;
      preferences().put(STYLE_KEY, style.toText());
      storePreferences();
    }
  }

  static void storePreferences() {
    try {
      preferences().flush();
    } catch (org.osgi.service.prefs.BackingStoreException e) {
      throw new Refusal("The preferences cannot be stored: " + e.getMessage(), e);
    }
  }

  /** Runs on the UI thread when the data, the options, a result or the active plot have changed. */
  public void watch(Widget owner, Runnable work) {
    Runnable watcher = Ui.coalesced(owner, work);
    watchers.add(watcher);
    owner.addListener(SWT.Dispose, event -> watchers.remove(watcher));
    watcher.run();
  }

  /** Runs on the UI thread after each change of the project, and of the selection. */
  public static void follow(Widget owner, Runnable onProject, Runnable onSelection) {
    Runnable project = Ui.coalesced(owner, onProject);
    Runnable selection = Ui.coalesced(owner, onSelection);
    Runnable stop =
        analysis()
            .listen(
                new Analysis.Listener() {
                  @Override
                  public void projectChanged() {
                    project.run();
                  }

                  @Override
                  public void selectionChanged() {
                    selection.run();
                  }
                });
    owner.addListener(SWT.Dispose, event -> stop.run());
  }

  private void changed() {
    watchers.forEach(Runnable::run);
  }

  /** Does something in a job of its own, after earlier such jobs; a refusal opens a dialog. */
  public void perform(String name, Consumer<Host> work) {
    Background job = Background.visible(name, transcript::note, Ui::refuse);
    job.setRule(recording);
    job.submit(work);
  }

  /** Runs statements that the mouse has made, and shows them in the console. */
  public void run(String label, String script) {
    perform("Computing", host -> run(label, script, host));
  }

  /** The same, within a job of {@link #perform}. */
  public void run(String label, String script, Host host) {
    analysis.announce(script);
    analysis.record(label, host, transcript::value, recorder -> recorder.run(script));
  }

  /** Opens a plot in a new view. */
  public void plot(String script) {
    run("the new plot", script);
  }

  /** What the console shows. */
  public Transcript transcript() {
    return transcript;
  }

  /** The installed plots by name. */
  public Map<String, PlotSignature> plots() {
    return plots;
  }

  /** The plot that the inspector and the numbers show. */
  public Optional<PlotEntry> activePlot() {
    return analysis.project().plot(activePlot);
  }

  /** Makes a plot the active one. */
  public void activate(String id) {
    activePlot = id;
    chosenVariable = "";
    changed();
  }

  /** The data set or model that was chosen after the active plot, or empty. */
  public String chosenVariable() {
    return chosenVariable;
  }

  /** Notes that the user has chosen a data set or model. */
  public void choose(String variable) {
    chosenVariable = variable;
    changed();
  }

  /**
   * The data set that commands apply to: the chosen one, that of the active plot, or the newest.
   */
  public Optional<String> currentData() {
    List<String> sets = new ArrayList<>(analysis.evaluated().dataSets().keySet());
    Collections.reverse(sets);
    Stream<String> ofPlot =
        activePlot().stream().flatMap(plot -> Calls.names(plot.script()).stream());
    return Stream.of(Stream.of(chosenVariable), ofPlot, sets.stream())
        .flatMap(names -> names)
        .filter(sets::contains)
        .findFirst();
  }

  /** The last good result of a plot. */
  public Optional<PlotResult> result(String id) {
    return Optional.ofNullable(results.get(id));
  }

  /** Notes a plot's result. */
  public void publish(String id, PlotResult result) {
    if (results.put(id, result) != result) {
      changed();
    }
  }

  /** What a drag does. */
  public Gesture.Tool tool() {
    return tool;
  }

  /** Chooses what a drag does. */
  public void setTool(Gesture.Tool chosen) {
    tool = chosen;
  }

  /** How picked rows combine with the selection. */
  public SelectionMode mode() {
    return mode;
  }

  /** Chooses how picked rows combine with the selection. */
  public void setMode(SelectionMode chosen) {
    mode = chosen;
  }

  private static final class Exclusive implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return rule == this;
    }
  }
}
