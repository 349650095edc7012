package org.shaftbench.model.internal;

import java.util.Locale;

/**
 * A circle on the surface of a turned part; lengths are in mm.
 *
 * @param distance along that surface from the outline's start; negative before it
 */
public record SurfacePlace(double x, double diameter, Surface surface, double distance) {
  /** The outside, or the bore. */
  public enum Surface implements Keyed {
    OUTER,
    INNER;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The same place with every length times the factor. */
  public SurfacePlace scaled(double factor) {
    return new SurfacePlace(x * factor, diameter * factor, surface, distance * factor);
  }
}
