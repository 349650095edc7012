package org.shaftbench.design.internal.optimize;

import java.util.Arrays;

/** The largest of many values, each linear in a move, and what a unit of that largest costs. */
final class Envelope {
  private final double weight;
  private final double[] values;
  private final double[][] slopes;

  /** The slopes are by value, then by variable. */
  Envelope(double weight, double[] values, double[][] slopes) {
    this.weight = weight;
    this.values = values;
    this.slopes = slopes;
  }

  double weight() {
    return weight;
  }

  double top() {
    return Arrays.stream(values).max().orElseThrow();
  }

  int size() {
    return values.length;
  }

  double value(int row) {
    return values[row];
  }

  double slope(int row, int variable) {
    return slopes[row][variable];
  }

  /** The most that a value can change if each variable moves no further than its reach. */
  double swing(int row, double[] reach) {
    double swing = 0;
    for (int i = 0; i < reach.length; i++) {
      swing += Math.abs(slopes[row][i]) * reach[i];
    }
    return swing;
  }

  /** The same slopes, from where the move ends. */
  Envelope after(double[] move) {
    double[] moved = values.clone();
    for (int row = 0; row < moved.length; row++) {
      for (int i = 0; i < move.length; i++) {
        moved[row] += slopes[row][i] * move[i];
      }
    }
    return new Envelope(weight, moved, slopes);
  }
}
