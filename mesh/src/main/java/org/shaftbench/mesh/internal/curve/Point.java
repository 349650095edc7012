package org.shaftbench.mesh.internal.curve;

/** A point or a vector of the meridian plane: x along the axis, r from it. */
public record Point(double x, double r) {
  /** The unit vector at an angle, in radians, from the axis. */
  public static Point heading(double angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  /** This point moved by a multiple of a vector. */
  public Point plus(Point vector, double times) {
    return new Point(x + times * vector.x, r + times * vector.r);
  }

  /** The vector from another point to this one. */
  public Point minus(Point other) {
    return new Point(x - other.x, r - other.r);
  }

  /** The length of this vector. */
  public double norm() {
    return Math.sqrt(x * x + r * r);
  }

  /** The distance to another point. */
  public double distance(Point other) {
    return minus(other).norm();
  }

  /** The scalar product. */
  public double dot(Point other) {
    return x * other.x + r * other.r;
  }

  /** The cross product: positive if the other vector points to the left of this one. */
  public double cross(Point other) {
    return x * other.r - r * other.x;
  }

  /** The signed angle, in radians, from this vector to another; positive to the left. */
  public double angleTo(Point other) {
    return Math.atan2(cross(other), dot(other));
  }
}
