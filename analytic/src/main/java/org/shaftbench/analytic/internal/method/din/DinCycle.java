package org.shaftbench.analytic.internal.method.din;

import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.StressCycle;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * One set of loads held against DIN 743's limits, in nominal stress.
 *
 * @param stresses the mean is the equivalent σmv, negative in compression
 * @param fixedMean whether it is overload case 1, not 2, so that only the amplitudes grow
 * @param capped whether yield bounds the bearable amplitude, as the standard has it
 */
record DinCycle(
    Loads loads,
    PerLoad<Double> amplitudes,
    Stresses stresses,
    PerLoad<ComponentStrength> part,
    DinLines lines,
    double ultimate,
    boolean fixedMean,
    boolean capped)
    implements StressCycle {

  private static final int MAX_NEWTON_STEPS = 50;

  /** σmv of the sum of the mean normal stresses and the mean shear. */
  static double equivalentMean(double normal, double shear) {
    if (normal >= 0) {
      return NominalStress.vonMises(0, normal, shear);
    }
    double h = 3 * shear * shear - normal * normal;
    return Math.signum(h) * Math.sqrt(Math.abs(h));
  }

  DinCycle uncapped() {
    return new DinCycle(loads, amplitudes, stresses, part, lines, ultimate, fixedMean, false);
  }

  /** Whether the mean stress alone breaks the part. */
  boolean broken() {
    return stresses.mean() >= ultimate;
  }

  /** The safety of loads that each use this share of their strength. */
  static double combined(ToDoubleFunction<Load> use) {
    return 1
        / Math.hypot(
            use.applyAsDouble(Load.AXIAL) + use.applyAsDouble(Load.BENDING),
            use.applyAsDouble(Load.TORSION));
  }

  /** σmv, or τmv in torsion. */
  double mean(Load load) {
    return load == Load.TORSION ? Math.max(0, stresses.mean()) / Math.sqrt(3) : stresses.mean();
  }

  /** The amplitude ADK that the part endures for so many cycles; 0 if it has no strength left. */
  double bearable(Load load, double cycles) {
    return amplitudes.get(load) == 0 || cycles < SnLine.FIRST
        ? 0
        : endurable(load) * lines.gain(load, cycles);
  }

  /** The fatigue safety for so many cycles. */
  double safety(double cycles) {
    return cycles < SnLine.FIRST || broken()
        ? 0
        : combined(load -> use(load) / lines.gain(load, cycles));
  }

  /** Whether the mean stress leaves a load that alternates no strength at all. */
  boolean exhausted() {
    return combined(this::use) == 0;
  }

  /** The load that uses most of its strength; bending if none alternates. */
  Load dominant() {
    Load dominant = Load.BENDING;
    for (Load load : Load.values()) {
      if (use(load) > use(dominant)) {
        dominant = load;
      }
    }
    return dominant;
  }

  @Override
  public SnLine line() {
    Load load = dominant();
    return lines.through(load, part.get(load).fatigueLimit());
  }

  @Override
  public double reversedStress() {
    double life = life(1, Miner.ORIGINAL);
    double severity =
        life > 0 && life < lines.knee()
            ? Math.pow(lines.knee() / life, 1 / lines.slope(dominant()))
            : 1 / safety(lines.knee());
    return broken() ? Double.POSITIVE_INFINITY : severity * line().enduranceLimit();
  }

  /** The cycles at which the safety is 1, by Newton's method on a convex function of ln N. */
  @Override
  public double life(double factor, Miner rule) {
    double normal = factor * (use(Load.AXIAL) + use(Load.BENDING));
    double shear = factor * use(Load.TORSION);
    double use = Math.hypot(normal, shear);
    if (Double.isInfinite(use) || broken()) {
      return 0;
    }
    Miner line = use > 1 ? Miner.ELEMENTARY : lines.normal().rule(rule);
    double p = line.slopeUnderKnee(lines.normalSlope());
    double q = line.slopeUnderKnee(lines.shearSlope());
    if (use == 0 || Double.isInfinite(p)) {
      return Double.POSITIVE_INFINITY;
    }
    double logShare = Math.min(-p * Math.log(normal), -q * Math.log(shear));
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double a = Math.exp(2 * (Math.log(normal) + logShare / p));
      double b = Math.exp(2 * (Math.log(shear) + logShare / q));
      double change = (a + b - 1) / (2 * a / p + 2 * b / q);
      logShare -= change;
      if (change < 1e-12) {
        break;
      }
    }
    double life = lines.knee() * Math.exp(logShare);
    return life < SnLine.FIRST ? 0 : life;
  }

  /** The amplitude over ADK at the knee; infinite if ADK is 0. */
  double use(Load load) {
    double amplitude = amplitudes.get(load);
    return amplitude == 0 ? 0 : amplitude / endurable(load);
  }

  private double endurable(Load load) {
    ComponentStrength strength = part.get(load);
    double cap = capped ? strength.yieldLimit() : Double.POSITIVE_INFINITY;
    double mean = mean(load);
    if (fixedMean) {
      return Math.max(
          0, Math.min(strength.fatigueLimit() - strength.psi() * mean, cap - Math.abs(mean)));
    }
    // Far into compression the load line never meets the fatigue limit, and only yield bounds it.
    double ratio = mean / amplitudes.get(load);
    double fatigue = strength.fatigueLimit() / Math.max(0, 1 + strength.psi() * ratio);
    return Math.min(fatigue, cap / (1 + Math.abs(ratio)));
  }
}
