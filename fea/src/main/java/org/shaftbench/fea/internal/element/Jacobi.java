package org.shaftbench.fea.internal.element;

/** The Jacobi polynomials, orthogonal on [−1, 1] under the weight (1 − z)^alpha (1 + z)^beta. */
public record Jacobi(int alpha, int beta) {
  public static final Jacobi LEGENDRE = new Jacobi(0, 0);

  private static final int NEWTON_STEPS = 30;

  /** Fills in the first so many polynomials at z, and their derivatives. */
  void evaluate(int count, double z, double[] values, double[] slopes) {
    int sum = alpha + beta;
    for (int n = 0; n < count; n++) {
      if (n == 0) {
        values[0] = 1;
        slopes[0] = 0;
      } else if (n == 1) {
        slopes[1] = (sum + 2) / 2.0;
        values[1] = slopes[1] * z + (alpha - beta) / 2.0;
      } else {
        int m = 2 * n + sum;
        double scale = 1 / (2.0 * n * (n + sum) * (m - 2));
        double a = scale * (m - 1) * m * (m - 2);
        double b = scale * (m - 1) * (alpha * alpha - beta * beta);
        double c = scale * 2 * (n + alpha - 1) * (n + beta - 1) * m;
        values[n] = (a * z + b) * values[n - 1] - c * values[n - 2];
        slopes[n] = (a * z + b) * slopes[n - 1] + a * values[n - 1] - c * slopes[n - 2];
      }
    }
  }

  /** Gauss's points and weights on [0, 1] under the weight (1 − s)^alpha, for beta = 0. */
  public double[][] gaussRule(int count) {
    double[] roots = new double[count];
    double[][] rule = new double[2][count];
    double[] values = new double[count + 1];
    double[] slopes = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double z = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5 + alpha / 2.0));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        evaluate(count + 1, z, values, slopes);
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
