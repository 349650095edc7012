package org.shaftbench.viewer.internal.scene;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.report.internal.plot.ColourScale;

/** The values at the two ends of the colour scale, which has {@link #BANDS} even bands. */
public record ColorRange(double min, double max, List<Color> colors) {
  /** The number of colours. */
  public static final int BANDS = 20;

  /** The reports' ramp starts here: on its darkest colours, shading would not show the shape. */
  private static final double DARKEST = 0.08;

  private static final List<Color> STRESS =
      IntStream.range(0, BANDS)
          .mapToObj(band -> DARKEST + (1 - DARKEST) * band / (BANDS - 1))
          .map(ColourScale.Ramp.SEQUENTIAL::at)
          .toList();

  /** Of the bands of {@link #UTILISATION}, those up to 1. */
  private static final int PASSING = 16;

  /**
   * The same for every shaft: pale over green to yellow up to 1, and one red for all that fails.
   */
  public static final ColorRange UTILISATION =
      new ColorRange(
          0,
          (double) BANDS / PASSING,
          IntStream.range(0, BANDS).mapToObj(ColorRange::ofUtilisation).toList());

  /** A scale of stress. */
  public ColorRange(double min, double max) {
    this(min, max, STRESS);
  }

  /** Where a value lies: 0 at the minimum, 1 at the maximum. */
  public double share(double value) {
    return (value - min) / (max - min);
  }

  /** The band that holds a value; those outside the range take the end's. */
  public int band(double value) {
    return Math.max(0, Math.min(BANDS - 1, (int) (share(value) * BANDS)));
  }

  private static Color ofUtilisation(int band) {
    float share = 2f * band / (PASSING - 1);
    Color green = new Color(0x6cc290);
    if (band >= PASSING) {
      return new Color(0xc4161c);
    }
    return share < 1
        ? ColorFunctions.mix(green, new Color(0xe4f1ee), share)
        : ColorFunctions.mix(new Color(0xffd83a), green, share - 1);
  }
}
