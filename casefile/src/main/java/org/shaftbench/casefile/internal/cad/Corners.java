package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Profile;

/**
 * An outline as straight lines with rounded corners. In that form gaps close and tangents are
 * exact, while every radius stays as it was drawn.
 */
final class Corners {
  /** A kink beside an arc under this, in radians, is a tangent that lost digits. */
  private static final double TANGENT = Math.toRadians(0.5);

  /** The longest straight piece, in mm, that is taken for rounding between two arcs. */
  private static final double SLIVER = 0.01;

  /** A straight line, or an arc's tangent, with the radius of the corner that leads onto it. */
  private record Leg(Point point, double heading, double radius) {}

  private final List<Point> points = new ArrayList<>();
  private final List<Double> radii = new ArrayList<>();

  private Corners(List<Leg> legs, Point start, Point end) {
    points.add(onto(legs.get(0), start));
    legs.forEach(leg -> radii.add(leg.radius));
    for (int i = 1; i < legs.size(); i++) {
      points.add(meeting(legs.get(i - 1), legs.get(i)));
    }
    points.add(onto(legs.get(legs.size() - 1), end));
    radii.add(0.0);
  }

  /** The chain with its cylinders and faces made square, and its arcs cut where they are level. */
  static List<Edge> squared(List<Edge> chain, double tolerance, DrawnSizes sizes) {
    List<Edge> edges =
        merged(chain, tolerance).stream().flatMap(edge -> quartered(edge).stream()).toList();
    List<Double> levels = new ArrayList<>();
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : legs(edges, tolerance)) {
      Point point = leg.point;
      if (leg.heading == 0) {
        // Equal diameters come out equal.
        double r =
            levels.stream()
                .filter(level -> Math.abs(level - leg.point.r()) <= Math.min(tolerance, SLIVER))
                .findFirst()
                .orElse(sizes.length(2 * point.r()) / 2);
        levels.add(r);
        point = new Point(point.x(), r);
      } else if (Math.abs(leg.heading) == Math.PI / 2) {
        point = new Point(sizes.length(point.x()), point.r());
      }
      legs.add(new Leg(point, leg.heading, leg.radius));
    }
    return new Corners(legs, chain.get(0).from(), chain.get(chain.size() - 1).to())
        .edges(Math.min(tolerance, SLIVER));
  }

  /** The points of a profile for a squared chain between two cylinders, with x from an origin. */
  static List<Profile.Corner> profile(
      List<Edge> chain, double left, double right, double origin, DrawnSizes sizes) {
    Point start = new Point(chain.get(0).from().x(), left);
    Point end = new Point(chain.get(chain.size() - 1).to().x(), right);
    List<Edge> whole = new ArrayList<>(chain);
    whole.add(0, Edge.line(start.minus(new Point(1, 0)), start));
    whole.add(Edge.line(end, end.plus(new Point(1, 0), 1)));
    Corners corners =
        new Corners(
            legs(whole, Edge.SQUARE), whole.get(0).from(), whole.get(whole.size() - 1).to());
    corners.points.replaceAll(
        point ->
            new Point(
                sizes.written(Math.rint(1e10 * (point.x() - origin)) / 1e10),
                sizes.written(2 * point.r()) / 2));
    corners.fitRadii();
    return IntStream.range(1, corners.points.size() - 1)
        .mapToObj(
            i ->
                new Profile.Corner(
                    corners.points.get(i).x(), 2 * corners.points.get(i).r(), corners.radii.get(i)))
        .toList();
  }

  /** Arcs that follow each other must use up the edge between them to the last digit. */
  private void fitRadii() {
    for (int i = 1; i + 2 < points.size(); i++) {
      double edge = points.get(i).distance(points.get(i + 1));
      double spare = edge - tangentLength(i) - tangentLength(i + 1);
      boolean misfit =
          spare < -1e-8 * edge || (spare > 1e-8 * edge && spare < 1e-3 * tangentLength(i + 1));
      if (misfit) {
        int arc = tangentLength(i + 1) > -2 * spare ? i + 1 : i;
        radii.set(arc, radii.get(arc) * Math.max(0, 1 + spare / tangentLength(arc)));
      }
    }
  }

  private List<Edge> edges(double shortest) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Point along = direction(i - 1);
      Point from = points.get(i - 1).plus(along, tangentLength(i - 1));
      Point to = points.get(i).plus(along, -tangentLength(i));
      if (to.minus(from).dot(along) > shortest) {
        edges.add(Edge.line(from, to));
      }
      if (tangentLength(i) > 0) {
        edges.add(new Edge(to, points.get(i).plus(direction(i), tangentLength(i)), turn(i)));
      }
    }
    return edges;
  }

  private Point direction(int from) {
    Point along = points.get(from + 1).minus(points.get(from));
    return along.norm() == 0
        ? new Point(1, 0)
        : new Point(along.x() / along.norm(), along.r() / along.norm());
  }

  private double turn(int corner) {
    return direction(corner - 1).angleTo(direction(corner));
  }

  private double tangentLength(int corner) {
    return radii.get(corner) == 0 ? 0 : radii.get(corner) * Math.tan(Math.abs(turn(corner)) / 2);
  }

  private static List<Leg> legs(List<Edge> edges, double tolerance) {
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      boolean tangent =
          i > 0
              && Math.abs(edges.get(i - 1).turnTo(edge))
                  < Math.max(slack(edge), slack(edges.get(i - 1)));
      if (edge.straight()) {
        double heading =
            edge.axial(tolerance) || edge.radial(tolerance)
                ? square(edge.heading(0), 1)
                : edge.heading(0);
        legs.add(new Leg(edge.at(0.5), heading, tangent ? legs.remove(legs.size() - 1).radius : 0));
      } else {
        if (!tangent) {
          legs.add(new Leg(edge.from(), square(edge.heading(0), slack(edge) / 10), 0));
        }
        legs.add(new Leg(edge.to(), square(edge.heading(1), slack(edge) / 10), edge.radius()));
      }
    }
    return legs;
  }

  private static double slack(Edge edge) {
    return Math.min(TANGENT, Math.abs(edge.sweep()) / 4);
  }

  private static double square(double heading, double slack) {
    double nearest = Math.rint(heading / (Math.PI / 2)) * (Math.PI / 2);
    return Math.IEEEremainder(
        Math.abs(heading - nearest) <= slack ? nearest : heading, 2 * Math.PI);
  }

  private static Point meeting(Leg first, Leg second) {
    Point along = Point.heading(first.heading);
    Point next = Point.heading(second.heading);
    if (Math.abs(along.cross(next)) < Edge.SQUARE) {
      return onto(first, second.point);
    }
    return onto(
        second,
        onto(
            first,
            first.point.plus(
                along, second.point.minus(first.point).cross(next) / along.cross(next))));
  }

  /** The point, moved exactly onto a leg that is a cylinder or a face. */
  private static Point onto(Leg leg, Point point) {
    if (leg.heading == 0) {
      return new Point(point.x(), leg.point.r());
    }
    return Math.abs(leg.heading) == Math.PI / 2 ? new Point(leg.point.x(), point.r()) : point;
  }

  /** Joins the pieces of one line, and of one arc. */
  private static List<Edge> merged(List<Edge> chain, double tolerance) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : chain) {
      Edge last = edges.isEmpty() ? null : edges.get(edges.size() - 1);
      if (last != null && continues(last, edge, tolerance)) {
        edges.set(edges.size() - 1, new Edge(last.from(), edge.to(), last.sweep() + edge.sweep()));
      } else {
        edges.add(edge);
      }
    }
    return edges;
  }

  private static boolean continues(Edge last, Edge edge, double tolerance) {
    if (last.straight() && edge.straight()) {
      return Math.abs(last.turnTo(edge)) < 0.03
          && Edge.line(last.from(), edge.to()).distance(last.to()) <= tolerance / 2;
    }
    return last.sweep() * edge.sweep() > 0
        && Math.abs(last.sweep() + edge.sweep()) < 6
        && Math.abs(last.turnTo(edge)) < TANGENT
        && Math.abs(last.radius() / edge.radius() - 1) < 1e-5;
  }

  /** An arc cut where it is level, and in pieces whose tangents meet nearby. */
  private static List<Edge> quartered(Edge edge) {
    if (edge.straight()) {
      return List.of(edge);
    }
    double level = 0.5 - Math.IEEEremainder(edge.heading(0.5), 2 * Math.PI) / edge.sweep();
    boolean crosses = Math.min(level, 1 - level) * Math.abs(edge.sweep()) > TANGENT / 10;
    if (!crosses && Math.abs(edge.sweep()) < Math.toRadians(135)) {
      return List.of(edge);
    }
    double cut = crosses ? level : 0.5;
    return Stream.of(edge.part(0, cut), edge.part(cut, 1))
        .flatMap(
            part ->
                Math.abs(part.sweep()) < Math.toRadians(135)
                    ? Stream.of(part)
                    : Stream.of(part.part(0, 0.5), part.part(0.5, 1)))
        .toList();
  }
}
