package org.plotbench.io.internal.columns;

import java.util.Arrays;
import java.util.List;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.Missing;

/**
 * Gathers a column as text. Each chunk numbers its own cells and then merges them into the column's
 * dictionary, whose order depends on timing only until the levels are sorted.
 */
final class TextCollector implements Collector {
  private static final int NARROW_CODES = 256;

  private final int rows;
  private ByteDictionary dictionary = new ByteDictionary(0);
  // The codes are in the first array until they outgrow a byte.
  private byte[] narrow;
  private int[] wide = {};

  TextCollector(int rows) {
    this.rows = rows;
    this.narrow = new byte[rows];
  }

  @Override
  public Part part(int firstRow, int count) {
    return new Part() {
      private final ByteDictionary own = new ByteDictionary(count);
      private final int[] codes = new int[count];

      @Override
      public void add(int row, byte[] bytes, int from, int to, boolean quoted) {
        codes[row] = own.code(bytes, from, to, quoted);
      }

      @Override
      public void finish() {
        merge(own, codes, firstRow);
      }
    };
  }

  private synchronized void merge(ByteDictionary own, int[] codes, int firstRow) {
    int[] shared = new int[own.size()];
    for (int code = 0; code < shared.length; code++) {
      shared[code] = dictionary.code(own, code);
    }
    if (dictionary.size() > NARROW_CODES) {
      widen();
      for (int row = 0; row < codes.length; row++) {
        wide[firstRow + row] = shared[codes[row]];
      }
    } else {
      for (int row = 0; row < codes.length; row++) {
        narrow[firstRow + row] = (byte) shared[codes[row]];
      }
    }
  }

  private void widen() {
    if (wide.length == 0) {
      wide = new int[Memory.requireArray(rows, Integer.BYTES, "A column of text")];
      for (int row = 0; row < rows; row++) {
        wide[row] = narrow[row] & 0xFF;
      }
      narrow = new byte[0];
    }
  }

  /** The column; a quoted NA is text unless the writer {@code quotesEverything}. */
  FactorColumn result(Missing missing, boolean quotesEverything) {
    String[] texts = texts(missing, quotesEverything);
    dictionary = new ByteDictionary(0);
    String[] levels = sortedLevels(texts);
    int[] recode = new int[texts.length];
    Parallel.forChunks(
        texts.length,
        (from, to) -> {
          for (int code = from; code < to; code++) {
            recode[code] =
                Math.max(
                    -1, Arrays.binarySearch(levels, texts[code], FactorColumn.CODE_POINT_ORDER));
          }
        });
    if (levels.length > Byte.MAX_VALUE) {
      widen();
    }
    Parallel.forChunks(rows, (from, to) -> recode(recode, from, to));
    return (wide.length == 0
            ? FactorColumn.of(List.of(levels), narrow)
            : FactorColumn.of(List.of(levels), wide))
        .withPlainText(true);
  }

  private void recode(int[] recode, int from, int to) {
    if (wide.length == 0) {
      for (int row = from; row < to; row++) {
        narrow[row] = (byte) recode[narrow[row] & 0xFF];
      }
    } else {
      for (int row = from; row < to; row++) {
        wide[row] = recode[wide[row]];
      }
    }
  }

  /** The level of each code; empty for a missing one. */
  private String[] texts(Missing missing, boolean quotesEverything) {
    Memory.require(dictionary.bytesAsStrings(), "The text of a column");
    String[] texts = new String[dictionary.size()];
    Parallel.forChunks(
        texts.length,
        (from, to) -> {
          for (int code = from; code < to; code++) {
            // Quotes around every cell say nothing about the blanks within them either.
            String text =
                quotesEverything ? CellText.strip(dictionary.text(code)) : dictionary.text(code);
            boolean country = text.equals("NA") && dictionary.isQuoted(code) && !quotesEverything;
            texts[code] = missing.matches(text) && !country ? "" : CellText.level(text);
          }
        });
    return texts;
  }

  private static String[] sortedLevels(String[] texts) {
    String[] sorted = texts.clone();
    if (sorted.length > Parallel.CHUNK) {
      Arrays.parallelSort(sorted, FactorColumn.CODE_POINT_ORDER);
    } else {
      Arrays.sort(sorted, FactorColumn.CODE_POINT_ORDER);
    }
    int count = 0;
    for (String text : sorted) {
      if (!text.isEmpty() && (count == 0 || !text.equals(sorted[count - 1]))) {
        sorted[count++] = text;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
