package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * Numbers the nodes, from 0 in the order of first use, of meridian points turned into evenly spaced
 * planes. A point on the axis is one node in all planes. X is the axis, and θ runs from Y to Z.
 */
final class Revolution {
  /** A point this share of the largest radius from the axis lies on it. */
  private static final double ON_AXIS = 1e-10;

  private final List<Point> points;
  private final int planes;
  private final double axisRadius;
  private final int[][] numbers;
  private final List<Node> nodes = new ArrayList<>();

  /** A node, from a point of the meridian; lengths are in mm. */
  record Node(int point, double x, double r, double cos, double sin) {
    double y() {
      return r * cos;
    }

    double z() {
      return r * sin;
    }
  }

  Revolution(List<Point> points, int planes) {
    this.points = points;
    this.planes = planes;
    this.axisRadius = ON_AXIS * points.stream().mapToDouble(Point::r).max().orElseThrow();
    this.numbers = new int[points.size()][planes];
  }

  boolean onAxis(int point) {
    return points.get(point).r() <= axisRadius;
  }

  /** The node of a point in a plane, counted round and round. */
  int node(int point, int plane) {
    int turn = onAxis(point) ? 0 : plane % planes;
    if (numbers[point][turn] == 0) {
      Point at = points.get(point);
      double angle = 2 * Math.PI * turn / planes;
      double r = onAxis(point) ? 0 : at.r();
      nodes.add(new Node(point, at.x(), r, exact(Math.cos(angle)), exact(Math.sin(angle))));
      numbers[point][turn] = nodes.size();
    }
    return numbers[point][turn] - 1;
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Puts the nodes of the quarter turns in their planes exactly. */
  private static double exact(double cosine) {
    return Math.abs(cosine) < 1e-12 ? 0 : cosine;
  }
}
