package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximises c·z subject to A z ≤ b and z ≥ 0, for b ≥ 0, by the simplex method on the condensed
 * tableau. Ours have hundreds of rows and a few dozen columns; a general solver, with a column for
 * each row's slack and a first phase, would take longer than the FE solves between them.
 */
final class LinearProgram {
  /** Absolute: the entries are of order 1. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Every vertex on the way is feasible, so stopping at the cap costs only optimality. */
  private static final int MAX_PIVOTS = 2000;

  private final int size;
  private final List<double[]> rows = new ArrayList<>();

  LinearProgram(int variables) {
    this.size = variables;
  }

  /** Adds the row a·z ≤ b. */
  void require(double[] a, double b) {
    double[] row = new double[size + 1];
    System.arraycopy(a, 0, row, 0, size);
    row[size] = Math.max(0, b);
    rows.add(row);
  }

  /** The best z. This uses up the rows. */
  double[] maximise(double[] c) {
    int count = rows.size();
    require(c, 0);
    double[] gains = rows.get(count);
    int[] outside = IntStream.range(0, size).toArray();
    int[] basis = IntStream.range(size, size + count).toArray();
    for (int pivots = 0; pivots < MAX_PIVOTS; pivots++) {
      int column = 0;
      for (int j = 1; j < size; j++) {
        column = gains[j] > gains[column] ? j : column;
      }
      int row = gains[column] > NEGLIGIBLE ? blocking(column, count) : -1;
      if (row < 0) {
        break;
      }
      pivot(rows.get(row), column, row);
      int leaving = basis[row];
      basis[row] = outside[column];
      outside[column] = leaving;
    }
    double[] z = new double[size];
    for (int row = 0; row < count; row++) {
      if (basis[row] < size) {
        z[basis[row]] = rows.get(row)[size];
      }
    }
    return z;
  }

  /** The row that first stops a variable's growth. The slack in the ratio favours large pivots. */
  private int blocking(int column, int count) {
    int blocking = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double[] row = rows.get(i);
      double ratio = (Math.max(0, row[size]) + NEGLIGIBLE / 1000) / row[column];
      if (row[column] > NEGLIGIBLE && ratio < least) {
        least = ratio;
        blocking = i;
      }
    }
    return blocking;
  }

  private void pivot(double[] pivotRow, int column, int index) {
    double pivot = pivotRow[column];
    pivotRow[column] = 1;
    for (int j = 0; j <= size; j++) {
      pivotRow[j] /= pivot;
    }
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      double factor = row[column];
      if (i != index && factor != 0) {
        row[column] = 0;
        for (int j = 0; j <= size; j++) {
          row[j] -= factor * pivotRow[j];
        }
      }
    }
  }
}
