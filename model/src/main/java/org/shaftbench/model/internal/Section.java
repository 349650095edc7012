package org.shaftbench.model.internal;

import org.shaftbench.model.Load;

/** A round or annular cross-section, and the nominal stresses of beam theory on it. */
public record Section(double diameter, double bore) {
  /** The area, in mm². */
  public double area() {
    return Math.PI / 4 * (diameter - bore) * (diameter + bore);
  }

  /** The second moment of area about a diameter, in mm⁴; the polar one is twice that. */
  public double secondMoment() {
    return area() * (diameter * diameter + bore * bore) / 16;
  }

  /** The load, in N or N·mm, that gives a nominal stress of 1 MPa; in torsion that is a shear. */
  public double modulus(Load load) {
    return switch (load) {
      case AXIAL -> area();
      case BENDING -> 2 * secondMoment() / diameter;
      case TORSION -> 4 * secondMoment() / diameter;
    };
  }

  /** The nominal von Mises stress, in MPa, under a load of 1 N or 1 N·mm. */
  public double unitVonMises(Load load) {
    return (load == Load.TORSION ? Math.sqrt(3) : 1) / modulus(load);
  }
}
