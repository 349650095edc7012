package org.shaftbench.design.internal.optimize;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * The size at which the new fillet is just as safe as the case's own is at full size. The whole
 * notch is scaled, the fillet and the bore with it, so that its factors stay the same.
 *
 * @param scale the new size over the old
 * @param safety at that size, if the case has loads; without them the peak stresses are equal
 */
public record EqualSafety(double scale, Shoulder notch, @Nullable Safety safety) {
  /** The sizes that are searched reach from 1 over this to this. */
  private static final double RANGE = 4;

  private static final int HALVINGS = 30;

  /** The share of the mass that the thinner shaft saves, at the same length. */
  public double massSaved() {
    return 1 - scale * scale;
  }

  /** The size of equal peak principal stress under one load. */
  static EqualSafety inStress(Variant best, Variant own, Load load) {
    double ratio = best.factors().get(load).kt() / own.factors().get(load).kt();
    double scale = load == Load.AXIAL ? Math.sqrt(ratio) : Math.cbrt(ratio);
    return new EqualSafety(scale, best.notch().scaled(scale), null);
  }

  /** The size of equal fatigue safety; absent if none is near, as when that is 0 or infinite. */
  static @Nullable EqualSafety inFatigue(Case input, Variant best, double wanted) {
    DoubleFunction<Safety> safety =
        scale ->
            SectionCheck.assess(
                    input.withNotch(best.notch().scaled(scale)),
                    new FeSource(best.factors()).scaled(scale))
                .safety();
    double low = 1 / RANGE;
    double high = RANGE;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = Math.sqrt(low * high);
      if (safety.apply(middle).fatigue() >= wanted) {
        high = middle;
      } else {
        low = middle;
      }
    }
    boolean found = low > 1 / RANGE && high < RANGE;
    return found ? new EqualSafety(high, best.notch().scaled(high), safety.apply(high)) : null;
  }
}
