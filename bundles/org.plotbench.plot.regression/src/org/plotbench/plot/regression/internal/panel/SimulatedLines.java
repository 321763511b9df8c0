package org.plotbench.plot.regression.internal.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.data.TableBuilder;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.regression.internal.residual.ResidualSet;
import org.plotbench.plot.regression.internal.residual.Simulator;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * Collects what the panels want of the simulations, so that each is made once and serves them all.
 */
final class SimulatedLines {
  private final Assessment assessment;
  private final Simulator simulator;
  private final List<Request> requests = new ArrayList<>();
  private final Map<ScatterPanel, List<Curve>> lines =
      new TreeMap<>(Comparator.comparingInt(ScatterPanel::number));

  private record Request(ScatterPanel panel, boolean normal, Function<ResidualSet, Curve> line) {}

  SimulatedLines(Assessment assessment) {
    this.assessment = assessment;
    simulator = new Simulator(assessment);
  }

  void requestSmooths(
      ScatterPanel panel,
      Function<Residuals, IntToDoubleFunction> values,
      DoubleUnaryOperator back) {
    IntToDoubleFunction x = panel.drawnX(panel.y());
    boolean againstFit = x == assessment.fitted() && panel.rows() == assessment.all();
    simulator
        .series(panel.rows(), x)
        .ifPresent(
            series ->
                requests.add(
                    new Request(
                        panel,
                        false,
                        residuals -> {
                          IntToDoubleFunction y = values.apply(residuals);
                          return panel.vertices(
                              (againstFit && y == residuals.raw()
                                      ? residuals.smooth().orElseThrow()
                                      : series.fit(y))
                                  .map(back));
                        })));
  }

  void requestLines(ScatterPanel panel, Function<Residuals, Curve> line) {
    requests.add(
        new Request(panel, assessment.model().kind() == FittedModel.Kind.LINEAR, line::apply));
  }

  void add(ScatterPanel panel, Curve line) {
    lines.computeIfAbsent(panel, key -> new ArrayList<>()).add(line);
    panel.addPaleCurve(panel.y(), line);
  }

  /** Forgets a panel that has failed. */
  void drop(ScatterPanel panel) {
    requests.removeIf(request -> request.panel == panel);
    lines.remove(panel);
  }

  void run(int count, Progress progress) {
    for (boolean normal : List.of(false, true)) {
      List<Request> batch = requests.stream().filter(request -> request.normal == normal).toList();
      if (batch.isEmpty()) {
        continue;
      }
      List<List<Optional<Curve>>> found =
          simulator.run(
              count,
              normal,
              residuals -> batch.stream().map(request -> answer(request, residuals)).toList(),
              progress);
      for (List<Optional<Curve>> simulation : found) {
        IntStream.range(0, batch.size())
            .forEach(
                index ->
                    simulation.get(index).ifPresent(line -> add(batch.get(index).panel, line)));
      }
      if (found.size() < count) {
        assessment
            .data()
            .notes()
            .add(
                "Only "
                    + found.size()
                    + " of "
                    + Notes.count(count, "simulation")
                    + " could be fitted.");
      }
    }
    requests.clear();
  }

  private Optional<Curve> answer(Request request, ResidualSet residuals) {
    try {
      return Optional.of(request.line.apply(residuals));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      assessment
          .data()
          .notes()
          .add(
              "Panel "
                  + request.panel.number()
                  + " lacks simulated lines: "
                  + (e instanceof Refusal ? e.getMessage() : e));
      return Optional.empty();
    }
  }

  int count(ScatterPanel panel) {
    return lines.getOrDefault(panel, List.of()).size();
  }

  DataSet table() {
    var table = new TableBuilder("panel", "sim", "x", "y");
    lines.forEach(
        (panel, curves) -> {
          for (int number = 0; number < curves.size(); number++) {
            Curve curve = curves.get(number);
            for (int vertex = 0; vertex < curve.x().length; vertex++) {
              table
                  .add(panel.number())
                  .add(number + 1)
                  .add(curve.x()[vertex])
                  .add(curve.y()[vertex]);
            }
          }
        });
    return table.build();
  }
}
