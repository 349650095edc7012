package org.shaftbench.analytic.internal.beam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.shaftbench.model.internal.shaft.Bearing;

/**
 * Bends a shaft in one plane, by the force method. Shear V, moment M, the sections' slope θ and the
 * deflection w follow from V′ = q, M′ = V − c, EI θ′ = M and w′ = θ − V/κGA, integrated from the
 * left end. The unknowns are only the reactions and that end's w and θ, so the work is linear in
 * the number of cells, and a very short cell does no harm, as it would to a stiffness matrix.
 */
final class PlaneBending {
  /**
   * The values at each point of the grid, and the force and couple of each bearing on the shaft.
   */
  static final class Curves {
    final double[] shear;
    final double[] moment;
    final double[] slope;
    final double[] deflection;
    double[] reactions = {};
    double[] couples = {};

    private Curves(int points) {
      shear = new double[points];
      moment = new double[points];
      slope = new double[points];
      deflection = new double[points];
    }
  }

  private final Grid grid;
  private final List<Cell> cells;
  private final List<Bearing> bearings;
  private final int[] supports;

  /** The indices of the clamped bearings, each of which adds an unknown couple. */
  private final int[] clamps;

  private final double length;

  /** A typical deflection under a unit force, which scales the equations to one size. */
  private final double flexibility;

  private final LinearSolverDense<DMatrixRMaj> solver;

  PlaneBending(Grid grid, List<Cell> cells, List<Bearing> bearings) {
    this.grid = grid;
    this.cells = cells;
    this.bearings = bearings;
    clamps = IntStream.range(0, bearings.size()).filter(i -> bearings.get(i).clamped()).toArray();
    supports = bearings.stream().mapToInt(bearing -> grid.node(bearing.at())).toArray();
    length = grid.x(grid.size() - 1);
    flexibility = length * length * cells.stream().mapToDouble(cell -> cell.bending[0]).sum();
    int count = supports.length + clamps.length;
    DMatrixRMaj system = new DMatrixRMaj(count + 2, count + 2);
    for (int unknown = 0; unknown < count; unknown++) {
      double[] unit = new double[count];
      unit[unknown] = 1;
      double[] column = misfit(integrate(new PlaneLoads(grid), unit, 0, 0));
      for (int row = 0; row < column.length; row++) {
        system.set(row, unknown, column[row]);
      }
    }
    for (int bearing = 0; bearing < supports.length; bearing++) {
      Double spring = bearings.get(bearing).stiffness();
      system.add(bearing, bearing, spring == null ? 0 : 1 / (spring * flexibility));
      system.set(bearing, count, 1);
      system.set(bearing, count + 1, grid.x(supports[bearing]) / length);
    }
    for (int row = supports.length; row < count; row++) {
      system.set(row, count + 1, 1);
    }
    solver = LinearSolverFactory_DDRM.lu(count + 2);
    solver.setA(system);
  }

  Curves solve(PlaneLoads loads) {
    int count = supports.length + clamps.length;
    double[] misfit = misfit(integrate(loads, new double[count], 0, 0));
    DMatrixRMaj unknowns = new DMatrixRMaj(count + 2, 1);
    solver.solve(new DMatrixRMaj(Arrays.stream(misfit).map(value -> -value).toArray()), unknowns);
    return integrate(
        loads,
        Arrays.copyOf(unknowns.data, count),
        unknowns.get(count) * flexibility,
        unknowns.get(count + 1) * flexibility / length);
  }

  /**
   * The deflections at the bearings, the slopes at the clamps, then the shear and moment beyond the
   * right end, scaled.
   */
  private double[] misfit(Curves curves) {
    int count = supports.length + clamps.length;
    double[] misfit = new double[count + 2];
    for (int bearing = 0; bearing < supports.length; bearing++) {
      misfit[bearing] = curves.deflection[2 * supports[bearing]] / flexibility;
    }
    for (int i = 0; i < clamps.length; i++) {
      misfit[supports.length + i] = curves.slope[2 * supports[clamps[i]]] * length / flexibility;
    }
    misfit[count] = curves.shear[grid.points() - 1];
    misfit[count + 1] = curves.moment[grid.points() - 1] / length;
    return misfit;
  }

  /** The reactions are the bearings' forces, then the clamps' couples over the shaft's length. */
  private Curves integrate(
      PlaneLoads applied, double[] reactions, double deflection, double slope) {
    Curves curves = new Curves(grid.points());
    curves.reactions = Arrays.copyOf(reactions, supports.length);
    curves.couples = new double[supports.length];
    for (int i = 0; i < clamps.length; i++) {
      curves.couples[clamps[i]] = reactions[supports.length + i] * length;
    }
    PlaneLoads loads = new PlaneLoads(applied);
    for (int i = 0; i < supports.length; i++) {
      Bearing bearing = bearings.get(i);
      loads.force.add(bearing.at(), bearing.length(), curves.reactions[i]);
      loads.couple.add(bearing.at(), bearing.length(), curves.couples[i]);
    }
    curves.deflection[0] = deflection;
    curves.slope[0] = slope;
    for (int node = 0; node < grid.size(); node++) {
      int left = 2 * node;
      if (node > 0) {
        cross(node - 1, loads, curves);
      }
      curves.shear[left + 1] = curves.shear[left] + loads.force.atNode[node];
      curves.moment[left + 1] = curves.moment[left] - loads.couple.atNode[node];
      curves.slope[left + 1] = curves.slope[left];
      curves.deflection[left + 1] = curves.deflection[left];
    }
    return curves;
  }

  private void cross(int index, PlaneLoads loads, Curves curves) {
    Cell cell = cells.get(index);
    int from = 2 * index + 1;
    double h = cell.length;
    double[] v = {
      curves.shear[from],
      loads.force.inCell[index] + loads.gravity * cell.lineMass[0],
      loads.gravity * cell.lineMass[1] / 2,
      loads.gravity * cell.lineMass[2] / 3
    };
    double[] m = {
      curves.moment[from], v[0] - loads.couple.inCell[index], v[1] / 2, v[2] / 3, v[3] / 4
    };
    double turn = 0;
    double rise = curves.slope[from] * h;
    for (int k = 0; k < m.length; k++) {
      turn += m[k] * cell.bending[k];
      rise += m[k] * (h * cell.bending[k] - cell.bending[k + 1]);
      rise -= k < v.length ? v[k] * cell.shear[k] : 0;
    }
    curves.shear[from + 1] = v[0] + h * (v[1] + h * (v[2] + h * v[3]));
    curves.moment[from + 1] = m[0] + h * (m[1] + h * (m[2] + h * (m[3] + h * m[4])));
    curves.slope[from + 1] = curves.slope[from] + turn;
    curves.deflection[from + 1] = curves.deflection[from] + rise;
  }
}
