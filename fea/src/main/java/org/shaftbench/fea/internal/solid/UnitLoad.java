package org.shaftbench.fea.internal.solid;

import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/** The four loads that are solved, each giving a nominal stress of 1 on the gross section. */
public enum UnitLoad {
  /** Tension. */
  AXIAL,
  /** A moment that stretches the side of positive y, on which the notch lies. */
  BENDING_Y,
  /** A moment that stretches the side of positive z, a quarter turn from the notch. */
  BENDING_Z,
  /** A right-handed torque about x. */
  TORSION;

  /** 1 if the load is symmetric about a mirror, and −1 if it is antisymmetric. */
  int parity(Mirror mirror) {
    return switch (this) {
      case AXIAL -> 1;
      case BENDING_Y -> mirror == Mirror.Y ? -1 : 1;
      case BENDING_Z -> mirror == Mirror.Z ? -1 : 1;
      case TORSION -> -1;
    };
  }

  /** Beam theory's traction at a point of the end face of a shaft of this radius. */
  SpaceVector traction(SpaceVector point, double radius) {
    return switch (this) {
      case AXIAL -> new SpaceVector(1, 0, 0);
      case BENDING_Y -> new SpaceVector(point.y() / radius, 0, 0);
      case BENDING_Z -> new SpaceVector(point.z() / radius, 0, 0);
      case TORSION -> new SpaceVector(0, -point.z() / radius, point.y() / radius);
    };
  }
}
