package org.shaftbench.design.internal.optimize;

import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.SingleArc;

/** Ellipses. The figures are the axial and the radial semi-axis. */
record Ellipses(Room room) implements FilletFamily {
  /** An ellipse's radius of curvature where it has a slope, in degrees. */
  static double radiusAt(EllipticFillet ellipse, double slope) {
    double a = ellipse.axial();
    double b = ellipse.radial();
    double angle = Math.toRadians(slope);
    return a * a * b * b / Math.pow(Math.hypot(a * Math.sin(angle), b * Math.cos(angle)), 3);
  }

  @Override
  public int lengths() {
    return 2;
  }

  @Override
  public int curves() {
    return 1;
  }

  @Override
  public EllipticFillet fillet(double[] figures) {
    return new EllipticFillet(figures[0], figures[1]);
  }

  @Override
  public boolean includes(Fillet fillet) {
    return fillet instanceof EllipticFillet || fillet instanceof SingleArc;
  }

  @Override
  public double[] ownExcess(double[] figures) {
    return new double[] {
      Math.log(room.minRadius() / radiusAt(fillet(figures), 0)),
      Math.log(room.minRadius() / radiusAt(fillet(figures), room.faceAngle()))
    };
  }
}
