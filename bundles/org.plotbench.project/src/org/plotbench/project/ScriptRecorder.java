package org.plotbench.project;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowStates;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.Position;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.plot.Figure;
import org.plotbench.project.edit.Calls;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.ScriptRun;

/**
 * Runs a script and records it in a project. What reads data becomes a step that keeps them, also
 * from inside another call; assignments become steps; plots become entries; what only prints is not
 * kept.
 */
public final class ScriptRecorder {
  private final Installation installation;
  private final PlotComputer computer;
  private final Host host;
  private final Consumer<Value> shown;

  /** The user's options when each of this script's plots was called. */
  private final Map<String, Style> styles = new HashMap<>();

  private Project project;
  private Evaluation evaluation;
  private String grid = "";
  private String sharing = "";

  /**
   * Starts from a project and its evaluation.
   *
   * @param shown receives the value of each statement that neither assigns nor draws
   */
  public ScriptRecorder(
      Installation installation,
      Project project,
      Evaluation evaluation,
      PlotComputer computer,
      Host host,
      Consumer<Value> shown) {
    this.installation = installation;
    this.project = project;
    this.evaluation = evaluation;
    this.computer = computer;
    this.host = host;
    this.shown = shown;
  }

  /**
   * Runs all statements; after one that is refused or cancelled, the project has those before it.
   */
  public void run(String script) {
    for (Statement statement : Parser.parse(script)) {
      Project before = project;
      Evaluation evaluatedBefore = evaluation;
      try {
        record(statement.expression());
      } catch (Refusal | CancellationException ended) {
        project = before;
        evaluation = evaluatedBefore;
        throw ended instanceof Refusal refusal
            ? ScriptError.locate(refusal, statement.at())
            : ended;
      }
    }
  }

  /** The project so far. Its new plots spell out the options that the script changed after them. */
  public Project project() {
    return project.mapPlots(
        plot ->
            styles.containsKey(plot.id())
                ? plot.withScript(
                    Calls.keepingOptions(
                        installation, plot.script(), styles.get(plot.id()), project.style()))
                : plot);
  }

  /** The evaluation of the project so far. */
  public Evaluation evaluation() {
    return evaluation;
  }

  private void record(Expr typed) {
    if (typed instanceof Expr.Assignment assignment
        && assignment.target() instanceof Expr.Name
        && loads(assignment.value())) {
      load(assignment.variable(), (Expr.Call) assignment.value());
      return;
    }
    Expr statement =
        Calls.rewrite(typed, part -> loads(part) ? Expr.name(load("", (Expr.Call) part)) : part);
    statement.names().forEach(this::loadSample);
    String function = statement instanceof Expr.Call call ? call.function() : "";
    if (installation.plot(function).isPresent()) {
      plot(statement);
    } else if (function.equals("plmfg") || function.equals("plmframes")) {
      session(host).scope().evaluate(statement);
      grid = statement.children().isEmpty() ? "" : statement.source() + "; ";
      sharing = "";
    } else {
      evaluate(statement, loads(typed));
    }
  }

  private void evaluate(Expr statement, boolean quietly) {
    var watch = new FileWatch(host);
    Session session = session(watch);
    Map<String, Value> before = Map.copyOf(session.variables());
    Value value = session.run(new Statement(statement, Position.NONE));
    Style style = session.get(Options.USER);
    boolean setsOptions = !style.equals(project.style());
    project = project.withStyle(style);
    if (statement instanceof Expr.Assignment assignment) {
      // Its value is kept as a constant, since running it again would touch a file or set options.
      boolean once = watch.touched.get() || setsOptions;
      add(
          Step.of(
              once
                  ? new Expr.Assignment(assignment.target(), value.plain().toExpr(), Position.NONE)
                  : statement),
          session);
      ScriptRun.drawnBy(statement, value).ifPresent(figure -> plot(assignment.value()));
    } else if (value instanceof Figure) {
      plot(statement);
    } else if (value instanceof Value.Null && !watch.touched.get() && !setsOptions) {
      add(Step.of(statement), session);
    } else if (!before.keySet().containsAll(session.variables().keySet())) {
      session.variables().keySet().forEach(this::loadSample);
    } else if (!quietly && !(value instanceof Value.Null)) {
      shown.accept(value);
    }
  }

