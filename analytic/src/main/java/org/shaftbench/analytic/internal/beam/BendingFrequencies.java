package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.shaft.Mass;

/**
 * The natural frequencies of bending, by Lanczos's method on the flexibility of the beam, with each
 * cell's mass and rotary inertia lumped at its two nodes. Each step is one static solution.
 */
final class BendingFrequencies {
  /** The lowest modes are the flexibility's largest, and settle in far fewer steps than this. */
  private static final int STEPS = 80;

  /** A new direction this much shorter than the first adds only rounding. */
  private static final double EXHAUSTED = 1e-13;

  /** A newton accelerates a kilogram by 1000 mm/s². */
  private static final double MM_PER_M = 1000;

  private final Grid grid;
  private final PlaneBending bending;

  /** The roots of each node's mass, at even places, and of its rotary inertia, at odd ones. */
  private final double[] roots;

  BendingFrequencies(Grid grid, List<Cell> cells, List<Mass> masses, PlaneBending bending) {
    this.grid = grid;
    this.bending = bending;
    double[] inertia = new double[grid.points()];
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int node = cell; node <= cell + 1; node++) {
        inertia[2 * node] += cells.get(cell).mass / 2;
        inertia[2 * node + 1] += cells.get(cell).rotaryInertia / 2;
      }
    }
    masses.forEach(mass -> inertia[2 * grid.node(mass.at())] += mass.mass());
    roots = Arrays.stream(inertia).map(Math::sqrt).toArray();
  }

  List<Double> criticalSpeeds(int count) {
    List<ArrayRealVector> basis = new ArrayList<>();
    double[] diagonal = new double[STEPS];
    double[] beside = new double[STEPS];
    // An irregular start holds a share of every mode, also on a symmetric shaft.
    ArrayRealVector next = apply(new SplittableRandom(1).doubles(roots.length, -1, 1).toArray());
    for (int step = 0; step < STEPS; step++) {
      next.unitize();
      ArrayRealVector current = next;
      basis.add(current);
      next = apply(current.getDataRef());
      diagonal[step] = next.dotProduct(current);
      for (int pass = 0; pass < 2; pass++) {
        for (ArrayRealVector earlier : basis) {
          next.combineToSelf(1, -next.dotProduct(earlier), earlier);
        }
      }
      beside[step] = next.getNorm();
      if (beside[step] <= EXHAUSTED * diagonal[0]) {
        break;
      }
    }
    int size = basis.size();
    DMatrixRMaj projected = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      projected.set(i, i, diagonal[i]);
      if (i > 0) {
        projected.set(i, i - 1, beside[i - 1]);
        projected.set(i - 1, i, beside[i - 1]);
      }
    }
    var modes = DecompositionFactory_DDRM.eig(size, false, true);
    if (!modes.decompose(projected)) {
      throw new CalculationException(
          "The critical speeds did not converge. Check the masses and the bearings' stiffness.");
    }
    return IntStream.range(0, size)
        .mapToDouble(mode -> modes.getEigenvalue(mode).real)
        .filter(flexibility -> flexibility > 0)
        .map(flexibility -> Math.sqrt(MM_PER_M / flexibility) * 30 / Math.PI)
        .sorted()
        .limit(count)
        .boxed()
        .toList();
  }

  /** √M F √M, which is symmetric and has the eigenvalues 1/ω². */
  private ArrayRealVector apply(double[] shape) {
    PlaneLoads loads = new PlaneLoads(grid);
    for (int node = 0; node < grid.size(); node++) {
      loads.force.atNode[node] = roots[2 * node] * shape[2 * node];
      loads.couple.atNode[node] = roots[2 * node + 1] * shape[2 * node + 1];
    }
    PlaneBending.Curves bent = bending.solve(loads);
    double[] image = new double[shape.length];
    Arrays.setAll(image, i -> roots[i] * (i % 2 == 0 ? bent.deflection[i] : bent.slope[i]));
    return new ArrayRealVector(image, false);
  }
}
