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

  /** Its radius of curvature where it has a slope, in degrees. */
  public double radiusAt(double slope) {
    double angle = Math.toRadians(slope);
    return axial
        * axial
        * radial
        * radial
        / Math.pow(Math.hypot(axial * Math.sin(angle), radial * Math.cos(angle)), 3);
  }

  @Override
  public double smallestRadius(double faceAngle) {
    return Math.min(radiusAt(0), radiusAt(faceAngle));
  }

  @Override
  public double largestRadius() {
    return Math.max(axial * axial / radial, radial * radial / axial);
  }

  @Override
  public EllipticFillet withLengths(LengthChange change) {
    return new EllipticFillet(
        change.of("fillet.ellipse.axial", axial), change.of("fillet.ellipse.radial", radial));
  }

  @Override
  public <R> R accept(FilletVisitor<R> visitor) {
    return visitor.ellipse(this);
  }
}
