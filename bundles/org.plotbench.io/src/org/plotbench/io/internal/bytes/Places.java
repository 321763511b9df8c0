package org.plotbench.io.internal.bytes;

/** Tells a person where a position in a text is. */
public interface Places {
  /** The number of lines, or rows of a sheet, that end before a position. */
  long linesBefore(long position);

  /** Such as "line 5". */
  String at(long position);
}
