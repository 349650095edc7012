package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.PerLoad;

/**
 * The loads that act together, for the static proofs. Instants of like torque and axial force share
 * a cell, which keeps the largest of each load, so that no instant goes beyond all the cells.
 */
final class PeakLoads {
  private static final int CELLS = 32;

  private final double perTorque;
  private final double perAxial;
  private final double[][] cells = new double[2 * CELLS * CELLS][];

  PeakLoads(PerLoad<Double> bounds) {
    perTorque = bounds.torsion() > 0 ? (CELLS - 0.5) / bounds.torsion() : 0;
    perAxial = bounds.axial() > 0 ? (CELLS - 0.5) / bounds.axial() : 0;
  }

  void add(Instant now) {
    double torque = Math.abs(now.torque());
    int index =
        2 * (CELLS * (int) (torque * perTorque) + (int) (Math.abs(now.axial()) * perAxial))
            + (now.axial() < 0 ? 1 : 0);
    if (cells[index] == null) {
      cells[index] = new double[3];
    }
    double[] cell = cells[index];
    cell[0] = Math.abs(now.axial()) > Math.abs(cell[0]) ? now.axial() : cell[0];
    cell[1] = Math.max(cell[1], now.bending());
    cell[2] = Math.max(cell[2], torque);
  }

  /** The cells that no other exceeds in every load. */
  List<PerLoad<Double>> peaks() {
    List<double[]> kept = new ArrayList<>();
    for (int index = cells.length - 1; index >= 0; index--) {
      double[] cell = cells[index];
      if (cell != null && kept.stream().noneMatch(other -> covers(other, cell))) {
        kept.add(cell);
      }
    }
    return kept.stream().map(cell -> new PerLoad<>(cell[0], cell[1], cell[2])).toList();
  }

  private static boolean covers(double[] one, double[] other) {
    return one[0] * other[0] >= other[0] * other[0] && one[1] >= other[1] && one[2] >= other[2];
  }
}
