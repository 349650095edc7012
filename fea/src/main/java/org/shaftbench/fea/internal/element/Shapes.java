package org.shaftbench.fea.internal.element;

/**
 * The hierarchic shape functions of a triangle at one place, with their derivatives by u and v:
 * three for the corners, then those of each side by degree, then the interior's by degree. A lower
 * order uses the first few of each group.
 */
public final class Shapes {
  public static final int MAX_ORDER = 10;

  /** An element's groups of functions: corners 0 to 2, sides 3 to 5, and this. */
  static final int INTERIOR = 6;

  private static final Jacobi.Recurrence SIDE = new Jacobi.Recurrence(1, 1, MAX_ORDER);
  private static final Jacobi.Recurrence BUBBLE = new Jacobi.Recurrence(2, 2, MAX_ORDER);
  private static final double[] AREA_BY_U = {-1, 1, 0};
  private static final double[] AREA_BY_V = {-1, 0, 1};

  public final double[] value;
  public final double[] byU;
  public final double[] byV;

  public Shapes(int order, double u, double v) {
    int count = count(order);
    value = new double[count];
    byU = new double[count];
    byV = new double[count];
    double[] area = {1 - u - v, u, v};
    for (int k = 0; k < 3; k++) {
      value[k] = area[k];
      byU[k] = AREA_BY_U[k];
      byV[k] = AREA_BY_V[k];
      side(order, k, area);
    }
    interior(order, area);
  }

  public static int count(int order) {
    return (order + 1) * (order + 2) / 2;
  }

  /** The index of a group's first function. */
  public static int first(int order, int group) {
    return group < 3 ? group : 3 + (group - 3) * (order - 1);
  }

  static int interiorCount(int order) {
    return (order - 1) * (order - 2) / 2;
  }

  /** Fills in the first so many functions of a side at a share s of it, and their slopes by s. */
  static void alongSide(int count, double s, double[] values, double[] slopes) {
    SIDE.evaluate(count, 2 * s - 1, values, slopes);
    for (int m = 0; m < count; m++) {
      slopes[m] = (1 - 2 * s) * values[m] + 2 * s * (1 - s) * slopes[m];
      values[m] *= s * (1 - s);
    }
  }

  /** a b P(b − a), where a and b are the area coordinates of the side's corners. */
  private void side(int order, int k, double[] area) {
    int next = (k + 1) % 3;
    double a = area[k];
    double b = area[next];
    double[] p = new double[order];
    double[] slope = new double[order];
    SIDE.evaluate(order - 1, b - a, p, slope);
    for (int m = 0; m < order - 1; m++) {
      int i = first(order, 3 + k) + m;
      double byA = b * (p[m] - a * slope[m]);
      double byB = a * (p[m] + b * slope[m]);
      value[i] = a * b * p[m];
      byU[i] = byA * AREA_BY_U[k] + byB * AREA_BY_U[next];
      byV[i] = byA * AREA_BY_V[k] + byB * AREA_BY_V[next];
    }
  }

  /** The product of the three area coordinates, times P(u − w) Q(2v − 1), with w = 1 − u − v. */
  private void interior(int order, double[] area) {
    double[][] p = new double[4][order];
    BUBBLE.evaluate(order - 2, area[1] - area[0], p[0], p[1]);
    BUBBLE.evaluate(order - 2, 2 * area[2] - 1, p[2], p[3]);
    double bubble = area[0] * area[1] * area[2];
    int i = first(order, INTERIOR);
    for (int degree = 0; degree <= order - 3; degree++) {
      for (int m = 0; m <= degree; m++, i++) {
        int n = degree - m;
        double product = p[0][m] * p[2][n];
        value[i] = bubble * product;
        byU[i] = area[2] * (area[0] - area[1]) * product + bubble * 2 * p[1][m] * p[2][n];
        byV[i] =
            area[1] * (area[0] - area[2]) * product
                + bubble * (p[1][m] * p[2][n] + 2 * p[0][m] * p[3][n]);
      }
    }
  }
}
