package org.shaftbench.casefile.internal.cad;

import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** Takes the noise of a file's digits off a size, so that 49.9999997 reads 50. */
record DrawnSizes(UnitSystem units) {
  /** The most that a length moves, in mm, and an angle, in degrees. */
  private static final double NOISE = 3e-5;

  private static final double ANGLE_NOISE = 1e-3;

  /** The length, in mm, with the fewest decimals in the drawing's units. */
  double length(double mm) {
    return shortest(mm / unit(), NOISE / unit()) * unit();
  }

  /** The angle in degrees. */
  double degrees(double radians) {
    return shortest(Math.toDegrees(radians), ANGLE_NOISE);
  }

  /** Whether a length is one that a designer would have typed. */
  boolean typed(double mm) {
    double hundredths = 100 * (units == UnitSystem.SI ? 1 : 100) * length(mm) / unit();
    return Math.abs(hundredths - Math.rint(hundredths)) < 1e-6;
  }

  /** The length, in mm, as it comes back from a case file. */
  double written(double mm) {
    return Double.parseDouble(Node.of(mm / unit()).display()) * unit();
  }

  private double unit() {
    return 1 / units.fromInternal(1, Dimension.LENGTH);
  }

  private static double shortest(double value, double noise) {
    for (double scale = 1; scale < 1e9; scale *= 10) {
      double rounded = Math.rint(value * scale) / scale;
      if (Math.abs(rounded - value) <= noise) {
        return rounded + 0.0;
      }
    }
    return value;
  }
}
