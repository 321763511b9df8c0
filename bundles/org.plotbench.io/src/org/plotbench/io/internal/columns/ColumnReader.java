package org.plotbench.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.Parallel;
import org.plotbench.io.internal.cells.CellFormat;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.DecimalMark;
import org.plotbench.io.internal.cells.LogicalCells;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.cells.Typing;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.io.internal.layout.Layout;
import org.plotbench.io.internal.records.Row;

/**
 * Reads the columns of a table. A sample suggests each column's format, and one pass parses all
 * rows in it. A column with a cell that does not fit is read again as text and judged by all its
 * levels, so the sample decides the speed and not the result.
 */
public final class ColumnReader {
  private final Body body;
  private final Hints hints;
  private final char separator;
  private final List<CellType> types;
  private final boolean quotesEverything;
  private final List<List<String>> samples = new ArrayList<>();
  private final SortedMap<Integer, Parsed> columns = new TreeMap<>();
  private DecimalMark mark;

  /** Reads a column of the given type from each place of the rows. */
  public ColumnReader(Body body, Layout layout, char separator, Hints hints, List<CellType> types) {
    this.body = body;
    this.hints = hints;
    this.separator = separator;
    this.types = types;
    this.quotesEverything = layout.quotesEverything();
    List<Row> sample = body.sample();
    for (int place = 0; place < types.size(); place++) {
      samples.add(types.get(place).isText() ? List.of() : Row.column(sample, place));
    }
    mark =
        hints.mark().isPresent()
            ? new DecimalMark(hints.mark().get(), "")
            : DecimalMark.of(samples, separator);
    read();
    if (hints.mark().isEmpty() && sample.size() != body.rows()) {
      reconsiderMark();
    }
    columns.replaceAll(this::typed);
  }

  public List<Parsed> columns() {
    return List.copyOf(columns.values());
  }

  public DecimalMark mark() {
    return mark;
  }

  public Typing typing() {
    return new Typing(mark.mark(), hints.dates(), hints.missing());
  }

  /** Cells beyond the sample may show that the mark is the other one. */
  private void reconsiderMark() {
    List<List<String>> evidence = new ArrayList<>(samples);
    boolean more = false;
    for (int place = 0; place < types.size(); place++) {
      if (!types.get(place).isText()
          && columns.get(place).column() instanceof FactorColumn text
          && text.levels().stream().anyMatch(Numeral::isNumber)) {
        evidence.set(place, text.levels());
        more = true;
      }
    }
    char assumed = mark.mark();
    mark = more ? DecimalMark.of(evidence, separator) : mark;
    if (mark.mark() != assumed) {
      read();
    }
  }

  private void read() {
    columns.clear();
    SortedMap<Integer, Collector> collectors = firstCollectors();
    while (!collectors.isEmpty()) {
      body.collect(collectors);
      for (var entry : collectors.entrySet()) {
        if (entry.getValue() instanceof TextCollector text) {
          columns.put(entry.getKey(), Parsed.text(text.result(hints.missing(), quotesEverything)));
        } else if (entry.getValue() instanceof ValueCollector values) {
          values.result().ifPresent(parsed -> columns.put(entry.getKey(), parsed));
        }
      }
      collectors.keySet().removeAll(columns.keySet());
      collectors.replaceAll((place, failed) -> new TextCollector(body.rows()));
    }
  }

  private SortedMap<Integer, Collector> firstCollectors() {
    List<Optional<CellFormat>> formats = new ArrayList<>();
    double bytes = 0;
    for (int place = 0; place < types.size(); place++) {
      // Logicals have few spellings, and take less memory as text.
      formats.add(
          typing()
              .format(samples.get(place), types.get(place))
              .filter(format -> !(format instanceof LogicalCells)));
      bytes += (formats.get(place).isPresent() ? Double.BYTES : 1.0) * body.rows();
    }
    Memory.require(
        bytes,
        "A table of "
            + Notes.count(body.rows(), "row")
            + " and "
            + Notes.count(types.size(), "column"));
    SortedMap<Integer, Collector> collectors = new TreeMap<>();
    // Fresh memory is slow to touch, so the columns are made on all cores.
    Parallel.<Collector>map(
            formats.size(),
            place ->
                formats.get(place).isPresent()
                    ? new ValueCollector(
                        formats.get(place).get(), hints.missing(), separator, body.rows())
                    : new TextCollector(body.rows()))
        .forEach(collector -> collectors.put(collectors.size(), collector));
    return collectors;
  }

  private Parsed typed(int place, Parsed parsed) {
    if (!(parsed.column() instanceof FactorColumn text)) {
      return parsed;
    }
    Optional<CellFormat> format = typing().format(text.levels(), types.get(place));
    return format.isPresent()
        ? Parsed.converted(text, format.get(), hints.missing())
        : Parsed.text(text.withPlainText(types.get(place) != CellType.FACTOR));
  }
}
