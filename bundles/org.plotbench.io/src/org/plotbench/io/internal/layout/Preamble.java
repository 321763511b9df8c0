package org.plotbench.io.internal.layout;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.plotbench.data.Progress;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.records.Records;
import org.plotbench.io.internal.records.Row;

/** Passes what can be told from the start of a line alone, before the separator is known. */
public final class Preamble {
  private static final String FENCE = "```";

  private long start;
  private Optional<Character> separator = Optional.empty();

  /**
   * Passes {@code skip} lines, or else a code fence and all but the last line of a block of
   * comments.
   */
  public Preamble(Bytes text, Optional<Integer> skip) {
    var lines = new Records(text, Records.NONE, 0);
    for (int line = 0; lines.hasNext(); line++) {
      Progress.checkCancelled();
      String head = head(text, start);
      boolean declares = declaresSeparator(head);

      boolean passed =
          declares || skip.isPresent()
              ? declares || line < skip.orElse(0)
              : head.startsWith(FENCE) || head.isBlank() && head.length() < 2 || isComment(head);
      if (!passed) {
        return;
      }
      lines.skipLine();
      if (skip.isEmpty()
          && isComment(head)
          && !isComment(head(text, lines.end()))
          && !head.startsWith("##")) {
        return;
      }
      start = lines.end();
    }
  }

  /** The first few characters of a line. */
  private static String head(Bytes text, long position) {
    String head =
        new String(text.slice(position, 12), StandardCharsets.ISO_8859_1).replace('\r', '\n');
    return head.indexOf('\n') < 0 ? head : head.substring(0, head.indexOf('\n'));
  }

  private boolean declaresSeparator(String head) {
    String bare = head.replace("\"", "");
    boolean declares =
        bare.regionMatches(true, 0, "sep=", 0, 4)
            && bare.length() >= 5
            && bare.charAt(4) < 0x80
            && bare.substring(5).replace(bare.charAt(4), ' ').isBlank();
    separator = declares ? Optional.of(bare.charAt(4)) : separator;
    return declares;
  }

  private static boolean isComment(String head) {
    return head.equals("#")
        || head.startsWith("# ")
        || head.startsWith("##")
        || head.startsWith("#\t");
  }

  /** Where the rest starts. */
  public long start() {
    return start;
  }

  /** The separator of Excel's line {@code sep=;}. */
  public Optional<Character> separator() {
    return separator;
  }

  /** Whether a row opens or closes a code fence. */
  public static boolean isFence(Row row) {
    return row.cell(0).startsWith(FENCE) && row.filled() == 1 && !row.quoted().get(0);
  }
}
