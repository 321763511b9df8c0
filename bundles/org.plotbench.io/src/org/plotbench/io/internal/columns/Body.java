package org.plotbench.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.plotbench.data.Notes;
import org.plotbench.data.Parallel;
import org.plotbench.data.Refusal;
import org.plotbench.io.internal.layout.Layout;
import org.plotbench.io.internal.records.Chunks;
import org.plotbench.io.internal.records.Flaw;
import org.plotbench.io.internal.records.Records;
import org.plotbench.io.internal.records.Row;

/** The rows of data, over which passes are made. */
public final class Body {
  private static final int MOST_SAMPLED_CELLS = 200_000;

  private final Chunks chunks;
  private final Layout layout;
  private final int rows;
  private final DoubleConsumer progress;
  private final AtomicInteger shortRows = new AtomicInteger();
  private final AtomicLong firstShortRow = new AtomicLong(Long.MAX_VALUE);

  /**
   * The first {@code rows} rows of some chunks; {@code progress} hears the share that is done of
   * each pass.
   */
  public Body(Chunks chunks, Layout layout, int rows, DoubleConsumer progress) {
    this.chunks = chunks;
    this.layout = layout;
    this.rows = rows;
    this.progress = progress;
  }

  public int rows() {
    return rows;
  }

  public int shortRows() {
    return shortRows.get();
  }

  public long firstShortRow() {
    return firstShortRow.get();
  }

  /** Where a row starts. */
  public long position(int row) {
    return chunks.read(row, 1).get(0).position();
  }

  /** Rows from the start, the middle and the end, since sorted data change as they go on. */
  List<Row> sample() {
    List<Row> sample =
        new ArrayList<>(
            layout.sample().subList(0, Math.min(rows, Math.min(40, layout.sample().size()))));
    List<Chunks.Chunk> all = chunks.all();
    for (int part = 1;
        part <= 8 && all.size() > 1 && sample.size() * layout.width() < MOST_SAMPLED_CELLS;
        part++) {
      int first = all.get((all.size() - 1) * part / 8).firstRow();
      sample.addAll(chunks.read(first, Math.min(10, rows - first)));
    }
    return sample;
  }

  /** Hands the cells at each place of a row to that place's collector. */
  void collect(SortedMap<Integer, ? extends Collector> collectors) {
    int[] places = new int[collectors.size()];
    int next = 0;
    for (int place : collectors.keySet()) {
      places[next++] = place;
    }
    List<Collector> targets = List.copyOf(collectors.values());
    int leastWidth = rows == 0 ? 0 : layout.leastWidth();
    var done = new AtomicInteger();
    shortRows.set(0);
    Parallel.forEach(
        chunks.all().size(),
        index -> {
          Chunks.Chunk chunk = chunks.all().get(index);
          int count = Math.max(0, Math.min(chunk.rows(), rows - chunk.firstRow()));
          var parts = new Collector.Part[places.length];
          for (int part = 0; part < parts.length; part++) {
            parts[part] = targets.get(part).part(chunk.firstRow(), count);
          }
          Records records = chunks.open(chunk);
          for (int row = 0; row < count; row++) {
            if (places.length < layout.width() || !records.nextInto(parts, row)) {
              collectRow(records, row, places, parts, leastWidth);
            }
          }
          for (Collector.Part part : parts) {
            part.finish();
          }
          progress.accept((double) done.incrementAndGet() / chunks.all().size());
        });
  }

  private void collectRow(
      Records records, int row, int[] places, Collector.Part[] parts, int leastWidth) {
    if (!records.nextFilled()) {
      throw new Refusal("It changed while it was being read.");
    }
    int count = records.count();
    if (count < leastWidth) {
      shortRows.incrementAndGet();
      firstShortRow.accumulateAndGet(records.position(), Math::min);
    } else if (!records.isEmptyFrom(layout.width())) {
      throw new Flaw(
          records.position(),
          "There are "
              + count
              + " cells on %s, but the table has "
              + Notes.count(layout.width(), "column")
              + ". Put quotes around text that contains the separator, or give sep or skip.");
    }
    byte[] bytes = records.bytes();
    for (int part = 0; part < parts.length; part++) {
      int place = places[part];
      if (place < count) {
        parts[part].add(
            row, bytes, records.from(place), records.to(place), records.isQuoted(place));
      } else {
        parts[part].add(row, bytes, 0, 0, false);
      }
    }
  }
}
