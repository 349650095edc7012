package org.shaftbench.mesh.internal.solid;

import java.util.Arrays;

/**
 * The hierarchic shape functions of the line from 0 to 1, at some places: 1 − t, t, and then the
 * integrated Legendre polynomials, which vanish at both ends.
 */
public final class LineShapes {
  /** The highest degree. */
  public static final int MAX_DEGREE = 10;

  private final double[][] values;
  private final double[][] slopes;

  /** Evaluates all functions at the places. */
  public LineShapes(double... places) {
    values = new double[places.length][MAX_DEGREE + 1];
    slopes = new double[places.length][MAX_DEGREE + 1];
    for (int i = 0; i < places.length; i++) {
      evaluate(places[i], values[i], slopes[i]);
    }
  }

  /** At the ends of so many equal parts. */
  public static LineShapes evenly(int parts) {
    double[] places = new double[parts + 1];
    Arrays.setAll(places, i -> (double) i / parts);
    return new LineShapes(places);
  }

  /** The number of places. */
  public int size() {
    return values.length;
  }

  /** Each function's value at a place. The caller must not change them. */
  public double[] values(int place) {
    return values[place];
  }

  /** Each function's derivative at a place. The caller must not change them. */
  public double[] slopes(int place) {
    return slopes[place];
  }

  private static void evaluate(double t, double[] values, double[] slopes) {
    values[0] = 1 - t;
    values[1] = t;
    slopes[0] = -1;
    slopes[1] = 1;
    double z = 2 * t - 1;
    double before = 1;
    double last = z;
    for (int n = 2; n <= MAX_DEGREE; n++) {
      double legendre = ((2 * n - 1) * z * last - (n - 1) * before) / n;
      double norm = Math.sqrt(4 * n - 2);
      values[n] = (legendre - before) / norm;
      slopes[n] = norm * last;
      before = last;
      last = legendre;
    }
  }
}
