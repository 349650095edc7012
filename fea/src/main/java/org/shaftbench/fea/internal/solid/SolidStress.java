package org.shaftbench.fea.internal.solid;

import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/** A stress tensor in the axes of {@link SpaceVector}. */
public record SolidStress(double xx, double yy, double zz, double xy, double yz, double zx) {
  /** No stress. */
  public static final SolidStress ZERO = new SolidStress(0, 0, 0, 0, 0, 0);

  /** Hooke's law at a point of an element. */
  static SolidStress of(CubeField.Value position, CubeField.Value displacement, Elasticity steel) {
    SolidStress strain = ZERO;
    for (int axis = 0; axis < 3; axis++) {
      strain = strain.plus(product(displacement.slope(axis), position.gradient(axis)), 1);
    }
    double pressure = steel.lambda() * (strain.xx + strain.yy + strain.zz);
    return new SolidStress(pressure, pressure, pressure, 0, 0, 0).plus(strain, 2 * steel.mu());
  }

  static SolidStress of(PlaneStress stress, SurfaceFrame frame) {
    return ZERO.plus(product(frame.along(), frame.along()), stress.along())
        .plus(product(frame.across(), frame.across()), stress.across())
        .plus(product(frame.along(), frame.across()), 2 * stress.shear());
  }

  /** This stress plus a multiple of another. */
  public SolidStress plus(SolidStress other, double times) {
    return new SolidStress(
        xx + times * other.xx,
        yy + times * other.yy,
        zz + times * other.zz,
        xy + times * other.xy,
        yz + times * other.yz,
        zx + times * other.zx);
  }

  /** The von Mises stress. */
  public double vonMises() {
    return onTop().vonMises();
  }

  /** The principal stress of the largest magnitude, with its sign. */
  public double principal() {
    return onTop().principal();
  }

  /** The components in a surface. */
  PlaneStress in(SurfaceFrame frame) {
    SpaceVector along = traction(frame.along());
    return new PlaneStress(
        along.dot(frame.along()),
        traction(frame.across()).dot(frame.across()),
        along.dot(frame.across()));
  }

  SolidStress mirrored(Mirror mirror) {
    return new SolidStress(
        xx,
        yy,
        zz,
        mirror == Mirror.Z ? xy : -xy,
        mirror == Mirror.X ? yz : -yz,
        mirror == Mirror.Y ? zx : -zx);
  }

  /** The same tensor, in the cylindrical components of the fibre on the side of y. */
  private Stress onTop() {
    return new Stress(yy, zz, xx, xy, yz, zx);
  }

  private SpaceVector traction(SpaceVector n) {
    return new SpaceVector(
        xx * n.x() + xy * n.y() + zx * n.z(),
        xy * n.x() + yy * n.y() + yz * n.z(),
        zx * n.x() + yz * n.y() + zz * n.z());
  }

  /** The symmetric part of a dyad. */
  private static SolidStress product(SpaceVector a, SpaceVector b) {
    return new SolidStress(
        a.x() * b.x(),
        a.y() * b.y(),
        a.z() * b.z(),
        (a.x() * b.y() + a.y() * b.x()) / 2,
        (a.y() * b.z() + a.z() * b.y()) / 2,
        (a.z() * b.x() + a.x() * b.z()) / 2);
  }
}
