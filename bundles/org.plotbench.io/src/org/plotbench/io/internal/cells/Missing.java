package org.plotbench.io.internal.cells;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The cells that stand for a missing value. */
public final class Missing {
  /** Empty cells and NA. */
  public static final Missing USUAL = new Missing(List.of("NA"));

  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "NA", "N/A", "NULL", "NAN", "-NAN", ".", "-", "–", "—", "#N/A", "#DIV/0!", "#VALUE!",
          "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");
  private static final int LONGEST_PLACEHOLDER = 7;

  private final List<String> words;
  private final byte[][] encoded;

  /** Empty cells and these words. */
  public Missing(List<String> words) {
    this.words = words;
    this.encoded = new byte[words.size()][];
    for (int index = 0; index < encoded.length; index++) {
      encoded[index] = words.get(index).getBytes(StandardCharsets.UTF_8);
    }
  }

  public List<String> words() {
    return words;
  }

  /** Whether a cell is missing in a column of any type. */
  public boolean matches(String cell) {
    return cell.isEmpty() || words.contains(cell);
  }

  /** Likewise for a cell's bytes. */
  public boolean matches(byte[] bytes, int from, int to) {
    for (byte[] word : encoded) {
      if (word.length == to - from && Arrays.equals(word, 0, word.length, bytes, from, to)) {
        return true;
      }
    }
    return from == to;
  }

  /** Whether a cell is missing in a column that is not text. */
  public static boolean isPlaceholder(String cell) {
    String bare = CellText.strip(cell);
    return bare.isEmpty()
        || bare.length() <= LONGEST_PLACEHOLDER
            && PLACEHOLDERS.contains(bare.toUpperCase(Locale.ROOT));
  }

  /** The cells that are present in a column that is not text. */
  public List<String> present(List<String> cells) {
    List<String> present = new ArrayList<>();
    for (String cell : cells) {
      if (!isPlaceholder(cell) && !matches(cell)) {
        present.add(cell);
      }
    }
    return present;
  }
}
