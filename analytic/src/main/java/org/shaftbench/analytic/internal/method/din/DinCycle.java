package org.shaftbench.analytic.internal.method.din;

import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.StressCycle;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;

/**
 * One set of loads held against DIN 743's limits, in nominal stress.
 *
 * @param stresses the mean is the equivalent σmv, negative in compression
 * @param fixedMean whether it is overload case 1, not 2
 */
record DinCycle(
    Loads loads,
    PerLoad<Double> amplitudes,
    Stresses stresses,
    PerLoad<ComponentStrength> part,
    double ultimate,
    boolean fixedMean)
    implements StressCycle {

  /** The exponents q of the S-N lines under normal stress and in torsion. */
  private static final double NORMAL_SLOPE = 5;

  private static final double SHEAR_SLOPE = 8;
  private static final int MAX_NEWTON_STEPS = 50;

  /** σmv of the sum of the mean normal stresses and the mean shear. */
  static double equivalentMean(double normal, double shear) {
    if (normal >= 0) {
      return NominalStress.vonMises(0, normal, shear);
    }
    double h = 3 * shear * shear - normal * normal;
    return Math.signum(h) * Math.sqrt(Math.abs(h));
  }

  static double slope(Load load) {
    return load == Load.TORSION ? SHEAR_SLOPE : NORMAL_SLOPE;
  }

  /** σmv, or τmv in torsion. */
  double mean(Load load) {
    return load == Load.TORSION ? Math.max(0, stresses.mean()) / Math.sqrt(3) : stresses.mean();
  }

  /** The amplitude ADK that the part endures for so many cycles; 0 if it has no strength left. */
  double bearable(Load load, double cycles) {
    return amplitudes.get(load) == 0 || cycles < SnLine.FIRST
        ? 0
        : endurable(load, 1) * Math.pow(Math.max(1, SnLine.KNEE / cycles), 1 / slope(load));
  }

  /** The fatigue safety for so many cycles. */
  double safety(double cycles) {
    boolean breaksAtRest = stresses.alternating() == 0 && stresses.mean() >= ultimate;
    if (cycles < SnLine.FIRST || breaksAtRest) {
      return 0;
    }
    double share = Math.min(1, cycles / SnLine.KNEE);
    return 1
        / Math.hypot(
            normalUse(1) * Math.pow(share, 1 / NORMAL_SLOPE),
            use(Load.TORSION, 1) * Math.pow(share, 1 / SHEAR_SLOPE));
  }

  /** Whether the mean stress leaves a load that alternates no strength at all. */
  boolean exhausted() {
    return Double.isInfinite(normalUse(1) + use(Load.TORSION, 1));
  }

  /** The load that uses most of its strength; bending if none alternates. */
  Load dominant() {
    Load dominant = Load.BENDING;
    for (Load load : Load.values()) {
      if (use(load, 1) > use(dominant, 1)) {
        dominant = load;
      }
    }
    return dominant;
  }

  @Override
  public SnLine line() {
    Load load = dominant();
    return SnLine.ofSlope(slope(load), part.get(load).fatigueLimit());
  }

  @Override
  public double reversedStress() {
    double life = life(1, false);
    double severity =
        life > 0 && life < SnLine.KNEE
            ? Math.pow(SnLine.KNEE / life, 1 / slope(dominant()))
            : 1 / safety(SnLine.KNEE);
    return stresses.mean() >= ultimate
        ? Double.POSITIVE_INFINITY
        : severity * line().enduranceLimit();
  }

  /** The cycles at which the safety is 1, by Newton's method on a convex function of ln N. */
  @Override
  public double life(double factor, boolean haibach) {
    double normal = normalUse(factor);
    double shear = use(Load.TORSION, factor);
    double use = Math.hypot(normal, shear);
    if (Double.isInfinite(use) || factor * stresses.mean() >= ultimate) {
      return 0;
    }
    if (use == 0 || (use <= 1 && !haibach)) {
      return Double.POSITIVE_INFINITY;
    }
    double p = use > 1 ? NORMAL_SLOPE : 2 * NORMAL_SLOPE - 1;
    double q = use > 1 ? SHEAR_SLOPE : 2 * SHEAR_SLOPE - 1;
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
    double life = SnLine.KNEE * Math.exp(logShare);
    return life < SnLine.FIRST ? 0 : life;
  }

  private double normalUse(double factor) {
    return use(Load.AXIAL, factor) + use(Load.BENDING, factor);
  }

  /** The amplitude over ADK, with all loads times the factor; infinite if ADK is 0. */
  private double use(Load load, double factor) {
    double amplitude = factor * amplitudes.get(load);
    return amplitude == 0 ? 0 : amplitude / endurable(load, factor);
  }

  private double endurable(Load load, double factor) {
    ComponentStrength strength = part.get(load);
    double mean = factor * mean(load);
    if (fixedMean) {
      return Math.max(
          0,
          Math.min(
              strength.fatigueLimit() - strength.psi() * mean,
              strength.yieldLimit() - Math.abs(mean)));
    }
    // Far into compression the load line never meets the fatigue limit, and only yield bounds it.
    double ratio = mean(load) / amplitudes.get(load);
    double fatigue = strength.fatigueLimit() / Math.max(0, 1 + strength.psi() * ratio);
    return Math.min(fatigue, strength.yieldLimit() / (1 + Math.abs(ratio)));
  }
}
