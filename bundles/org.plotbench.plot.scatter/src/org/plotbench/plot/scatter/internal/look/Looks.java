package org.plotbench.plot.scatter.internal.look;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.graphics.Symbol;
import org.plotbench.lang.TextTable;
import org.plotbench.options.ColourSpec;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.stats.OrderStatistics;

/** The colour, symbol, size and label that the row arguments give each row. */
public final class Looks {
  private final PlotData data;
  private final Coding<ColourSpec> colours;
  private final Coding<Symbol> symbols;
  private final int[] pairOf;
  private final List<Pair> pairs = new ArrayList<>();
  private final @Nullable Column sizes;
  private final double medianSize;
  private final double largestSize;
  private final @Nullable Column labels;

  /**
   * A colour and a symbol that occur together.
   *
   * @param colour as it was written
   * @param symbol the symbol
   */
  public record Pair(ColourSpec colour, Symbol symbol) {}

  public Looks(PlotData data) {
    this.data = data;
    colours = Coding.colours(data);
    symbols = Coding.symbols(data);
    pairOf = new int[colours.styles().size() * symbols.styles().size()];
    Arrays.fill(pairOf, -1);
    // Only the pairs that occur, since the painter of a crowd counts each look on a grid of its
    // own.
    for (int position = 0, end = colours.isUniform() && symbols.isUniform() ? 1 : data.size();
        position < end;
        position++) {
      if (pairOf[key(position)] < 0) {
        pairOf[key(position)] = pairs.size();
        pairs.add(
            new Pair(
                colours.styles().get(colours.indexAt(position)),
                symbols.styles().get(symbols.indexAt(position))));
      }
    }
    Optional<Column> given = data.find(RowArguments.SIZE).map(Variable::column);
    sizes = given.orElse(null);
    medianSize =
        given
            .map(
                column ->
                    OrderStatistics.of(
                            column.size(),
                            position ->
                                column.number(position) > 0 ? column.number(position) : Double.NaN)
                        .median())
            .orElse(1.0);
    largestSize = data.options().get(ScatterOptions.LARGEST_SIZE);
    Optional<Column> texts =
        data.find(RowArguments.LABEL)
            .map(Variable::column)
            .filter(
                column ->
                    !(column instanceof LogicalColumn wanted
                        && wanted.size() == 1
                        && !wanted.isTrue(0)));
    labels = texts.isPresent() ? texts.get() : null;
  }

  private int key(int position) {
    return colours.indexAt(position) * symbols.styles().size() + symbols.indexAt(position);
  }

  public PlotData data() {
    return data;
  }

  /** The pairs that occur, as one of several y has them. */
  public List<Pair> pairs(PlotVariable y) {
    boolean ownSymbols = data.find(RowArguments.SYMBOL).isPresent();
    return y.look()
        .map(
            look ->
                pairs.stream()
                    .map(
                        pair -> new Pair(look.colour(), ownSymbols ? pair.symbol() : look.symbol()))
                    .toList())
        .orElse(pairs);
  }

  /** A row's place in {@link #pairs}. */
  public int pairAt(int position) {
    return pairs.size() == 1 ? 0 : pairOf[key(position)];
  }

  public boolean hasSeveralColours() {
    return pairs.stream().map(Pair::colour).distinct().count() > 1;
  }

  public boolean hasSizes() {
    return sizes != null;
  }

  public double sizeFactor(int position) {
    Column column = sizes;
    return column == null ? 1 : factorOf(column.number(position));
  }

  double factorOf(double size) {
    if (!Double.isFinite(size)) {
      return 1;
    }
    return size == 0 ? 0 : Math.min(Math.sqrt(size / medianSize), largestSize);
  }

  double valueOfLargestSize() {
    return medianSize * largestSize * largestSize;
  }

  public boolean hasLabels() {
    return labels != null;
  }

  /** A row's text of {@code plab}, which may be empty; without that argument, its name. */
  public String label(int position) {
    Column column = labels;
    int index = column != null && column.size() == 1 ? 0 : position;
    if (column == null || column instanceof LogicalColumn && column.number(index) == 1) {
      return data.rows().origin().name(data.rows().row(position));
    }
    return column.isMissing(index) || column instanceof LogicalColumn
        ? ""
        : TextTable.cell(column, index);
  }

  /** Whether {@link #label} is not empty, without making the text. */
  public boolean hasLabel(int position) {
    Column column = labels;
    if (column == null) {
      return true;
    }
    int index = column.size() == 1 ? 0 : position;
    return column instanceof LogicalColumn
        ? column.number(index) == 1
        : !column.isMissing(index)
            && !(column instanceof FactorColumn && column.text(index).isBlank());
  }

  /** The coded values of a row, each after a comma, for its tooltip. */
  public String describe(int position, Set<String> shown) {
    Set<String> said = new HashSet<>(shown);
    return Stream.of(
            RowArguments.GROUP, RowArguments.COLOUR, RowArguments.SYMBOL, RowArguments.SIZE)
        .flatMap(argument -> data.find(argument).stream())
        .filter(variable -> variable.column().size() > 1 && said.add(variable.name()))
        .map(variable -> ", " + variable.describe(position))
        .collect(Collectors.joining());
  }

  Coding<ColourSpec> colours() {
    return colours;
  }

  Coding<Symbol> symbols() {
    return symbols;
  }
}
