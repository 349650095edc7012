package org.shaftbench.mesh.internal.solid;

/** Divides lengths into parts that grow geometrically. */
final class Grading {
  /** Keeps a count from hanging on the last digit, and so on the units. */
  private static final double ROUNDING = 1e-9;

  private Grading() {}

  /** The fewest steps that rise by a ratio, none by more than the growth. */
  static int steps(double ratio, double growth) {
    return Math.max(1, count(Math.log(ratio) / Math.log(growth)));
  }

  /** The next whole number. */
  static int count(double parts) {
    return (int) Math.ceil(parts - ROUNDING);
  }

  /** Fractions of a length from 0 to 1: the first part is as given, unless it leaves too little. */
  static double[] fractions(double first, double length, double growth) {
    if (length < 1.73 * first) {
      return new double[] {0, 1};
    }
    double start = Math.min(first / length, 0.45);
    int steps = steps(1 / start, growth);
    double[] fractions = new double[steps + 2];
    for (int i = 0; i <= steps; i++) {
      fractions[i + 1] = Math.pow(start, 1 - (double) i / steps);
    }
    return fractions;
  }

  static double between(double from, double to, double fraction) {
    return from + fraction * (to - from);
  }
}
