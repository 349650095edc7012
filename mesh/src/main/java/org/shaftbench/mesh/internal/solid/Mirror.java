package org.shaftbench.mesh.internal.solid;

/** A plane of symmetry through the origin, named by its normal. */
public enum Mirror {
  X(0),
  Y(1),
  Z(2);

  private final int axis;

  Mirror(int axis) {
    this.axis = axis;
  }

  /** The normal's axis, as {@link SpaceVector#get} counts. */
  public int axis() {
    return axis;
  }

  /** The image of a point or a vector. */
  public SpaceVector reflect(SpaceVector v) {
    return new SpaceVector(
        this == X ? -v.x() : v.x(), this == Y ? -v.y() : v.y(), this == Z ? -v.z() : v.z());
  }
}
