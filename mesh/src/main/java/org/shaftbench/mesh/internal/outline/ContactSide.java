package org.shaftbench.mesh.internal.outline;

import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * A straight stretch on which a hub may touch the shaft: on its seat, or with its face.
 *
 * @param hub the hub's place in their list
 * @param line the shaft's side of it, with the shaft on its right
 * @param gap between a face and the hub; 0 on a seat
 */
public record ContactSide(int hub, Line line, double gap) {
  /** Whether it lies on a seat, as against a face. */
  public boolean onSeat() {
    Point along = direction();
    return Math.abs(along.x()) > Math.abs(along.r());
  }

  /** The unit vector along it. */
  public Point direction() {
    return new Point(0, 0).plus(line.derivative(0), 1 / line.length());
  }

  /** The unit normal that points into the shaft. */
  public Point inward() {
    Point along = direction();
    return new Point(along.r(), -along.x());
  }

  /** The hub's side of it, with the hub on its right. */
  Line onHub() {
    return new Line(line.to().plus(inward(), -gap), line.from().plus(inward(), -gap));
  }

  ContactSide cut(double from, double to) {
    return new ContactSide(hub, new Line(line.at(from), line.at(to)), gap);
  }
}