  private void plot(Expr call) {
    Optional<PlotEntry> shared = project.plot(sharing);
    project =
        shared.isPresent()
            ? project.withScript(sharing, shared.get().script() + "; " + call.source())
            : project.plusPlot(grid + call.source());
    PlotEntry entry = project.plots().get(project.plots().size() - 1);
    sharing = grid.isEmpty() ? "" : entry.id();
    styles.put(entry.id(), project.style());
    try {
      computer.compute(entry, evaluation, project.style(), host);
    } catch (ScriptError error) {
      // The entry's text is the call printed anew, so a position in it means nothing to the user.
      throw ScriptError.locate(
          new Refusal(ScriptError.reasonOf(error), error),
          Calls.matching(entry.script(), error.position(), call));
    }
  }

  private boolean loads(Expr expression) {
    Catalogue catalogue = installation.catalogue();
    return expression instanceof Expr.Call call
        && (catalogue.find(DataReader.POINT, call.function()).isPresent()
            || catalogue
                .find(ScriptFunction.POINT, call.function())
                .flatMap(function -> function.attribute("loads"))
                .isPresent());
  }

  private String load(String wantedName, Expr.Call call) {
    Session session = session(host);
    DataSet data = Types.DATA.convert(session.scope().evaluate(call), call.function());
    BoundCall bound = installation.function(call.function()).orElseThrow().signature().bind(call);
    Optional<String> file =
        bound
            .expression(DataReader.FILE)
            .map(given -> Types.TEXT.convert(session.scope().evaluate(given), "file"));
    if (file.isPresent()) {
      bound =
          bound.with(
              DataReader.FILE,
              new Expr.TextLiteral(
                  host.files().resolve(file.get()).toAbsolutePath().normalize().toString()));
    }
    String name =
        wantedName.isEmpty()
            ? project.freeName(file.map(Reading::nameFor).orElse("result"))
            : wantedName;
    bind(Step.load(name, bound.call(), data));
    return name;
  }

  /** Records data that were read elsewhere, such as in the import dialog. */
  public void bind(Step loaded) {
    Session session = session(host);
    session.bind(loaded.variable(), new Value.Data(Objects.requireNonNull(loaded.loaded())));
    add(loaded, session);
  }

  /** A sample in use becomes a step, so that it is listed, has row states and is saved. */
  private void loadSample(String name) {
    if (!evaluation.variables().containsKey(name)) {
      installation
          .sample(name)
          .ifPresent(
              data ->
                  bind(
                      new Step(
                          Expr.call("data", Expr.name(name)).source(),
                          name,
                          data,
                          RowStates.NONE)));
    }
  }

  private void add(Step step, Session after) {
    int seen = project.steps().size();
    boolean changesDefaults = step.variable().equals("ploptionsDefault");
    project =
        project
            .mapPlots(
                plot -> {
                  boolean affected =
                      styles.containsKey(plot.id())
                          && plot.stepsSeen() == PlotEntry.LATEST
                          && (changesDefaults
                              || Calls.names(plot.script()).contains(step.variable()));
                  sharing = affected && plot.id().equals(sharing) ? "" : sharing;
                  return affected ? new PlotEntry(plot.id(), plot.script(), seen) : plot;
                })
            .plus(step);
    evaluation = evaluation.plus(step, after);
  }

  private Session session(Host sessionHost) {
    return evaluation.session(PlotEntry.LATEST, project.style(), sessionHost);
  }

  /** Notices whether a statement reaches the world outside. */
  private record FileWatch(Host outer, AtomicBoolean touched) implements Host {
    FileWatch(Host outer) {
      this(outer, new AtomicBoolean());
    }

    @Override
    public Notes notes() {
      return outer.notes();
    }

    @Override
    public Progress progress() {
      return outer.progress();
    }

    @Override
    public FileAccess files() {
      touched.set(true);
      return outer.files();
    }
  }
}
