package org.shaftbench.mesh.internal.solid;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;

/** The checks of the range in which notches are meshed. */
final class SolidRange {
  /** Relative: a value typed at a limit passes, whatever its unit. */
  private static final double ROUNDING = 1e-9;

  private SolidRange() {}

  static void section(Section section) {
    Require.positive("diameter", length(section.diameter()));
    if (section.bore() != 0) {
      within(
          "bore",
          section.bore(),
          0.05 * section.diameter(),
          0.9 * section.diameter(),
          "0.05 to 0.9 diameters");
    }
  }

  /** Refuses a length outside its limits, which the rule puts into words. */
  static void within(String key, double value, double min, double max, String rule) {
    if (!(value >= min * (1 - ROUNDING) && value <= max * (1 + ROUNDING))) {
      throw new BadInput(
          key,
          "is {}, but the 3D model covers {} to {} here ({}). Change it, or use the tabulated factors.",
          length(value),
          length(min),
          length(max),
          rule);
    }
  }
}
