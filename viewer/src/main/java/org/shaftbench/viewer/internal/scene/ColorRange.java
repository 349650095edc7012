package org.shaftbench.viewer.internal.scene;

import java.awt.Color;
import org.shaftbench.report.internal.plot.ColourScale;

/** The values at the two ends of the colour scale, which has {@link #BANDS} even bands. */
public record ColorRange(double min, double max) {
  /** The number of colours. */
  public static final int BANDS = 20;

  /** The reports' ramp starts here: on its darkest colours, shading would not show the shape. */
  private static final double DARKEST = 0.08;

  /** Where a value lies: 0 at the minimum, 1 at the maximum. */
  public double share(double value) {
    return (value - min) / (max - min);
  }

  /** The band that holds a value; those outside the range take the end's. */
  public int band(double value) {
    return Math.max(0, Math.min(BANDS - 1, (int) (share(value) * BANDS)));
  }

  /** The colour of a band, counted from the lowest. */
  public static Color color(int band) {
    return ColourScale.Ramp.SEQUENTIAL.at(DARKEST + (1 - DARKEST) * band / (BANDS - 1));
  }
}
