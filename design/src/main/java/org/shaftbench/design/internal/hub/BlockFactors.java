package org.shaftbench.design.internal.hub;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;

/**
 * The factors of each block of a spectrum at one limit of the fit. A seat sticks more under small
 * loads, which gives them other factors, most often higher ones. A block that is not solved itself
 * takes, for each load, the higher of the two rungs about it on a ladder of that load alone; under
 * the ladder, the higher of the linear limits.
 */
final class BlockFactors {
  /** The rungs, as shares of the largest load. */
  private static final double[] RUNGS = {1, 0.75, 0.55, 0.35};

  private final Function<LoadCycle, PerLoad<Double>> peaks;
  private final Function<Loads, LoadCycle> cycles;
  private final List<Loads> solved;
  private final PerLoad<Loads> largest;
  private final PerLoad<Double> limits;

  /**
   * For all these blocks, of which some are solved, the reference first.
   *
   * @param peaks each load's highest factor under a cycle
   */
  BlockFactors(
      List<Loads> all,
      List<Loads> solved,
      Function<Loads, LoadCycle> cycles,
      Function<LoadCycle, PerLoad<Double>> peaks,
      PerLoad<Double> limits) {
    this.solved = solved;
    this.cycles = cycles;
    this.peaks = peaks;
    this.limits = limits;
    largest =
        PerLoad.of(
            load -> Collections.max(all, Comparator.comparingDouble(loads -> size(loads, load))));
  }

  /**
   * The loads that stress the reference's points as highly as the block stresses its own; never
   * lower ones.
   */
  Loads equivalent(Loads block) {
    PerLoad<Double> reference = peaks.apply(cycles.apply(solved.get(0)));
    PerLoad<Double> own =
        solved.contains(block)
            ? peaks.apply(cycles.apply(block))
            : PerLoad.of(load -> bound(block, load));
    PerLoad<LoadRange> raised =
        PerLoad.of(load -> block.get(load).times(Math.max(1, own.get(load) / reference.get(load))));
    return new Loads(
        raised.axial(), raised.bending(), raised.torsion(), block.rotating(), block.peakFactor());
  }

  private double bound(Loads block, Load load) {
    double share = size(block, load) / size(largest.get(load), load);
    if (!(share > RUNGS[RUNGS.length - 1]) || load == Load.AXIAL) {
      return limits.get(load);
    }
    int below = 0;
    while (RUNGS[below] > share) {
      below++;
    }
    return Math.max(rung(load, below), rung(load, Math.max(0, below - 1)));
  }

  private double rung(Load load, int rung) {
    LoadCycle alone =
        cycles.apply(largest.get(load)).times(PerLoad.of(other -> other == load ? RUNGS[rung] : 0));
    return peaks.apply(alone).get(load);
  }

  /** What drives the slip: the amplitude, or the whole of a steady load. */
  private static double size(Loads loads, Load load) {
    LoadRange felt = loads.felt(load);
    return felt.amplitude() > 0 ? felt.amplitude() : felt.largest();
  }
}
