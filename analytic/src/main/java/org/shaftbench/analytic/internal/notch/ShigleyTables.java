package org.shaftbench.analytic.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;

/** Kt of keyseats and cross holes for Shigley's method, on the gross section. */
public final class ShigleyTables {
  /** The largest shaft, in mm, whose keyseat may be taken to have r/d = 0.02. */
  public static final double ESTIMATE_LIMIT = 50;

  private static final double ESTIMATE_RATIO = 0.02;
  private static final double ROUNDING = 1e-9;

  private ShigleyTables() {}

  /** Whether a keyseat is too large for the estimate, and has no radius to go by. */
  public static boolean needsRadius(Keyseat seat) {
    return seat.radius() == null && seat.diameter() > ESTIMATE_LIMIT * (1 + ROUNDING);
  }

  /** The keyseat's bottom radius; 0.02 d if the case gives none. */
  public static double radius(Keyseat seat, Notes notes) {
    Double radius = seat.radius();
    return radius != null
        ? radius
        : notes.assume("notch.radius", length(ESTIMATE_RATIO * seat.diameter())).value();
  }

  /** A keyseat's factor; axial load takes that of bending. */
  public static NotchFactor keyseat(Keyseat seat, Load load, Notes notes) {
    if (needsRadius(seat)) {
      throw new BadInput(
          "notch.radius",
          "is missing. Shigley's estimate for a keyseat holds up to a diameter of {}, and this one"
              + " is {}: larger shafts have relatively sharper keyseats. Give the bottom radius,"
              + " or use the method din743.",
          length(ESTIMATE_LIMIT),
          length(seat.diameter()));
    }
    double radius = radius(seat, notes);
    boolean torsion = load == Load.TORSION;
    boolean sled = seat.form() == Keyseat.Form.SLED_RUNNER;
    double kt = torsion ? 3.0 : 2.14;
    String source = "Shigley's estimate for an end-milled keyseat with r/d = 0.02";
    if (sled && !torsion) {
      kt = 1.7;
      source = "Shigley's estimate for a sled-runner keyseat";
    }
    if (seat.radius() != null) {
      double fit = peterson(radius / seat.diameter(), torsion, notes);
      double trend = fit / peterson(ESTIMATE_RATIO, torsion, notes);
      if (torsion) {
        // Peterson's seat is empty, but one under torque has its key, as in Shigley's estimate.
        kt *= trend;
        source =
            "Shigley's estimate with the key in place, carried to this radius by Peterson's fit";
      } else if (!sled) {
        kt = fit;
        source = "Peterson's fit for an end-milled keyseat";
      } else if (trend > 1) {
        kt *= trend;
        source += ", raised for this radius by Peterson's fit";
      }
    }
    if (sled && torsion) {
      notes.warn(
          "table-borrowed",
          "There is no torsion factor for a sled-runner keyseat: the end-milled one is used.");
    }
    if (seat.count() == 2) {
      kt *= DinTables.TWO_KEYSEATS;
      notes.warn(
          "table-borrowed",
          "Shigley's method has no factor for two keyseats: that of one is raised by 15 %, as in"
              + " DIN 743.");
    }
    return NotchFactor.of(kt, radius, 0, source);
  }

  /** Peterson's polynomials; in torsion his normal stress over shear becomes a Kts by 1/√3. */
  public static NotchFactor crossHole(CrossHole hole, Load load) {
    double x = hole.holeDiameter() / hole.diameter();
    double kt =
        switch (load) {
          case AXIAL -> 3 + x * (0.427 + x * 11.357);
          case BENDING -> 3 + x * (-6.25 + x * (41 - x * 45));
          case TORSION -> (4 + x * (-6.055 + x * (32.764 - x * 38.33))) / Math.sqrt(3);
        };
    return NotchFactor.of(
        kt, hole.holeDiameter() / 2, 0, "Peterson's fit for a cross hole, on the gross section");
  }

  /** A parabola in u = 0.1 d/r, which we hold at its vertex lest a sharper seat look milder. */
  private static double peterson(double radiusRatio, boolean torsion, Notes notes) {
    if (radiusRatio < 0.005 * (1 - ROUNDING) || radiusRatio > 0.04 * (1 + ROUNDING)) {
      notes.warn(
          "table-out-of-range",
          "Peterson's keyseat fits hold for r/d from 0.005 to 0.04, and this keyseat has {}.{}",
          radiusRatio,
          radiusRatio < 0.005 ? " Its true factors may be much higher." : "");
    }
    double linear = torsion ? 0.1434 : 0.1643;
    double square = torsion ? 0.0021 : 0.0019;
    double u = Math.min(0.1 / radiusRatio, linear / (2 * square));
    return (torsion ? 1.953 : 1.426) + u * (linear - square * u);
  }
}
