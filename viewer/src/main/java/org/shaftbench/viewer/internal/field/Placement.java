package org.shaftbench.viewer.internal.field;

import org.joml.Vector3d;
import org.shaftbench.fea.internal.notch.LoadedField.Sample;
import org.shaftbench.fea.internal.physics.FieldValue;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * Where the points of a body of revolution go in a scene.
 *
 * @param origin the point of the meridian, at θ = 0, that becomes the scene's origin; notches of
 *     any diameter then lie in one place for linked cameras, and floats keep their fine detail
 * @param anchor the sample whose section neither moves nor turns, so that the notch stays in view
 * @param gain what a displacement times Young's modulus is multiplied by; 0 for no deformation
 */
record Placement(Point origin, Sample anchor, double gain) {
  /** Where a point lies without deformation. */
  Vector3d position(Point point, Angle angle) {
    return new Vector3d(
        point.x() - origin.x(), point.r() * angle.cos() - origin.r(), point.r() * angle.sin());
  }

  Vector3d position(Sample sample, Angle angle) {
    Point point = sample.point();
    double cos = angle.cos();
    double sin = angle.sin();
    if (gain == 0) {
      return position(point, angle);
    }
    // The twist is applied as a turn: magnified along its tangent, it would swell the shaft.
    double turned = angle.theta() + gain * (twist(sample) - twist(anchor));
    double r = point.r() + gain * sample.even().ur();
    FieldValue bending = sample.bending();
    double tilt = anchor.bending().ux() / anchor.point().r();
    double lift = anchor.bending().ur() - tilt * (point.x() - anchor.point().x());
    double along =
        sample.even().ux() - anchor.even().ux() + (bending.ux() - tilt * point.r()) * cos;
    double up = bending.ur() * cos * cos - bending.ut() * sin * sin - lift - anchor.even().ur();
    double aside = (bending.ur() + bending.ut()) * sin * cos;
    return new Vector3d(
        point.x() - origin.x() + gain * along,
        r * Math.cos(turned) - origin.r() + gain * up,
        r * Math.sin(turned) + gain * aside);
  }

  private double twist(Sample sample) {
    double r = sample.point().r();
    return r > 1e-9 * anchor.point().r() ? sample.even().ut() / r : 0;
  }
}
