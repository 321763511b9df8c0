package org.plotbench.io.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Progress;
import org.plotbench.io.internal.bytes.Bytes;

/**
 * The rows of a text, counted and cut into stretches that can be parsed independently. Each stretch
 * is first scanned on the guess that its first line starts a record. The guess fails only after a
 * line break in quotes, and that stretch is then scanned again from where the one before it ended.
 */
public final class Chunks {
  private static final int SIZE = 1 << 20;

  /**
   * A stretch of whole records.
   *
   * @param rows those with content
   * @param gaps the empty ones before its last row
   * @param lastGaps the empty ones after it
   */
  private record Scan(long start, long end, int rows, int gaps, int lastGaps) {}

  /** A stretch whose first row has the number {@code firstRow}, from 0. */
  public record Chunk(long start, int firstRow, int rows) {}

  private final Bytes text;
  private final char separator;
  private final List<Chunk> all = new ArrayList<>();
  private int rows;
  private long emptyRows;

  /** Scans a text from the start of a record on. */
  public Chunks(Bytes text, char separator, long start) {
    this.text = text;
    this.separator = separator;
    List<Optional<Scan>> guesses =
        Parallel.map(
            (int) ((text.size() - start + SIZE - 1) / SIZE),
            index ->
                index == 0
                    ? Optional.of(scan(new Records(text, separator, start), start + SIZE))
                    : guess(start + (long) index * SIZE));
    long position = start;
    long pendingGaps = 0;
    for (int index = 0; index < guesses.size(); index++) {
      Progress.checkCancelled();
      Optional<Scan> guess = guesses.get(index);
      Scan scan =
          guess.isPresent() && guess.get().start() == position
              ? guess.get()
              : scan(new Records(text, separator, position), start + (index + 1L) * SIZE);
      if (scan.rows() > 0) {
        all.add(new Chunk(position, rows, scan.rows()));
        rows = Memory.requireArray((double) rows + scan.rows(), 0, "The table");
        emptyRows += pendingGaps + scan.gaps();
        pendingGaps = 0;
      }
      pendingGaps += scan.lastGaps();
      position = scan.end();
    }
  }

  private Optional<Scan> guess(long from) {
    try {
      Records records = new Records(text, separator, from - 1).givingUpAfter(SIZE);
      records.skipLine();
      return Optional.of(scan(records, from + SIZE));
    } catch (Flaw perhapsOnlyOfTheGuess) {
      return Optional.empty();
    }
  }

  private static Scan scan(Records records, long until) {
    long start = records.end();
    int rows = 0;
    int gaps = 0;
    int lastGaps = 0;
    while (records.end() < until && records.hasNext()) {
      if (records.skip()) {
        rows++;
        gaps += lastGaps;
        lastGaps = 0;
      } else {
        lastGaps++;
      }
    }
    return new Scan(start, records.end(), rows, gaps, lastGaps);
  }

  public List<Chunk> all() {
    return all;
  }

  public int rows() {
    return rows;
  }

  /** The number of empty rows before the last row. */
  public long emptyRows() {
    return emptyRows;
  }

  /** A cursor before the first row of a chunk. */
  public Records open(Chunk chunk) {
    return new Records(text, separator, chunk.start());
  }

  /** Up to {@code most} rows from the one with this number on. */
  public List<Row> read(int first, int most) {
    List<Row> read = new ArrayList<>();
    for (Chunk chunk : all) {
      if (first >= chunk.firstRow() && first < chunk.firstRow() + chunk.rows()) {
        Records records = open(chunk);
        for (int row = chunk.firstRow(); row < first && records.hasNext(); ) {
          row += records.skip() ? 1 : 0;
        }
        Row.collect(records, most, read);
      }
    }
    return read;
  }
}
