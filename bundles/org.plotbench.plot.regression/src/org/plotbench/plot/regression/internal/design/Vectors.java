package org.plotbench.plot.regression.internal.design;

/** The inner loops of the linear algebra, on the first entries of arrays. */
public final class Vectors {
  private Vectors() {}

  /** The sum of products. Four running sums let the processor overlap the additions. */
  public static double dot(double[] one, double[] other, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int index = 0;
    for (; index + 3 < count; index += 4) {
      first += one[index] * other[index];
      second += one[index + 1] * other[index + 1];
      third += one[index + 2] * other[index + 2];
      fourth += one[index + 3] * other[index + 3];
    }
    for (; index < count; index++) {
      first += one[index] * other[index];
    }
    return first + second + (third + fourth);
  }

  public static void addMultiple(double[] target, double factor, double[] values, int count) {
    for (int index = 0; index < count; index++) {
      target[index] += factor * values[index];
    }
  }

  public static void scale(double[] target, double factor, int count) {
    for (int index = 0; index < count; index++) {
      target[index] *= factor;
    }
  }

  /** The Euclidean length, also where the squares would overflow or vanish. */
  public static double norm(double[] values, int count) {
    double squares = dot(values, values, count);
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double norm = 0;
    for (int index = 0; index < count; index++) {
      norm = values[index] == 0 ? norm : Math.hypot(norm, values[index]);
    }
    return norm;
  }
}
