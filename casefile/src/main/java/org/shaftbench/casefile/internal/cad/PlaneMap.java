package org.shaftbench.casefile.internal.cad;

import java.util.List;
import org.shaftbench.mesh.internal.curve.Point;

/** A map of the plane: where it puts the origin, and the two unit vectors. */
record PlaneMap(Point origin, Point alongX, Point alongY) {
  static PlaneMap scaling(double x, double y) {
    return new PlaneMap(new Point(0, 0), new Point(x, 0), new Point(0, y));
  }

  static PlaneMap moving(Point origin, double angle) {
    Point along = Point.heading(angle);
    return new PlaneMap(origin, along, new Point(-along.r(), along.x()));
  }

  /** The map that takes a line's start to the origin, and lays it along x. */
  static PlaneMap onto(Edge axis) {
    Point along = Point.heading(axis.heading(0));
    return new PlaneMap(
        new Point(-axis.from().dot(along), -along.cross(axis.from())),
        new Point(along.x(), -along.r()),
        new Point(along.r(), along.x()));
  }

  /** The other map, and then this one. */
  PlaneMap after(PlaneMap inner) {
    return new PlaneMap(of(inner.origin), turned(inner.alongX), turned(inner.alongY));
  }

  Point of(Point point) {
    return origin.plus(turned(point), 1);
  }

  /** Unequal scales make an ellipse of an arc. */
  List<Edge> of(Edge edge) {
    double size = alongX.dot(alongX);
    boolean similar =
        Math.abs(size - alongY.dot(alongY)) + Math.abs(alongX.dot(alongY)) <= 1e-9 * size;
    return edge.straight() || similar
        ? List.of(
            new Edge(
                of(edge.from()),
                of(edge.to()),
                alongX.cross(alongY) < 0 ? -edge.sweep() : edge.sweep()))
        : ArcFit.of(t -> of(edge.at(t)), 0, 1);
  }

  List<Edge> of(List<Edge> edges) {
    return edges.stream().flatMap(edge -> of(edge).stream()).toList();
  }

  private Point turned(Point vector) {
    return new Point(0, 0).plus(alongX, vector.x()).plus(alongY, vector.r());
  }
}
