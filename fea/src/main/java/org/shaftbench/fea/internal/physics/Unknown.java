package org.shaftbench.fea.internal.physics;

import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;

/** One unknown field at a point: its value, its two derivatives, and its value over r. */
record Unknown(double value, double byR, double byX, double overR) {
  /** Closer to the axis than this share of its element, a value over r is taken as its limit. */
  private static final double ON_AXIS = 1e-7;

  /** From the derivatives by an element's own coordinates. */
  static Unknown of(Mapping map, double value, double byU, double byV) {
    double byR = (byV * map.byU().x() - byU * map.byV().x()) / map.jacobian();
    double byX = (byU * map.byV().r() - byV * map.byU().r()) / map.jacobian();
    double r = map.point().r();
    return new Unknown(value, byR, byX, r > ON_AXIS * map.byU().norm() ? value / r : byR);
  }
}
