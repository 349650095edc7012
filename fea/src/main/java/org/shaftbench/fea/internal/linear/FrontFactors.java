package org.shaftbench.fea.internal.linear;

/** The rows that a front has eliminated, stored one after another. */
final class FrontFactors {
  /** Rows that are substituted in one pass, so that their sums need not wait for each other. */
  private static final int PASS = 4;

  private final int[] unknowns;
  private final int kept;
  private final int size;
  private final double[] page;
  private final int start;

  /** Copies the rows from {@code kept} up to the size into a page. */
  FrontFactors(int[] unknowns, int kept, int size, double[][] rows, double[] page, int start) {
    this.unknowns = unknowns;
    this.kept = kept;
    this.size = size;
    this.page = page;
    this.start = start;
    for (int p = size - 1, at = start + length(kept, size); p >= kept; p--) {
      at -= p + 1;
      System.arraycopy(rows[p], 0, page, at, p + 1);
    }
  }

  /** The numbers in the rows from {@code kept} up to the size. */
  static int length(int kept, int size) {
    return (size - kept) * (size + kept + 1) / 2;
  }

  long bytes() {
    return (long) Double.BYTES * length(kept, size) + (long) Integer.BYTES * unknowns.length;
  }

  /**
   * Turns the forces on the eliminated unknowns into their values, once the kept ones have theirs.
   */
  void substitute(double[] values) {
    double[] x = new double[size];
    for (int i = 1; i < kept; i++) {
      x[i] = values[unknowns[i]];
    }
    for (int first = kept, at = start; first < x.length; first += PASS) {
      int end = Math.min(x.length, first + PASS);
      sumKnown(x, first, end, at);
      for (int p = first; p < end; at += p + 1, p++) {
        double sum = x[p] - values[unknowns[p]];
        for (int j = first; j < p; j++) {
          sum += page[at + j] * x[j];
        }
        x[p] = -sum / page[at + p];
        values[unknowns[p]] = x[p];
      }
    }
  }

  /** Puts in place of some rows' unknowns their products with all that come before the first. */
  private void sumKnown(double[] x, int first, int end, int a) {
    // A last pass of fewer rows repeats one.
    int b = first + 1 < end ? a + first + 1 : a;
    int c = first + 2 < end ? b + first + 2 : b;
    int d = first + 3 < end ? c + first + 3 : c;
    double[] rows = page;
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int j = 1; j < first; j++) {
      sumA += rows[a + j] * x[j];
      sumB += rows[b + j] * x[j];
      sumC += rows[c + j] * x[j];
      sumD += rows[d + j] * x[j];
    }
    x[first] = sumA;
    x[Math.min(first + 1, end - 1)] = sumB;
    x[Math.min(first + 2, end - 1)] = sumC;
    x[end - 1] = sumD;
  }
}
