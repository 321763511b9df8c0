package org.plotbench.io.internal.records;

import org.plotbench.data.Refusal;
import org.plotbench.io.internal.bytes.Places;

/**
 * Text that cannot be read. Its message has {@code %s} for the place, which only the catcher can
 * name.
 */
public final class Flaw extends RuntimeException {
  private final long position;

  public Flaw(long position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  public Refusal refusal(Places places) {
    return new Refusal(String.valueOf(getMessage()).replace("%s", places.at(position)), this);
  }
}
