package org.shaftbench.fea.internal.linear;

import java.util.Arrays;

/**
 * The lower triangle of a symmetric matrix, as an array for each row. Rows and columns count from
 * 1. Its inner loops run on one index, which is the only form that the JIT compiler vectorises.
 *
 * <p>Rows are short, so the single steps before and after the vectors cost as much as these do. An
 * array's numbers start 16 bytes into it. Where arrays are aligned to 32 bytes, as the launcher
 * asks, one step leads to the first vector, and a loop that ends on a whole vector needs no more.
 * So the loops run on past the diagonal, and what they leave there has no meaning.
 */
public final class Triangular {
  /** The most vectors in one pass. With more, or two rows at once, the loop is not vectorised. */
  private static final int PANEL = 4;

  private Triangular() {}

  /** These rows, and new ones up to the size. */
  public static double[][] grown(double[][] rows, int size) {
    double[][] all = Arrays.copyOf(rows, size);
    for (int i = rows.length; i < size; i++) {
      all[i] = row(i);
    }
    return all;
  }

  /**
   * An array with room for row i and at least two more numbers. It fills whole lines of the cache,
   * so that rows which are made together are aligned alike under any flags.
   */
  public static double[] row(int i) {
    return new double[((i + 4) & ~7) + 6];
  }

  /** Where a loop over row i ends. */
  private static int end(int i) {
    return ((i + 2) & ~3) + 2;
  }

  /** The lowest vector of the pass that ends at the top. The passes are as even as may be. */
  static int panel(int start, int top) {
    int left = top - start;
    return top - (left % PANEL == 0 ? PANEL : Math.min(left, PANEL - 1));
  }

  /** Adds to some rows the outer product of each of some vectors with itself, times its weight. */
  public static void addSquares(
      double[][] rows,
      int firstRow,
      int endRow,
      double[][] vectors,
      int start,
      int end,
      double[] weights) {
    for (int top = end, bottom; top > start; top = bottom) {
      bottom = panel(start, top);
      if (top - bottom == PANEL) {
        addFour(rows, firstRow, endRow, vectors, bottom, weights);
      } else {
        addFewer(rows, firstRow, endRow, vectors, bottom, top - bottom, weights);
      }
    }
  }

  private static void addFour(
      double[][] rows, int firstRow, int endRow, double[][] vectors, int first, double[] weights) {
    double[] a = vectors[first];
    double[] b = vectors[first + 1];
    double[] c = vectors[first + 2];
    double[] d = vectors[first + 3];
    double wa = weights[first];
    double wb = weights[first + 1];
    double wc = weights[first + 2];
    double wd = weights[first + 3];
    for (int i = firstRow; i < endRow; i++) {
      double[] row = rows[i];
      double fa = a[i] * wa;
      double fb = b[i] * wb;
      double fc = c[i] * wc;
      double fd = d[i] * wd;
      for (int j = 1, end = end(i); j < end; j++) {
        row[j] += (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
      }
    }
  }

  private static void addFewer(
      double[][] rows,
      int firstRow,
      int endRow,
      double[][] vectors,
      int first,
      int count,
      double[] weights) {
    double[] a = vectors[first];
    double[] b = vectors[first + count / 2];
    double[] c = vectors[first + count - 1];
    double wa = weights[first];
    double wb = count > 1 ? weights[first + 1] : 0;
    double wc = count > 2 ? weights[first + 2] : 0;
    for (int i = firstRow; i < endRow; i++) {
      double[] row = rows[i];
      double fa = a[i] * wa;
      double fb = b[i] * wb;
      double fc = c[i] * wc;
      for (int j = 1, end = end(i); j < end; j++) {
        row[j] += (fa * a[j] + fb * b[j]) + fc * c[j];
      }
    }
  }
}
