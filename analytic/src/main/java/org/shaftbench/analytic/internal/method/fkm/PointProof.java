package org.shaftbench.analytic.internal.method.fkm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.MarginSearch;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** The fatigue proof of one point. */
final class PointProof {
  /** A factor on the cycles beyond this is an infinite life. */
  private static final double ENDLESS = 1e30;

  /** How closely, relatively, the utilisation at the life found meets 1. */
  private static final double WINDOW = 1e-11;

  private static final int MAX_TRIALS = 200;

  private static final PerLoad<LocalStress> UNIT =
      PerLoad.of(load -> new LocalStress(1, 0, 1, 0, 0));

  final StressPoint point;
  final PerLoad<LocalStress> stress;

  /** One for each load that alternates. */
  final List<LoadProof> loads = new ArrayList<>();

  private final NominalCycles cycles;
  private final boolean inPhase;

  /** What a proof holds every point to. */
  record Rules(PerLoad<MeanStressRule> mean, PerLoad<LifeRule> life, boolean inPhase) {}

  /** One load's share of the proof. */
  record LoadProof(PointStrength strength, MeanStressRule meanRule, LoadCollective collective) {
    Load load() {
      return strength.load();
    }
  }

  PointProof(
      StressPoint point,
      PerLoad<LocalStress> stress,
      List<PointStrength> strengths,
      NominalCycles cycles,
      Rules rules) {
    this.point = point;
    this.stress = stress;
    this.cycles = cycles;
    inPhase = rules.inPhase;
    for (PointStrength strength : strengths) {
      Load load = strength.load();
      MeanStressRule rule = rules.mean.get(load);
      double[] amplitudes = cycles.amplitudes.get(load);
      double[] uses = new double[amplitudes.length];
      double measure = strength.measure();
      double largest = 0;
      for (int i = 0; i < uses.length; i++) {
        if (amplitudes[i] > 0) {
          uses[i] = measure * amplitudes[i] / (strength.limit() * meanFactor(strength, rule, i));
          largest = Math.max(largest, measure * amplitudes[i]);
        }
      }
      loads.add(
          new LoadProof(
              strength,
              rule,
              new LoadCollective(
                  rules.life.get(load), uses, cycles.counts, largest / strength.ceiling())));
    }
  }

  /** The stresses that the means are taken with: without a field, as in a nominal proof, none. */
  PerLoad<LocalStress> meanFactors() {
    return point.field() == null ? UNIT : stress;
  }

  /** The local mean that a load's amplitude rides on. */
  double mean(PointStrength strength, int block) {
    return PointStrength.share(strength.load())
        * (point.field() == null ? strength.leading() : 1)
        * cycles.equivalentMean(meanFactors(), block);
  }

  /** The local amplitude of a load's leading component. */
  double amplitude(PointStrength strength, int block) {
    return strength.leading() * cycles.amplitudes.get(strength.load())[block];
  }

  /** KAK. The hoop stress takes that of the meridional one. */
  double meanFactor(PointStrength strength, MeanStressRule rule, int block) {
    return rule.factor(mean(strength, block), amplitude(strength, block), strength.limit());
  }

  /** The degree of utilisation without a safety factor, with every count times a factor. */
  double utilisation(double times) {
    return combined(one -> one.collective.utilisation(times));
  }

  /** That of one block if it went on for ever. */
  double severity(int block) {
    return combined(one -> one.collective.use(block));
  }

  /** The load that uses most; absent if none alternates. */
  Optional<LoadProof> dominant() {
    return loads.stream().max(Comparator.comparingDouble(one -> one.collective.utilisation(1)));
  }

  /** The factor on all counts at which the utilisation reaches 1. */
  double lifeTimes() {
    if (utilisation(ENDLESS) <= 1) {
      return Double.POSITIVE_INFINITY;
    }
    if (utilisation(1 / ENDLESS) > 1) {
      return 0;
    }
    // The search seeks the least divisor of the counts that leaves the point safe.
    MarginSearch search = new MarginSearch(0.2, WINDOW);
    double safe = 0;
    double divisor = 1;
    for (int trial = 0; trial < MAX_TRIALS && !search.found(); trial++) {
      if (search.add(divisor, 1 / utilisation(1 / divisor))) {
        safe = 1 / divisor;
      }
      divisor = search.next();
    }
    return safe;
  }

  /** Independent loads add; loads in phase combine as stresses do, on the worse side. */
  private double combined(ToDoubleFunction<LoadProof> use) {
    double worst = 0;
    if (!inPhase) {
      for (LoadProof one : loads) {
        worst += use.applyAsDouble(one);
      }
      return worst;
    }
    for (int side = -1; side <= 1; side += 2) {
      double x = 0;
      double y = 0;
      double t = 0;
      for (LoadProof one : loads) {
        double own = use.applyAsDouble(one);
        worst = Math.max(worst, own);
        if (one.load() == Load.TORSION) {
          t = own;
        } else if (own > 0) {
          double scale = (one.load() == Load.BENDING ? side : 1) * own / one.strength.measure();
          x += scale * one.strength.stress().meridional();
          y += scale * one.strength.stress().hoop();
        }
      }
      worst = Math.max(worst, PointStrength.together(x, y, t));
      if (stress.torsion().patch() != null) {
        worst =
            Math.max(
                worst, Math.sqrt(stress.torsion().together(PointStrength.together(x, y, 0), t)));
      }
    }
    return worst;
  }
}
