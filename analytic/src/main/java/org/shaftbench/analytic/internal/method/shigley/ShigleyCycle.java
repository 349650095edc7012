package org.shaftbench.analytic.internal.method.shigley;

import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.StressCycle;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/** One set of loads as a point of the Haigh diagram, rated by one of the four criteria. */
record ShigleyCycle(
    Loads loads, Stresses stresses, SnLine line, Strengths strengths, Criterion criterion)
    implements StressCycle {

  /** The same point rated by another criterion. */
  ShigleyCycle by(Criterion other) {
    return new ShigleyCycle(loads, stresses, line, strengths, other);
  }

  /** The strength at which the criterion meets the axis of mean stress. */
  double meanLimit() {
    return switch (criterion) {
      case GOODMAN, GERBER -> strengths.ultimate();
      case ELLIPTIC, SODERBERG -> strengths.yieldStrength();
    };
  }

  /** The factor on both stresses that reaches the criterion's curve through this strength. */
  double safety(double fatigueStrength) {
    if (fatigueStrength == 0) {
      return 0;
    }
    double a = stresses.alternating() / fatigueStrength;
    double m = stresses.mean() / meanLimit();
    return switch (criterion) {
      case GOODMAN, SODERBERG -> 1 / (a + m);
      case GERBER -> 2 / (a + Math.hypot(a, 2 * m));
      case ELLIPTIC -> 1 / Math.hypot(a, m);
    };
  }

  /** That safety in symbols, with this one for the fatigue strength. */
  String formula(String strength) {
    String formula =
        switch (criterion) {
          case GOODMAN -> "1/(σa′/Se + σm′/Sut)";
          case GERBER -> "2 Se/(σa′ + √(σa′² + (2 σm′ Se/Sut)²))";
          case ELLIPTIC -> "1/√((σa′/Se)² + (σm′/Sy)²)";
          case SODERBERG -> "1/(σa′/Se + σm′/Sy)";
        };
    return formula.replace("Se", strength);
  }

  /** The reversed stress in symbols. */
  String reversedFormula() {
    return switch (criterion) {
      case GOODMAN -> "σa′/(1 − σm′/Sut)";
      case GERBER -> "σa′/(1 − (σm′/Sut)²)";
      case ELLIPTIC -> "σa′/√(1 − (σm′/Sy)²)";
      case SODERBERG -> "σa′/(1 − σm′/Sy)";
    };
  }

  @Override
  public double reversedStress() {
    return reversedStress(1);
  }

  @Override
  public double life(double factor, Miner rule) {
    return line.life(reversedStress(factor), rule);
  }

  /** The share of the fatigue strength that is left when the mean takes this share of its limit. */
  double strengthLeft(double m) {
    return switch (criterion) {
      case GOODMAN, SODERBERG -> 1 - m;
      case GERBER -> 1 - m * m;
      case ELLIPTIC -> Math.sqrt(1 - m * m);
    };
  }

  private double reversedStress(double factor) {
    double m = factor * stresses.mean() / meanLimit();
    return m >= 1 ? Double.POSITIVE_INFINITY : factor * stresses.alternating() / strengthLeft(m);
  }
}
