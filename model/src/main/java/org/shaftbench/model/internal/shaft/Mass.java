package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/** A mass, in kg, that the shaft carries at a point. */
public record Mass(double at, double mass) {
  /** Refuses a mass that is not positive. */
  public Mass {
    Require.positive("mass", Dimension.MASS.of(mass));
  }
}
