package org.plotbench.data;

import java.util.function.IntToDoubleFunction;

/** A column of doubles; NaN is the missing value. */
public final class NumberColumn implements Column {
  private final double[] values;
  private final Attributes attributes;

  private NumberColumn(double[] values, Attributes attributes) {
    this.values = values;
    this.attributes = attributes;
  }

  /** Wraps an array, which must not change afterwards. */
  public static NumberColumn of(double... values) {
    return new NumberColumn(values, Attributes.NONE);
  }

  /** Computes each value from its position, on all cores. */
  public static NumberColumn generate(int size, IntToDoubleFunction value) {
    double[] values = new double[Memory.requireArray(size, Double.BYTES, "A column")];
    Parallel.forChunks(
        size,
        (from, to) -> {
          for (int index = from; index < to; index++) {
            values[index] = value.applyAsDouble(index);
          }
        });
    return of(values);
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public ColumnType type() {
    return ColumnType.NUMBER;
  }

  @Override
  public boolean isMissing(int index) {
    return Double.isNaN(values[index]);
  }

  @Override
  public double number(int index) {
    return values[index];
  }

  @Override
  public double[] numbers() {
    return values;
  }

  @Override
  public String text(int index) {
    return Numbers.exact(values[index]);
  }

  @Override
  public NumberColumn take(int[] indices) {
    return generate(indices.length, i -> indices[i] < 0 ? Double.NaN : values[indices[i]])
        .withAttributes(attributes);
  }

  @Override
  public Attributes attributes() {
    return attributes;
  }

  @Override
  public NumberColumn withAttributes(Attributes replacement) {
    return new NumberColumn(values, replacement);
  }

  @Override
  public FactorColumn asFactor() {
    return FactorColumn.ofDistinct(values, value -> Numbers.rounded(value, 15))
        .withAttributes(attributes.afterChange());
  }
}
