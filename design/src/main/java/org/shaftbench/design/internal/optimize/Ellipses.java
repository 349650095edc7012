package org.shaftbench.design.internal.optimize;

import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.SingleArc;

/** Ellipses. The figures are the axial and the radial semi-axis. */
record Ellipses(Room room) implements FilletFamily {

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
      Math.log(room.minRadius() / fillet(figures).radiusAt(0)),
      Math.log(room.minRadius() / fillet(figures).radiusAt(room.faceAngle()))
    };
  }
}
