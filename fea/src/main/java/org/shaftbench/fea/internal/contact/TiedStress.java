package org.shaftbench.fea.internal.contact;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The principal stress along the contour under each load at a nominal stress of 1, if no seat
 * opens.
 */
final class TiedStress {
  private final PerLoad<double[]> curves;
  private final int[] peaks;
  private final PerLoad<ContourStress> stresses;

  /** The seats either stick or slide freely. */
  TiedStress(CondensedBodies bodies, EndLoads ends, boolean sticks) {
    peaks = bodies.probes.contour.peaks;
    stresses =
        PerLoad.of(
            load -> {
              PerLoad<Double> unit =
                  PerLoad.of(other -> other == load ? ends.problem().nominal().modulus(load) : 0);
              double[][] loads =
                  ends.loads(LoadState.through(unit.axial(), unit.bending(), unit.torsion()));
              return new ContourStress(bodies, bodies.tied(loads, sticks), Cores.ONE);
            });
    curves =
        PerLoad.of(
            load -> {
              ContourStress stress = stresses.get(load);
              int term = load == Load.BENDING ? 1 : 0;
              return IntStream.range(0, stress.contour.samples.size())
                  .mapToDouble(i -> stress.term(i, term).principal())
                  .toArray();
            });
  }

  /** At each sample, each load's share under whichever of the two gives more. */
  List<PerLoad<LoadShare>> envelope(TiedStress other) {
    return IntStream.range(0, curves.axial().length)
        .mapToObj(i -> PerLoad.of(load -> share(i, load).larger(other.share(i, load))))
        .toList();
  }

  private LoadShare share(int sample, Load load) {
    return LoadShare.between(null, stresses.get(load), sample, load, 1);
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
