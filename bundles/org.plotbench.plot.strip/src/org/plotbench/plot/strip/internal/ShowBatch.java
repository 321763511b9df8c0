package org.plotbench.plot.strip.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.strip.internal.lanes.StripChart;
import org.plotbench.plot.strip.internal.listing.ListValues;

/**
 * {@code showbatch}: the display that suits the size of a batch, after Ihaka, "Displaying a Simple
 * Batch of Numbers".
 */
public final class ShowBatch implements Plot {
  private static final int MOST_LISTED = 20;
  private static final Set<String> FOR_THE_CHART =
      Set.of("col", "pch", "cex", "xlim", "ylim", "jitter", "thin", "vertical", "expand");
  private static final Parameter<Value> X =
      Parameter.required("x", Batch.TYPE, "The numbers; values ~ group always gives a strip chart.")
          .labelled("Values");

  @Override
  public PlotSignature signature() {
    return StripChart.declareLanes(
            ListValues.declareTable(
                PlotSignature.of(
                        "Batch of numbers",
                        "Lists up to twenty numbers, and shows more as a textured strip chart.")
                    .family("strip")
                    .positional(X, Parameter.DATA)))
        .options(
            List.of(
                StripOptions.COLUMNS,
                StripOptions.JITTER,
                StripOptions.THIN,
                StripOptions.VERTICAL,
                StripOptions.EXPAND))
        .example("Rainfall of 70 cities", "showbatch(precip, data=precip)")
        .suggest(
            Suggestion.of(
                "Batch of numbers", 15, "showbatch({1}, data={data})", Suggestion.Role.NUMBER))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Batch batch = Batch.of(call, X);
    if (batch.size() > MOST_LISTED || batch.grouping().isPresent()) {
      return StripChart.figure(call, batch, "textured").build();
    }
    call.arguments().call().call().arguments().stream()
        .map(Expr.Argument::name)
        .filter(FOR_THE_CHART::contains)
        .forEach(name -> call.notes().add(name + " has no effect, as so few values are listed."));
    return ListValues.figure(call, batch, Optional.empty());
  }
}
