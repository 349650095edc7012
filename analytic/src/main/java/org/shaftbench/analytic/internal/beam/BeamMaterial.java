package org.shaftbench.analytic.internal.beam;

import org.shaftbench.model.internal.Section;

/**
 * What the beam needs to know of the steel, and which theory applies.
 *
 * @param density in kg/m³
 * @param shearDeformation Timoshenko's beam with rotary inertia if true, else Euler and Bernoulli's
 */
public record BeamMaterial(
    double youngsModulus, double poisson, double density, boolean shearDeformation) {
  /** Standard gravity, in N/kg. */
  static final double GRAVITY = 9.80665;

  /** The mass of a cubic millimetre, in kg. */
  double massPerVolume() {
    return density * 1e-9;
  }

  /** The shear strain under a unit shear force, with Cowper's coefficient for a tube. */
  double shearFlexibility(Section section) {
    if (!shearDeformation) {
      return 0;
    }
    double m2 = Math.pow(section.bore() / section.diameter(), 2);
    double wall = (1 + m2) * (1 + m2);
    double kappa = 6 * (1 + poisson) * wall / ((7 + 6 * poisson) * wall + (20 + 12 * poisson) * m2);
    return 2 * (1 + poisson) / (kappa * youngsModulus * section.area());
  }
}
