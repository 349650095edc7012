package org.shaftbench.analytic.internal.method;

import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.method.din.DinMethod;
import org.shaftbench.analytic.internal.method.fkm.FkmMethod;
import org.shaftbench.analytic.internal.method.shigley.ShigleyMethod;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.FatigueOptions;

/** The one place that picks a fatigue method. */
public final class FatigueMethods {
  private FatigueMethods() {}

  /** The case's method. */
  public static FatigueMethod of(Case input) {
    return of(input.fatigue().methodOrDefault());
  }

  /** The method of this name. */
  public static FatigueMethod of(FatigueOptions.Method method) {
    return switch (method) {
      case SHIGLEY -> new ShigleyMethod();
      case DIN743 -> new DinMethod();
      case FKM -> new FkmMethod();
    };
  }
}
