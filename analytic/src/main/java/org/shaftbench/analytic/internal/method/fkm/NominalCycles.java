package org.shaftbench.analytic.internal.method.fkm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;

/** The duty in nominal stresses, block by block, for all points alike. */
final class NominalCycles {
  final List<Loads> loads;
  final double[] counts;
  final PerLoad<double[]> amplitudes;
  final PerLoad<double[]> means;

  /** The loads that alternate in any block. */
  final List<Load> alternating;

  /** Whether any shear acts, in each block. */
  private final boolean[] sheared;

  NominalCycles(List<Loads> loads, double[] counts, NominalStress nominal) {
    this.loads = loads;
    this.counts = counts;
    amplitudes =
        PerLoad.of(
            load -> loads.stream().mapToDouble(one -> nominal.amplitude(one, load)).toArray());
    means =
        PerLoad.of(load -> loads.stream().mapToDouble(one -> nominal.mean(one, load)).toArray());
    alternating =
        Stream.of(Load.BENDING, Load.TORSION, Load.AXIAL)
            .filter(load -> Arrays.stream(amplitudes.get(load)).anyMatch(a -> a > 0))
            .toList();
    sheared = new boolean[counts.length];
    for (int i = 0; i < counts.length; i++) {
      sheared[i] = loads.get(i).torque().largest() > 0;
    }
  }

  /**
   * The local mean along the contour, on the worse side of the shaft. With any shear a compression
   * counts as a tension.
   */
  double normalMean(PerLoad<LocalStress> point, int block) {
    double axial = means.axial()[block] * point.axial().meridional();
    return (sheared[block] ? Math.abs(axial) : axial)
        + Math.abs(means.bending()[block] * point.bending().meridional());
  }

  double shearMean(PerLoad<LocalStress> point, int block) {
    return Math.abs(means.torsion()[block] * point.torsion().shear());
  }

  /** σmv. */
  double equivalentMean(PerLoad<LocalStress> point, int block) {
    double normal = normalMean(point, block);
    double shear = shearMean(point, block);
    return sheared[block]
        ? Math.sqrt(point.torsion().together(normal, Math.sqrt(3) * shear))
        : normal;
  }
}
