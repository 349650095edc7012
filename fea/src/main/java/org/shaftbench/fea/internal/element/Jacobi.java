package org.shaftbench.fea.internal.element;

/** The Jacobi polynomials, orthogonal on [−1, 1] under the weight (1 − z)^alpha (1 + z)^beta. */
public record Jacobi(int alpha, int beta) {
  public static final Jacobi LEGENDRE = new Jacobi(0, 0);

  private static final int NEWTON_STEPS = 30;

  /** The first so many polynomials, as the factors of their three-term recurrence. */
  static final class Recurrence {
    private final double[] a;
    private final double[] b;
    private final double[] c;

    Recurrence(int alpha, int beta, int count) {
      a = new double[count + 2];
      b = new double[a.length];
      c = new double[a.length];
      int sum = alpha + beta;
      a[1] = (sum + 2) / 2.0;
      b[1] = (alpha - beta) / 2.0;
      for (int n = 2; n < count; n++) {
        int m = 2 * n + sum;
        double scale = 1 / (2.0 * n * (n + sum) * (m - 2));
        a[n] = scale * (m - 1) * m * (m - 2);
        b[n] = scale * (m - 1) * (alpha * alpha - beta * beta);
        c[n] = scale * 2 * (n + alpha - 1) * (n + beta - 1) * m;
      }
    }

    /** Fills in the first so many polynomials at z, and their derivatives. */
    void evaluate(int count, double z, double[] values, double[] slopes) {
      double value = 1;
      double slope = 0;
      double valueBefore = 0;
      double slopeBefore = 0;
      for (int n = 0; n < count; n++) {
        values[n] = value;
        slopes[n] = slope;
        double factor = a[n + 1] * z + b[n + 1];
        slope = factor * slope + a[n + 1] * value - c[n + 1] * slopeBefore;
        value = factor * value - c[n + 1] * valueBefore;
        valueBefore = values[n];
        slopeBefore = slopes[n];
      }
    }
  }

  /** Gauss's points and weights on [0, 1] under the weight (1 − s)^alpha, for beta = 0. */
  public double[][] gaussRule(int count) {
    Recurrence polynomials = new Recurrence(alpha, beta, count + 1);
    double[] roots = new double[count];
    double[][] rule = new double[2][count];
    double[] values = new double[count + 1];
    double[] slopes = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double z = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5 + alpha / 2.0));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        polynomials.evaluate(count + 1, z, values, slopes);
        double found = 0;
        for (int j = 0; j < i; j++) {
          found += 1 / (z - roots[j]);
        }
        double move = values[count] / (slopes[count] - values[count] * found);
        z -= move;
        if (Math.abs(move) < 1e-15) {
          break;
        }
      }
      roots[i] = z;
      rule[0][i] = (1 + z) / 2;
      rule[1][i] = 1 / ((1 - z * z) * slopes[count] * slopes[count]);
    }
    return rule;
  }
}
