package org.shaftbench.design.internal.optimize;

import java.util.List;

/** The move within given reaches that makes a weighted sum of envelopes least. */
final class MinimaxStep {
  /** What a unit of movement costs, so that a variable with only noise for a slope stays put. */
  private static final double FRICTION = 1e-3;

  private MinimaxStep() {}

  /**
   * The programme's variables are each variable's rise and its fall, and how far each envelope lies
   * under a ceiling that it cannot reach; so all zeros is a feasible start.
   */
  static double[] of(List<Envelope> envelopes, double[] reach) {
    int n = reach.length;
    int size = 2 * n + envelopes.size();
    LinearProgram program = new LinearProgram(size);
    double[] gains = new double[size];
    for (int i = 0; i < 2 * n; i++) {
      double[] row = new double[size];
      row[i] = 1;
      program.require(row, reach[i % n]);
      gains[i] = reach[i % n] > 0 ? -FRICTION : 0;
    }
    for (int e = 0; e < envelopes.size(); e++) {
      gains[2 * n + e] = envelopes.get(e).weight();
      addRows(program, envelopes.get(e), reach, 2 * n + e, size);
    }
    double[] z = program.maximise(gains);
    double[] move = new double[n];
    for (int i = 0; i < n; i++) {
      move[i] = Math.max(-reach[i], Math.min(reach[i], z[i] - z[n + i]));
    }
    return move;
  }

  /** Adds the envelope's values, but for those that cannot come to be the largest. */
  private static void addRows(
      LinearProgram program, Envelope envelope, double[] reach, int column, int size) {
    double floor = Double.NEGATIVE_INFINITY;
    double ceiling = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < envelope.size(); k++) {
      floor = Math.max(floor, envelope.value(k) - envelope.swing(k, reach));
      ceiling = Math.max(ceiling, envelope.value(k) + envelope.swing(k, reach));
    }
    for (int k = 0; k < envelope.size(); k++) {
      if (envelope.value(k) + envelope.swing(k, reach) >= floor) {
        double[] row = new double[size];
        for (int i = 0; i < reach.length; i++) {
          row[i] = reach[i] > 0 ? envelope.slope(k, i) : 0;
          row[reach.length + i] = -row[i];
        }
        row[column] = 1;
        program.require(row, ceiling - envelope.value(k));
      }
    }
  }
}
