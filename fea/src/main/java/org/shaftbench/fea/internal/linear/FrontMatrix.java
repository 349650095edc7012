package org.shaftbench.fea.internal.linear;

import java.util.Arrays;
import org.shaftbench.model.CalculationException;

/**
 * The lower triangle of a dense symmetric system, whose column 0 is the right-hand side. Unknowns
 * are eliminated from the last backwards, and each row is an array of its own, so that every inner
 * loop runs from 0 on one index: the form that the JIT compiler vectorises.
 */
final class FrontMatrix {
  /** A row reaches this far past the diagonal, so that a whole block can be written there. */
  private static final int PADDING = 2;

  /** Pivots in one pass. Five gain nothing; six, or two rows at once, are slower. */
  private static final int PANEL = 4;

  /** So many pivots pass over a strip of so many rows while both are in the cache. */
  private static final int BLOCK = 32;

  private static final int STRIP = 16;

  /** A front of fewer rows fits the cache, and is one strip. */
  private static final int LARGE = 300;

  private double[][] rows = new double[0][];

  /** The rows, at least so many, with whatever an earlier front left in them. */
  double[][] rows(int size) {
    if (rows.length < size) {
      int had = rows.length;
      rows = Arrays.copyOf(rows, size);
      for (int i = had; i < size; i++) {
        rows[i] = new double[i + 1 + PADDING];
      }
    }
    return rows;
  }

  void clear(int size) {
    double[][] own = rows(size);
    for (int i = 1; i < size; i++) {
      Arrays.fill(own[i], 0);
    }
  }

  /** Adds the first rows of another front, whose unknown i is this one's {@code places[i]}. */
  void add(FrontMatrix other, int[] places, int size) {
    for (int i = 1; i < size; i++) {
      double[] from = other.rows[i];
      double[] to = rows[places[i]];
      for (int j = 0; j <= i; j++) {
        to[places[j]] += from[j];
      }
    }
  }

  /** Eliminates the unknowns from {@code kept} on, and stores their rows one after another. */
  Workspace.Stretch eliminate(int kept, int size, Workspace workspace) {
    int strip = size < LARGE ? size : STRIP;
    for (int end = size; end > kept; end -= BLOCK) {
      int start = Math.max(kept, end - BLOCK);
      for (int top = end; top > start; top -= PANEL) {
        int bottom = Math.max(start, top - PANEL);
        factorPanel(bottom, top);
        update(start, bottom, bottom, top);
      }
      for (int first = 1; first < start; first += strip) {
        for (int top = end; top > start; top -= PANEL) {
          update(first, Math.min(start, first + strip), Math.max(start, top - PANEL), top);
        }
      }
    }
    Workspace.Stretch pivots = workspace.reserve((size - kept) * (size + kept + 1) / 2);
    for (int p = kept, at = pivots.start; p < size; at += p + 1, p++) {
      System.arraycopy(rows[p], 0, pivots.page, at, p + 1);
    }
    return pivots;
  }

  private void factorPanel(int bottom, int top) {
    for (int p = top - 1; p >= bottom; p--) {
      double[] pivot = rows[p];
      if (!(pivot[p] > 0)) {
        throw new CalculationException(
            "The stiffness matrix is singular within rounding. Remove edges and walls that are"
                + " vanishingly small beside the diameter.");
      }
      for (int i = bottom; i < p; i++) {
        subtract(rows[i], i + 1, pivot[i] / pivot[p], pivot);
      }
    }
  }

  private static void subtract(double[] row, int length, double factor, double[] pivot) {
    for (int j = 0; j < length; j++) {
      row[j] -= factor * pivot[j];
    }
  }

  /** A panel of under four pivots repeats its first with a factor of 0. */
  private void update(int firstRow, int endRow, int bottom, int top) {
    double[] a = rows[bottom];
    double[] b = rows[bottom + 1 < top ? bottom + 1 : bottom];
    double[] c = rows[bottom + 2 < top ? bottom + 2 : bottom];
    double[] d = rows[bottom + 3 < top ? bottom + 3 : bottom];
    double overA = 1 / a[bottom];
    double overB = bottom + 1 < top ? 1 / b[bottom + 1] : 0;
    double overC = bottom + 2 < top ? 1 / c[bottom + 2] : 0;
    double overD = bottom + 3 < top ? 1 / d[bottom + 3] : 0;
    for (int i = firstRow; i < endRow; i++) {
      double[] row = rows[i];
      double fa = a[i] * overA;
      double fb = b[i] * overB;
      double fc = c[i] * overC;
      double fd = d[i] * overD;
      for (int j = 0; j <= i; j++) {
        row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
      }
    }
  }
}
