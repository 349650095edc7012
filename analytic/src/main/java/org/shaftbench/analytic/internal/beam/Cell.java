package org.shaftbench.analytic.internal.beam;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.shaftbench.model.internal.Section;

/**
 * The piece of shaft between two nodes, as the integrals of its flexibility. With s from its left
 * end, shear and moment are polynomials in s, so these give slope and deflection without error.
 */
final class Cell {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5, 0, 1);

  final double length;

  /** ∫ s^k / EI ds. */
  final double[] bending = new double[6];

  /** ∫ s^k / κGA ds. */
  final double[] shear = new double[4];

  /** The mass of a unit length, in kg/mm, as a polynomial in s. */
  final double[] lineMass;

  /** In kg. */
  final double mass;

  /** Of its sections about a diameter, in kg·mm². */
  final double rotaryInertia;

  Cell(double length, Section left, Section right, BeamMaterial material) {
    this.length = length;
    double growth = (right.diameter() - left.diameter()) / length;
    double density = material.massPerVolume();
    lineMass =
        new double[] {
          density * left.area(),
          density * Math.PI / 2 * left.diameter() * growth,
          density * Math.PI / 4 * growth * growth
        };
    double volume = 0;
    double inertia = 0;
    for (int point = 0; point < GAUSS.getNumberOfPoints(); point++) {
      double s = GAUSS.getPoint(point) * length;
      double ds = GAUSS.getWeight(point) * length;
      Section section = new Section(left.diameter() + growth * s, left.bore());
      addPowers(bending, s, ds / (material.youngsModulus() * section.secondMoment()));
      addPowers(shear, s, ds * material.shearFlexibility(section));
      volume += ds * section.area();
      inertia += ds * section.secondMoment();
    }
    mass = density * volume;
    rotaryInertia = material.shearDeformation() ? density * inertia : 0;
  }

  private static void addPowers(double[] integrals, double s, double weight) {
    double term = weight;
    for (int power = 0; power < integrals.length; power++) {
      integrals[power] += term;
      term *= s;
    }
  }
}
