package org.plotbench.io.internal.bytes;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.data.Progress;

/** Counts lines only when a message needs one, so that reading need not. */
public final class LineNumbers implements Places {
  private static final int BLOCK = 1 << 18;

  private final Bytes text;
  private final List<Long> endsBeforeBlock = new ArrayList<>(List.of(0L));

  public LineNumbers(Bytes text) {
    this.text = text;
  }

  @Override
  public String at(long position) {
    return "line " + (linesBefore(position) + 1);
  }

  @Override
  public long linesBefore(long position) {
    int block = (int) (position / BLOCK);
    for (int known = endsBeforeBlock.size() - 1; known < block; known++) {
      Progress.checkCancelled();
      endsBeforeBlock.add(endsBeforeBlock.get(known) + ends(known, BLOCK));
    }
    return endsBeforeBlock.get(block) + ends(block, (int) (position % BLOCK));
  }

  private int ends(int block, int length) {
    byte[] bytes = text.slice((long) block * BLOCK, length + 1);
    int ends = 0;
    for (int at = 0; at < length; at++) {
      if (bytes[at] == '\n'
          || bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n')) {
        ends++;
      }
    }
    return ends;
  }
}
