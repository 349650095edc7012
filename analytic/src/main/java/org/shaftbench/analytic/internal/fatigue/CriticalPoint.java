package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * The point that governs a proof.
 *
 * @param load the one that harms most
 * @param place absent if the factors come from a chart or a table
 */
public record CriticalPoint(Load load, @Nullable SurfacePlace place) {
  /** Of each load's weakest point, that of the load that harms most; bending if none acts. */
  public static CriticalPoint of(PerLoad<StressPoint> weakest, ToDoubleFunction<Load> harm) {
    Load most =
        Collections.max(
            List.of(Load.BENDING, Load.TORSION, Load.AXIAL), Comparator.comparingDouble(harm));
    return new CriticalPoint(most, weakest.get(most).place());
  }
}
