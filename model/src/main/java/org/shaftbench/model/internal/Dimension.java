package org.shaftbench.model.internal;

/** The kinds of quantity, each held inside the program in one unit. */
public enum Dimension {
  /** In mm. */
  LENGTH,
  /** In N. */
  FORCE,
  /** In N·mm. */
  MOMENT,
  /** In MPa; also a modulus. */
  STRESS,
  /** In °C. */
  TEMPERATURE,
  /** In kg. */
  MASS,
  /** In kg/m³. */
  DENSITY,
  /** In kW. */
  POWER,
  /** In N/mm. */
  STIFFNESS,
  /** In 1/mm: a relative stress gradient. */
  GRADIENT,
  /** In degrees. */
  ANGLE,
  /** In rpm. */
  SPEED,
  /** A pure number. */
  NUMBER;

  /** A value of this kind, given in the internal unit. */
  public Quantity of(double value) {
    return new Quantity(value, this);
  }
}
