package org.shaftbench.design.internal.optimize;

import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;

/** What the search makes least: the logarithm of a principal factor, or of 1 over the safety. */
@FunctionalInterface
interface Goal {
  double cost(Shoulder notch, FeFactors factors);

  /** The load whose factor is the objective; bending stands for the fatigue safety. */
  static Load load(Objective objective) {
    return switch (objective) {
      case AXIAL -> Load.AXIAL;
      case TORSION -> Load.TORSION;
      case BENDING, FATIGUE -> Load.BENDING;
    };
  }

  static Goal factor(Load load) {
    return (notch, factors) -> Math.log(factors.get(load).kt());
  }

  /**
   * The case's fatigue safety. On a levelled fillet the peak leaps from arc to arc, and the stress
   * gradient with it; the search takes those of a reference, so that it cannot play on the leaps.
   */
  static Goal fatigue(Case input, FeFactors reference) {
    return (notch, factors) -> {
      PerLoad<LoadFactors> loads =
          PerLoad.of(load -> placedAs(factors.get(load), reference.get(load)));
      FeFactors steady = new FeFactors(loads, factors.tolerance(), factors.history());
      return -Math.log(
          SectionCheck.assess(input.withNotch(notch), new FeSource(steady)).safety().fatigue());
    };
  }

  private static LoadFactors placedAs(LoadFactors own, LoadFactors reference) {
    return new LoadFactors(
        own.kt(),
        own.ktVonMises(),
        own.error(),
        reference.peak(),
        reference.vonMisesPeak(),
        reference.gradient(),
        own.bore());
  }
}
