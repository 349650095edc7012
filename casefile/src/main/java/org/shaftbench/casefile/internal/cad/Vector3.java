package org.shaftbench.casefile.internal.cad;

/** A point or a direction in space. */
record Vector3(double x, double y, double z) {
  static final Vector3 ZERO = new Vector3(0, 0, 0);

  Vector3 plus(Vector3 other, double times) {
    return new Vector3(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  Vector3 minus(Vector3 other) {
    return plus(other, -1);
  }

  Vector3 times(double factor) {
    return ZERO.plus(this, factor);
  }

  double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double norm() {
    return Math.sqrt(dot(this));
  }

  Vector3 unit() {
    return times(1 / norm());
  }

  /** Some unit vector at right angles to this one. */
  Vector3 normal() {
    return cross(Math.abs(x) < 0.7 * norm() ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0)).unit();
  }
}
