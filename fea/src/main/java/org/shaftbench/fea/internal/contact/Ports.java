package org.shaftbench.fea.internal.contact;

import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.ContactSide;

/**
 * Numbers the forces that act on the bodies in one harmonic. First come those of contact, per
 * radian and on the shaft: all normal ones, then all along the meridian, then all round the hoop.
 * They act at Gauss's points of each side, with a polynomial between them. Then come two loads for
 * the left end, the right end and each hub: axial force and torque in harmonic 0, transverse force
 * and moment in harmonic 1.
 */
final class Ports {
  static final int NORMAL = 0;
  static final int ALONG = 1;
  static final int HOOP = 2;

  /** The loaded surfaces before those of the hubs. */
  static final int ENDS = 2;

  final List<ContactSide> sides;
  final int perSide;
  final int points;
  final int hubs;
  private final double[][] gauss;

  Ports(List<ContactSide> sides, int perSide, int hubs) {
    this.sides = sides;
    this.perSide = perSide;
    this.hubs = hubs;
    points = sides.size() * perSide;
    gauss = Jacobi.LEGENDRE.gaussRule(perSide);
  }

  int contact(int direction, int point) {
    return direction * points + point;
  }

  int contacts() {
    return 3 * points;
  }

  /** The first of a surface's two loads. */
  int load(int surface) {
    return contacts() + 2 * surface;
  }

  int loads() {
    return 2 * (ENDS + hubs);
  }

  int count() {
    return contacts() + loads();
  }

  ContactSide side(int point) {
    return sides.get(point / perSide);
  }

  Point place(int point) {
    return side(point).line().at(gauss[0][point % perSide]);
  }

  /** The area per radian that a point stands for. */
  double area(int point) {
    return side(point).line().length() * gauss[1][point % perSide] * place(point).r();
  }

  /**
   * The polynomial that is 1 at a point and 0 at the others of its side, at a share of that side.
   */
  double shape(int point, double share) {
    int own = point % perSide;
    double value = 1;
    for (int other = 0; other < perSide; other++) {
      value *= other == own ? 1 : (share - gauss[0][other]) / (gauss[0][own] - gauss[0][other]);
    }
    return value;
  }

  /** The points on a hub's seat, from left to right. */
  int[] seat(int hub) {
    return IntStream.range(0, points)
        .filter(i -> side(i).hub() == hub && side(i).onSeat())
        .toArray();
  }

  /** The points on the faces that a hub may touch. */
  int[] faces(int hub) {
    return IntStream.range(0, points)
        .filter(i -> side(i).hub() == hub && !side(i).onSeat())
        .toArray();
  }
}
