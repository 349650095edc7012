package org.shaftbench.casefile.internal.cad;

import org.shaftbench.mesh.internal.curve.Point;

/** A line in space, with a direction at right angles to it from which angles count. */
record SpaceAxis(Vector3 origin, Vector3 along, Vector3 across) {
  /** Directions closer than this, in radians, are the same. */
  static final double PARALLEL = 1e-5;

  Vector3 third() {
    return along.cross(across);
  }

  /** A point's position along the axis, and its distance from it. */
  Point meridian(Vector3 point) {
    Vector3 offset = point.minus(origin);
    return new Point(offset.dot(along), offset.cross(along).norm());
  }

  /** A point as seen along the axis. */
  Point endView(Vector3 point) {
    return new Point(point.minus(origin).dot(across), point.minus(origin).dot(third()));
  }

  boolean parallel(SpaceAxis other) {
    return along.cross(other.along).norm() < PARALLEL;
  }

  boolean square(SpaceAxis other) {
    return Math.abs(along.dot(other.along)) < PARALLEL;
  }

  boolean coaxial(SpaceAxis other, double tolerance) {
    return parallel(other) && meridian(other.origin).r() <= tolerance;
  }
}
