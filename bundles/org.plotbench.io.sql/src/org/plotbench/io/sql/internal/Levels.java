package org.plotbench.io.sql.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;

/** Numbers the distinct texts of a column as they come. */
final class Levels {
  private static final int LONGEST_CELL = 16 << 20;
  private static final int BYTES_PER_ENTRY = 100;
  private static final int BYTES_PER_CHECK = 1 << 20;

  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private long unchecked;

  /** The code of a text; -1 for null. */
  int code(@Nullable String text) {
    if (text == null) {
      return -1;
    }
    int code = codes.getOrDefault(text, -1);
    return code >= 0 ? code : add(text);
  }

  private int add(String text) {
    if (text.length() > LONGEST_CELL) {
      throw new Refusal("A cell is longer than 16 MB, which is the limit.");
    }
    unchecked += BYTES_PER_ENTRY + text.length();
    if (unchecked > BYTES_PER_CHECK) {
      // Sorting the levels takes room too.
      Memory.require(BYTES_PER_CHECK + 24.0 * codes.size(), "The text of a column");
      unchecked = 0;
    }
    codes.put(text, codes.size());
    return codes.size() - 1;
  }

  /** The column of the first of some codes, with its levels composed and in code-point order. */
  FactorColumn column(int[] found, int rows) {
    String[] texts =
        codes.keySet().stream()
            .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC))
            .toArray(String[]::new);
    codes.clear();
    List<String> levels =
        Arrays.stream(texts).sorted(FactorColumn.CODE_POINT_ORDER).distinct().toList();
    int[] recode =
        Arrays.stream(texts)
            .mapToInt(text -> Collections.binarySearch(levels, text, FactorColumn.CODE_POINT_ORDER))
            .toArray();
    return FactorColumn.generate(levels, rows, row -> found[row] < 0 ? -1 : recode[found[row]])
        .withPlainText(true);
  }
}
