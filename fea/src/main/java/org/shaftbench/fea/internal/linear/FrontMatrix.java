package org.shaftbench.fea.internal.linear;

import org.shaftbench.model.CalculationException;

/**
 * The {@link Triangular} matrix of a dense symmetric system. Unknowns are eliminated from the last
 * backwards.
 */
final class FrontMatrix {
  /** So many pivots are factored before the rows below them are touched. */
  private static final int BLOCK = 48;

  /** So many rows stay in the cache while the pivots pass over them, and are one thread's task. */
  private static final int STRIP = 16;

  /** A front of fewer rows is one strip. */
  private static final int LARGE = 300;

  private double[][] rows = new double[0][];
  private double[] zeros = {};

  /** For each pivot, −1 over its diagonal. */
  private double[] weights = {};

  /** The rows, at least so many, with whatever an earlier front left in them. */
  double[][] rows(int size) {
    if (rows.length < size) {
      rows = Triangular.grown(rows, size);
      zeros = Triangular.row(size);
      weights = new double[size];
    }
    return rows;
  }

  void clear(int size) {
    double[][] own = rows(size);
    for (int i = 1; i < size; i++) {
      System.arraycopy(zeros, 0, own[i], 0, i + 1);
    }
  }

  /** Adds the first rows of another front, whose unknown i is this one's {@code places[i]}. */
  void add(FrontMatrix other, int[] places) {
    int i = places.length;
    for (; i > 4; i -= 4) {
      addFour(other.rows, places, i - 4);
    }
    while (--i > 0) {
      double[] from = other.rows[i];
      double[] to = rows[places[i]];
      for (int j = 1; j <= i; j++) {
        to[places[j]] += from[j];
      }
    }
  }

  private void addFour(double[][] from, int[] places, int i) {
    double[] a = from[i];
    double[] b = from[i + 1];
    double[] c = from[i + 2];
    double[] d = from[i + 3];
    int second = places[i + 1];
    int third = places[i + 2];
    int fourth = places[i + 3];
    double[] toA = rows[places[i]];
    double[] toB = rows[second];
    double[] toC = rows[third];
    double[] toD = rows[fourth];
    for (int j = 1; j <= i; j++) {
      int place = places[j];
      toA[place] += a[j];
      toB[place] += b[j];
      toC[place] += c[j];
      toD[place] += d[j];
    }
    toB[second] += b[i + 1];
    toC[second] += c[i + 1];
    toD[second] += d[i + 1];
    toC[third] += c[i + 2];
    toD[third] += d[i + 2];
    toD[fourth] += d[i + 3];
  }

  /** Eliminates the unknowns from {@code kept} on. Their rows become the factors. */
  void eliminate(int kept, int size, Cores cores) {
    if (size < LARGE) {
      factor(1, kept, size);
      return;
    }
    for (int end = size; end > kept; end -= BLOCK) {
      int start = Math.max(kept, end - BLOCK);
      factor(start, start, end);
      updateStrips(kept, start, start, end, cores);
    }
    updateStrips(1, kept, kept, size, cores);
  }

  /** Eliminates some pivots from each other, and from the rows down to the first. */
  private void factor(int firstRow, int start, int end) {
    for (int top = end, bottom; top > start; top = bottom) {
      bottom = Triangular.panel(start, top);
      for (int p = top - 1; p >= bottom; p--) {
        update(p, p + 1, p + 1, top);
        double pivot = rows[p][p];
        if (!(pivot > 0)) {
          throw new CalculationException(
              "The stiffness matrix is singular within rounding. Remove edges and walls that are"
                  + " vanishingly small beside the diameter.");
        }
        weights[p] = -1 / pivot;
      }
      update(firstRow, bottom, bottom, top);
    }
  }

  /** Takes the longest rows first, so that the threads end together. */
  private void updateStrips(int firstRow, int endRow, int start, int end, Cores cores) {
    cores.forEach(
        (endRow - firstRow + STRIP - 1) / STRIP,
        strip -> {
          int last = endRow - strip * STRIP;
          update(Math.max(firstRow, last - STRIP), last, start, end);
        });
  }

  private void update(int firstRow, int endRow, int start, int end) {
    Triangular.addSquares(rows, firstRow, endRow, rows, start, end, weights);
  }
}
