package org.shaftbench.fea.internal.contact;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The principal stress along the contour under each load at a nominal stress of 1, if no seat
 * opens.
 */
final class TiedStress {
  private final PerLoad<double[]> curves;
  private final int[] peaks;

  /** The seats either stick or slide freely. */
  TiedStress(CondensedBodies bodies, EndLoads ends, boolean sticks) {
    peaks = bodies.probes.contour.peaks;
    curves =
        PerLoad.of(
            load -> {
              PerLoad<Double> unit =
                  PerLoad.of(other -> other == load ? ends.problem().nominal().modulus(load) : 0);
              double[][] loads =
                  ends.loads(LoadState.through(unit.axial(), unit.bending(), unit.torsion()));
              ContourStress stress = new ContourStress(bodies, bodies.tied(loads, sticks));
              int term = load == Load.BENDING ? 1 : 0;
              return IntStream.range(0, stress.contour.samples.size())
                  .mapToDouble(i -> stress.term(i, term).principal())
                  .toArray();
            });
  }

  PerLoad<Double> factors() {
    return curves.map(curve -> curve[CycleReading.highest(curve, peaks)]);
  }

  /** How far, relatively, another resolution leaves any factor in doubt. */
  double doubt(TiedStress other) {
    return Stream.of(Load.values())
        .mapToDouble(
            load ->
                CycleReading.excess(curves.get(load), other.curves.get(load), peaks)
                    / factors().get(load))
        .max()
        .orElseThrow();
  }
}
