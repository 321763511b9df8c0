package org.plotbench.data;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A column of TRUE, FALSE and missing, a byte each. */
public final class LogicalColumn implements Column {
  private final FactorColumn levels;

  private LogicalColumn(FactorColumn levels) {
    this.levels = levels;
  }

  /** Wraps an array of 1 (TRUE), 0 (FALSE) and -1 (missing), which must not change afterwards. */
  public static LogicalColumn ofCodes(byte... codes) {
    return new LogicalColumn(FactorColumn.of(List.of("FALSE", "TRUE"), codes));
  }

  /** A single value. */
  public static LogicalColumn of(boolean value) {
    return ofCodes((byte) (value ? 1 : 0));
  }

  /**
   * Computes each value from its position, on all cores: 0 is FALSE, NaN missing, all else TRUE.
   */
  public static LogicalColumn generate(int size, IntToDoubleFunction value) {
    return new LogicalColumn(
        FactorColumn.generate(
            List.of("FALSE", "TRUE"),
            size,
            index -> {
              double number = value.applyAsDouble(index);
              return Double.isNaN(number) ? -1 : number == 0 ? 0 : 1;
            }));
  }

  /** Whether a value is TRUE, rather than FALSE or missing. */
  public boolean isTrue(int index) {
    return levels.code(index) == 1;
  }

  @Override
  public int size() {
    return levels.size();
  }

  @Override
  public ColumnType type() {
    return ColumnType.LOGICAL;
  }

  @Override
  public boolean isMissing(int index) {
    return levels.isMissing(index);
  }

  @Override
  public double number(int index) {
    return levels.number(index) - 1;
  }

  @Override
  public String text(int index) {
    return levels.text(index);
  }

  @Override
  public LogicalColumn take(int[] indices) {
    return new LogicalColumn(levels.take(indices));
  }

  @Override
  public Attributes attributes() {
    return levels.attributes();
  }

  @Override
  public LogicalColumn withAttributes(Attributes attributes) {
    return new LogicalColumn(levels.withAttributes(attributes));
  }

  @Override
  public FactorColumn asFactor() {
    return levels;
  }
}
