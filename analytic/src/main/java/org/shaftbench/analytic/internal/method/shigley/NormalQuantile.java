package org.shaftbench.analytic.internal.method.shigley;

/** The standard normal quantile, kept free of libraries because every check starts up with it. */
final class NormalQuantile {
  private static final int MAX_STEPS = 60;
  private static final int MAX_TERMS = 200;

  private NormalQuantile() {}

  /** The z with Φ(z) = p, for p from 0.5 to 1 − 1e-9: Newton's method, which rises to it from 0. */
  static double of(double p) {
    double z = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      double change = (p - 0.5) / density - series(z);
      z += change;
      if (change < 1e-10) {
        break;
      }
    }
    return z;
  }

  /** (Φ(z) − ½) over the density: z + z³/3 + z⁵/(3·5) + …. */
  private static double series(double z) {
    double term = z;
    double sum = z;
    for (int i = 1; i < MAX_TERMS && term > 1e-17 * sum; i++) {
      term *= z * z / (2 * i + 1);
      sum += term;
    }
    return sum;
  }
}
