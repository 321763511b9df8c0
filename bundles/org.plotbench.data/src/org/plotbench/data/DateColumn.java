package org.plotbench.data;

/** A column of dates, held as {@link Dates day numbers}; NaN is the missing value. */
public final class DateColumn implements Column {
  private final NumberColumn days;

  private DateColumn(NumberColumn days) {
    this.days = days;
  }

  /** Wraps an array of day numbers, which must not change afterwards. */
  public static DateColumn of(double... days) {
    return new DateColumn(NumberColumn.of(days));
  }

  @Override
  public int size() {
    return days.size();
  }

  @Override
  public ColumnType type() {
    return ColumnType.DATE;
  }

  @Override
  public boolean isMissing(int index) {
    return days.isMissing(index);
  }

  @Override
  public double number(int index) {
    return days.number(index);
  }

  @Override
  public double[] numbers() {
    return days.numbers();
  }

  @Override
  public String text(int index) {
    return Dates.iso(days.number(index));
  }

  @Override
  public DateColumn take(int[] indices) {
    return new DateColumn(days.take(indices));
  }

  @Override
  public Attributes attributes() {
    return days.attributes();
  }

  @Override
  public DateColumn withAttributes(Attributes attributes) {
    return new DateColumn(days.withAttributes(attributes));
  }

  @Override
  public FactorColumn asFactor() {
    return FactorColumn.ofDistinct(numbers(), Dates::iso)
        .withAttributes(attributes().afterChange());
  }
}
