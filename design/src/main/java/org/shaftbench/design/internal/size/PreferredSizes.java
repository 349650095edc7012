package org.shaftbench.design.internal.size;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** Round diameters, in steps that widen with the size. */
public final class PreferredSizes {
  /** Pairs of a diameter and the step up to it, in mm. */
  private static final double[][] METRIC = {{10, 0.5}, {30, 1}, {200, 5}, {1000, 10}, {0, 50}};

  /** The same in inches. */
  private static final double[][] INCH = {{2, 0.0625}, {4, 0.125}, {10, 0.25}, {20, 0.5}, {0, 1}};

  private PreferredSizes() {}

  /** The smallest round diameter of the unit system that is not under this one, in mm. */
  public static double next(double diameter, UnitSystem units) {
    double[][] bands = units == UnitSystem.SI ? METRIC : INCH;
    double shown = units.fromInternal(diameter, Dimension.LENGTH) * (1 - 1e-12);
    int band = 0;
    while (band < bands.length - 1 && shown > bands[band][0]) {
      band++;
    }
    double step = bands[band][1];
    return units.toInternal(Math.ceil(shown / step) * step, Dimension.LENGTH);
  }
}
