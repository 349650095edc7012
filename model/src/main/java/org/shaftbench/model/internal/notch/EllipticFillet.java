package org.shaftbench.model.internal.notch;

/** A quarter ellipse with these half-axes, or the part of it up to the face's angle. */
public record EllipticFillet(double axial, double radial) implements Fillet {
  /** Refuses a sharp corner. */
  public EllipticFillet {
    NotchRules.cornerRadius("ellipse.axial", axial);
    NotchRules.cornerRadius("ellipse.radial", radial);
  }

  /** The t, in radians, at which (axial sin t, radial (1 − cos t)) has the face's slope. */
  public double endParameter(double faceAngle) {
    double slope = Math.toRadians(faceAngle);
    return Math.atan2(axial * Math.sin(slope), radial * Math.cos(slope));
  }

  @Override
  public void checkReaches(double faceAngle) {
    // A quarter ellipse takes every slope up to a square face.
  }

  @Override
  public double height(double faceAngle) {
    return radial * (1 - Math.cos(endParameter(faceAngle)));
  }

  @Override
  public double length(double faceAngle) {
    return axial * Math.sin(endParameter(faceAngle));
  }

  @Override
  public double largestRadius() {
    return Math.max(axial * axial / radial, radial * radial / axial);
  }

  @Override
  public EllipticFillet scaled(double factor) {
    return new EllipticFillet(axial * factor, radial * factor);
  }

  @Override
  public <R> R accept(FilletVisitor<R> visitor) {
    return visitor.ellipse(this);
  }
}
