package org.shaftbench.mesh.internal.solid;

/**
 * A point or a vector: x along the shaft from the notch's middle, y out through the notch, z
 * across.
 */
public record SpaceVector(double x, double y, double z) {
  /** The point at an angle, in radians, round the shaft from y towards z. */
  static SpaceVector polar(double x, double radius, double angle) {
    return new SpaceVector(x, radius * Math.cos(angle), radius * Math.sin(angle));
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** This point moved by a multiple of a vector. */
  public SpaceVector plus(SpaceVector vector, double times) {
    return new SpaceVector(x + times * vector.x, y + times * vector.y, z + times * vector.z);
  }

  /** The vector from another point to this one. */
  public SpaceVector minus(SpaceVector other) {
    return plus(other, -1);
  }

  /** A multiple of this vector. */
  public SpaceVector times(double factor) {
    return new SpaceVector(factor * x, factor * y, factor * z);
  }

  /** The scalar product. */
  public double dot(SpaceVector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The cross product. */
  public SpaceVector cross(SpaceVector other) {
    return new SpaceVector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The length of this vector. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** The vector of length 1 in this direction. */
  public SpaceVector unit() {
    return times(1 / norm());
  }

  /** The distance from the shaft's axis. */
  public double radius() {
    return Math.sqrt(y * y + z * z);
  }

  /** The angle round the shaft from y, from 0 to π. */
  double angle() {
    return Math.atan2(Math.abs(z), y);
  }

  SpaceVector towards(SpaceVector other, double fraction) {
    return plus(other.minus(this), fraction);
  }
}
