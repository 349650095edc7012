package org.shaftbench.analytic.internal.notch;

import org.shaftbench.model.internal.PerLoad;

/** A point of a notch that a proof may rest on, with its factor under each load. */
public record StressPoint(PerLoad<NotchFactor> factors) {}
