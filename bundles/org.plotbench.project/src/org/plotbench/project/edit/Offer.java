package org.plotbench.project.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;

/**
 * A plot that suits some columns.
 *
 * @param title its name in menus
 * @param call its call
 */
public record Offer(String title, String call) {
  /** What the installed plots offer for columns of a data set, the best first. */
  public static List<Offer> forColumns(
      Collection<PlotSignature> plots, String dataName, DataSet data, List<String> columns) {
    return plots.stream()
        .flatMap(plot -> plot.suggestions().stream())
        .sorted(Comparator.comparingInt(Suggestion::merit).reversed())
        .flatMap(
            suggestion ->
                suggestion
                    .callFor(dataName, data, columns)
                    .map(call -> new Offer(suggestion.title(), call))
                    .stream())
        .toList();
  }

  /**
   * What suits a whole data set: the plots of its first few numbers, or else of its first factors.
   */
  public static List<Offer> forDataSet(
      Collection<PlotSignature> plots, String dataName, DataSet data) {
    Function<ColumnType, List<String>> first =
        type ->
            data.names().stream()
                .filter(name -> data.column(name).type() == type)
                .limit(type == ColumnType.NUMBER ? 5 : 3)
                .toList();
    List<String> numbers = first.apply(ColumnType.NUMBER);
    List<String> factors = first.apply(ColumnType.FACTOR);
    return Stream.of(
            numbers.size() > 1
                ? numbers
                : Stream.concat(numbers.stream(), factors.stream()).toList(),
            numbers,
            factors)
        .map(columns -> forColumns(plots, dataName, data, columns))
        .filter(offers -> !offers.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The best call that a plot offers for the first columns that fill its roles. */
  public static Optional<String> onFirstColumns(PlotSignature plot, String dataName, DataSet data) {
    return plot.suggestions().stream()
        .sorted(
            Comparator.comparingInt((Suggestion each) -> each.roles().size())
                .thenComparingInt(each -> -each.merit()))
        .flatMap(
            suggestion ->
                suggestion.callFor(dataName, data, suggestion.firstColumns(data)).stream())
        .findFirst();
  }

  /** What a model offers. */
  public static List<Offer> forModel(String name, Value value) {
    return value instanceof Value.Custom model
        ? model.plots(Expr.name(name)).stream()
            .map(plot -> new Offer(plot.title(), plot.script()))
            .toList()
        : List.of();
  }
}
