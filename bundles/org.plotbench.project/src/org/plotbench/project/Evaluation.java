package org.plotbench.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowStates;
import org.plotbench.lang.Host;
import org.plotbench.lang.Library;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Options;
import org.plotbench.options.Style;

/**
 * The variables after each step of a project. Immutable once made, so any thread may fork its
 * sessions.
 */
public final class Evaluation {
  private final Session start;
  private final List<Outcome> outcomes;

  /**
   * A step's session before and after its row states are applied; {@code origin} is that of new
   * rows.
   */
  private record Outcome(
      Step step, Session plain, Session stated, @Nullable RowOrigin origin, String failure) {}

  private Evaluation(Session start, List<Outcome> outcomes) {
    this.start = start;
    this.outcomes = outcomes;
  }

  /** The evaluation of no steps. */
  public static Evaluation empty(Library library) {
    return new Evaluation(new Session(library, new Host() {}), List.of());
  }

  /**
   * Evaluates steps, keeping what they share with this evaluation at the start. No file is touched.
   */
  public Evaluation update(List<Step> steps, Host host) {
    List<Outcome> next = new ArrayList<>();
    Host sealed = new SealedHost(host, new Attachments(), false);
    boolean unchanged = true;
    for (Step step : steps) {
      Outcome known = unchanged && next.size() < outcomes.size() ? outcomes.get(next.size()) : null;
      if (known != null && known.step.withStates(step.states()).equals(step)) {
        unchanged = known.step.equals(step);
        next.add(unchanged ? known : stated(step, known.plain, known.origin, known.failure));
      } else {
        unchanged = false;
        next.add(run(step, last(next).fork(sealed), next));
      }
    }
    return new Evaluation(start, next);
  }

  /** This evaluation and one more step, which a session has just run. */
  Evaluation plus(Step step, Session after) {
    List<Outcome> next = new ArrayList<>(outcomes);
    next.add(stated(step, after, newOrigin(step, after, outcomes), ""));
    return new Evaluation(start, next);
  }

  private static Outcome run(Step step, Session session, List<Outcome> earlier) {
    DataSet loaded = step.loaded();
    try {
      if (loaded != null) {
        session.bind(step.variable(), new Value.Data(loaded));
      } else {
        session.run(step.source());
      }
      return stated(step, session, newOrigin(step, session, earlier), "");
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return stated(step, session, null, Failures.describe(e));
    }
  }

  private static @Nullable RowOrigin newOrigin(Step step, Session session, List<Outcome> earlier) {
    if (session.variables().getOrDefault(step.variable(), Value.NULL).plain()
        instanceof Value.Data data) {
      RowOrigin origin = data.set().rows().origin();
      return earlier.stream().anyMatch(outcome -> outcome.origin == origin) ? null : origin;
    }
    return null;
  }

  private static Outcome stated(
      Step step, Session plain, @Nullable RowOrigin origin, String failure) {
    Session stated = plain;
    if (!step.states().equals(RowStates.NONE)
        && plain.variables().getOrDefault(step.variable(), Value.NULL).plain()
            instanceof Value.Data data) {
      stated = plain.fork(plain.host());
      stated.bind(step.variable(), new Value.Data(data.set().withStates(step.states())));
    }
    return new Outcome(step, plain, stated, origin, failure);
  }

  private Session last(List<Outcome> some) {
    return some.isEmpty() ? start : some.get(some.size() - 1).stated;
  }

  /** A new session as it is after so many steps, or after all for {@link PlotEntry#LATEST}. */
  public Session session(int steps, Style style, Host host) {
    Session session =
        last(steps < 0 ? outcomes : outcomes.subList(0, Math.min(steps, outcomes.size())))
            .fork(host);
    session.set(Options.USER, style);
    return session;
  }

  /** The variables after all steps. */
  public Map<String, Value> variables() {
    return last(outcomes).variables();
  }

  /** The data sets after all steps. */
  public Map<String, DataSet> dataSets() {
    Map<String, DataSet> sets = new LinkedHashMap<>();
    variables()
        .forEach(
            (name, value) -> {
              if (value.plain() instanceof Value.Data data) {
                sets.put(name, data.set());
              }
            });
    return sets;
  }

  /** The names of the models, which are the values that offer plots of their own. */
  public List<String> models() {
    return variables().entrySet().stream()
        .filter(
            entry ->
                entry.getValue() instanceof Value.Custom custom
                    && !custom.plots(Expr.name(entry.getKey())).isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why each step that failed did so. */
  public Map<Step, String> failures() {
    Map<Step, String> failures = new LinkedHashMap<>();
    outcomes.stream()
        .filter(outcome -> !outcome.failure.isEmpty())
        .forEach(outcome -> failures.put(outcome.step, outcome.failure));
    return failures;
  }

  /** The place of the step that brought some rows into being, and holds their states. */
  public OptionalInt stepOf(RowOrigin origin) {
    return IntStream.range(0, outcomes.size())
        .filter(index -> outcomes.get(index).origin == origin)
        .findFirst();
  }
}
