package org.plotbench.io.internal.layout;

import java.util.List;
import java.util.regex.Pattern;
import org.plotbench.io.internal.cells.Typing;
import org.plotbench.io.internal.records.Chunks;
import org.plotbench.io.internal.records.Row;

/** Remarks below a table, such as its source, which an empty line sets apart from the data. */
public final class Footnotes {
  private static final int MOST_LINES = 30;
  private static final int FEWEST_WORDS = 3;
  private static final Pattern INTRODUCTION =
      Pattern.compile("(?is)(source|note|footnote|quelle|fuente|fonte)s? ?:.*");

  private Footnotes() {}

  /** The footnotes among the first so many rows of a table with so many columns. */
  public static List<Row> of(Chunks chunks, int rows, int width) {
    if (width < 2 || rows < 2 || !isRemark(chunks.read(rows - 1, 1).get(0))) {
      return List.of();
    }
    // The first row that is read cannot tell what is above it, and there must be data left.
    int first = Math.max(0, rows - MOST_LINES - 1);
    List<Row> last = chunks.read(first, rows - first);
    int start = last.size();
    for (int index = last.size() - 1;
        index > 0 && first + last.size() == rows && isRemark(last.get(index));
        index--) {
      start = last.get(index).afterGap() ? index : start;
    }
    return last.subList(start, last.size());
  }

  private static boolean isRemark(Row row) {
    String text = row.cell(0);
    return INTRODUCTION.matcher(text).matches()
        || row.filled() == 1
            && !Typing.isValue(text)
            && (text.startsWith("#")
                || text.startsWith("*")
                || text.split(" ", FEWEST_WORDS).length == FEWEST_WORDS);
  }
}
