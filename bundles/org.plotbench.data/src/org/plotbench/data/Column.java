package org.plotbench.data;

/**
 * An immutable sequence of values of one type, any of which may be missing. Columns wrap the arrays
 * they are given and hand them out again without copying; nobody may write to those arrays.
 * Positions count from 0.
 */
public sealed interface Column permits NumberColumn, FactorColumn, LogicalColumn, DateColumn {
  /** The number of values. */
  int size();

  /** The kind of values. */
  ColumnType type();

  /** Whether a value is missing. An infinite number is not. */
  boolean isMissing(int index);

  /** A value as a number: a level's place from 1, 0 or 1 for a logical, days for a date; or NaN. */
  double number(int index);

  /** A value as text, in full precision; {@code NA} if it is missing. */
  String text(int index);

  /**
   * The values at these positions, with the attributes. A negative position gives a missing value.
   */
  Column take(int[] indices);

  /** The attributes. */
  Attributes attributes();

  /** The same values with other attributes. */
  Column withAttributes(Attributes attributes);

  /** The values as levels: distinct numbers and dates ascending, FALSE before TRUE. */
  FactorColumn asFactor();

  /** All values as by {@link #number}; the column's own array if it has one. Do not write to it. */
  default double[] numbers() {
    return NumberColumn.generate(size(), this::number).numbers();
  }

  /** Whether a value can be drawn: it is neither missing nor infinite. */
  default boolean isPresent(int index) {
    return Double.isFinite(number(index));
  }

  /** The number of missing values. */
  default int missingCount() {
    return RowSet.where(size(), this::isMissing).count();
  }
}
