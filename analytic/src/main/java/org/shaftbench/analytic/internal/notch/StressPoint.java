package org.shaftbench.analytic.internal.notch;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * A point of a notch that a proof may rest on, with its factor under each load.
 *
 * @param place absent for a chart or a table, which knows only the peak's height
 * @param field the signed stresses and the stressed area, worked out when asked for; absent unless
 *     the factors are those of a solved field
 */
public record StressPoint(
    @Nullable SurfacePlace place,
    PerLoad<NotchFactor> factors,
    @Nullable Function<Load, LocalStress> field) {
  /** A point of which only the factors are known. */
  public StressPoint(@Nullable SurfacePlace place, PerLoad<NotchFactor> factors) {
    this(place, factors, null);
  }
}
