package org.shaftbench.validation.internal.study;

import java.util.Locale;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** The notches that the handbooks have charts for. */
public enum Family implements Keyed {
  SHOULDER,
  GROOVE;

  /** The small diameter of every notch in a study, in mm. Kt does not depend on it. */
  static final double DIAMETER = 100;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The square shoulder or the U-groove with these ratios to the small diameter. */
  public TurnedNotch notch(double diameterRatio, double radiusRatio, double boreRatio) {
    double large = DIAMETER * diameterRatio;
    double radius = DIAMETER * radiusRatio;
    double bore = DIAMETER * boreRatio;
    return this == SHOULDER
        ? new Shoulder(DIAMETER, large, new SingleArc(radius), Shoulder.SQUARE, bore)
        : new Groove(DIAMETER, large, radius, 2 * radius, false, bore);
  }
}
