package org.plotbench.io.internal.bytes;

/** Tells a person where a position in a text is. */
@FunctionalInterface
public interface Places {
  /** Such as "line 5". */
  String at(long position);
}
