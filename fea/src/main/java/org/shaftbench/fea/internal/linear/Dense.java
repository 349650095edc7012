package org.shaftbench.fea.internal.linear;

import java.util.Arrays;

/** Small dense matrices, as arrays of rows. */
public final class Dense {
  private Dense() {}

  /** Writes the sum of the first so many rows, each times its weight. */
  public static void combine(double[][] rows, double[] weights, int count, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < count; i += 4) {
      // A last pass of under four rows repeats its first with a weight of 0.
      int b = i + 1 < count ? i + 1 : i;
      int c = i + 2 < count ? i + 2 : i;
      int d = i + 3 < count ? i + 3 : i;
      addFour(
          sum,
          rows[i],
          rows[b],
          rows[c],
          rows[d],
          weights[i],
          b > i ? weights[b] : 0,
          c > i ? weights[c] : 0,
          d > i ? weights[d] : 0);
    }
  }

  private static void addFour(
      double[] sum,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double wa,
      double wb,
      double wc,
      double wd) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
    }
  }

  /** Adds a multiple of a row to a sum, which may be the shorter. */
  public static void add(double[] sum, double times, double[] row) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += times * row[j];
    }
  }

  /** The scalar product. */
  public static double dot(double[] a, double[] b) {
    // Four sums need not wait for each other.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int j = 0;
    for (int end = a.length - 3; j < end; j += 4) {
      first += a[j] * b[j];
      second += a[j + 1] * b[j + 1];
      third += a[j + 2] * b[j + 2];
      fourth += a[j + 3] * b[j + 3];
    }
    for (; j < a.length; j++) {
      first += a[j] * b[j];
    }
    return (first + second) + (third + fourth);
  }

  /**
   * Inverts in place, by Gauss and Jordan without pivoting. That suits a positive definite matrix,
   * also one that is bordered by constraints in its last rows.
   */
  public static void invert(double[][] matrix) {
    for (int p = 0; p < matrix.length; p++) {
      double[] pivot = matrix[p];
      double over = 1 / pivot[p];
      pivot[p] = 1;
      for (int j = 0; j < pivot.length; j++) {
        pivot[j] *= over;
      }
      for (int i = 0; i < matrix.length; i++) {
        if (i != p) {
          double factor = matrix[i][p];
          matrix[i][p] = 0;
          add(matrix[i], -factor, pivot);
        }
      }
    }
  }
}
