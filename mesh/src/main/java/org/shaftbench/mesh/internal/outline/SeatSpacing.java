package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;

/** Divides the stretches of contact into sides, which shrink towards the singular edges. */
final class SeatSpacing {
  /** The side at the edge nearest the fillet, and at any other, over the seat's radius. */
  private static final double NEAREST_EDGE = 0.008;

  private static final double OTHER_EDGE = 0.04;

  /** The side at an edge is also at most this share of its distance from a watched fillet. */
  private static final double OF_DISTANCE = 0.3;

  /** On a short seat it is at most this share of the length, or it would disturb the middle. */
  private static final double OF_LENGTH = 0.025;

  /** Neighbouring sides differ by e to this power. */
  private static final double GROWTH = 0.78;

  /** The longest side over √(radius × wall), the length in which a tube's bending dies. */
  private static final double OF_SHELL_LENGTH = 1;

  /** That limit gives a hub no more than so many sides, and it has at least the second number. */
  private static final int MOST_SIDES = 12;

  private static final int FEWEST_SIDES = 4;

  /** Sides are counted in steps of this share of the local size. */
  private static final double STEP = 0.1;

  private final Map<Point, Double> atEdges = new LinkedHashMap<>();
  private final double longest;

  /**
   * For one hub.
   *
   * @param wall the thinner of the hub's and the shaft's
   * @param toFillet a point's distance from what is watched
   */
  SeatSpacing(Ring ring, double wall, List<Point> edges, ToDoubleFunction<Point> toFillet) {
    double length =
        edges.stream().mapToDouble(Point::x).max().orElseThrow()
            - edges.stream().mapToDouble(Point::x).min().orElseThrow();
    longest =
        Math.min(
            length / FEWEST_SIDES,
            Math.max(length / MOST_SIDES, OF_SHELL_LENGTH * Math.sqrt(ring.inner() * wall)));
    Point nearest = Collections.min(edges, Comparator.comparingDouble(toFillet));
    for (Point edge : edges) {
      double size =
          Math.min(
              OF_LENGTH * length,
              ring.inner() * (edge.equals(nearest) ? NEAREST_EDGE : OTHER_EDGE));
      atEdges.put(edge, Math.min(size, OF_DISTANCE * toFillet.applyAsDouble(edge)));
    }
  }

  /** Cuts a stretch at equal steps of the integral of 1/size. */
  List<ContactSide> divide(ContactSide stretch) {
    Line line = stretch.line();
    List<Double> shares = new ArrayList<>(List.of(0.0));
    double share = 0;
    while (share < 1) {
      double half = share + STEP / 2 * size(line.at(share)) / line.length();
      share += STEP * size(line.at(half)) / line.length();
      shares.add(share);
    }
    int last = shares.size() - 1;
    double steps = last - (share - 1) / (share - shares.get(last - 1));
    int count = Math.max(1, (int) Math.ceil(steps * STEP - 2 * STEP));
    List<ContactSide> sides = new ArrayList<>();
    double from = 0;
    for (int side = 1; side < count; side++) {
      double at = steps * side / count;
      int whole = (int) at;
      double to = shares.get(whole) + (at - whole) * (shares.get(whole + 1) - shares.get(whole));
      sides.add(stretch.cut(from, to));
      from = to;
    }
    sides.add(stretch.cut(from, 1));
    return sides;
  }

  private double size(Point point) {
    double size = longest;
    for (Map.Entry<Point, Double> edge : atEdges.entrySet()) {
      size =
          Math.min(
              size,
              edge.getValue() * GROWTH / Math.expm1(GROWTH)
                  + GROWTH * edge.getKey().distance(point));
    }
    return size;
  }
}
