package org.shaftbench.analytic.internal.notch;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * A point of a notch that a proof may rest on, with its factor under each load.
 *
 * @param place absent for a chart or a table, which knows only the peak's height
 */
public record StressPoint(@Nullable SurfacePlace place, PerLoad<NotchFactor> factors) {}
