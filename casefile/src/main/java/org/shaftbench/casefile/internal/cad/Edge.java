package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * A line or a circular arc of a drawing, in mm.
 *
 * @param sweep how far it turns, in radians and positive to the left; 0 for a line
 */
record Edge(Point from, Point to, double sweep) {
  /** A slope under this, in radians, is none. It is for outlines that have been squared up. */
  static final double SQUARE = 1e-9;

  static Edge line(Point from, Point to) {
    return new Edge(from, to, 0);
  }

  /** The arc about a centre, in pieces of at most half a turn, whose chords say what they are. */
  static List<Edge> arcs(Point centre, double radius, double start, double sweep) {
    int count = Math.abs(sweep) > Math.PI ? 2 : 1;
    List<Edge> arcs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      arcs.add(
          new Edge(
              centre.plus(Point.heading(start + sweep * i / count), radius),
              centre.plus(Point.heading(start + sweep * (i + 1) / count), radius),
              sweep / count));
    }
    return arcs;
  }

  /** The image of a chain in x = 0, again from left to right. */
  static List<Edge> mirrored(List<Edge> chain) {
    List<Edge> image = new ArrayList<>();
    for (int i = chain.size() - 1; i >= 0; i--) {
      image.add(chain.get(i).mirrored());
    }
    return image;
  }

  /** The range of a coordinate over edges. */
  static DoubleSummaryStatistics range(Collection<Edge> edges, ToDoubleFunction<Point> coordinate) {
    return edges.stream().flatMap(Edge::samples).mapToDouble(coordinate).summaryStatistics();
  }

  /** How far edges reach along x. */
  static double extent(Collection<Edge> edges) {
    DoubleSummaryStatistics xs = range(edges, Point::x);
    return edges.isEmpty() ? 0 : xs.getMax() - xs.getMin();
  }

  /** The largest radius of a chain at x; 0 beyond its ends. */
  static double radiusAt(List<Edge> chain, double x) {
    double radius = 0;
    for (Edge edge : chain) {
      if (edge.from.x() <= x && x <= edge.to.x() && edge.from.x() < edge.to.x()) {
        radius = Math.max(radius, edge.at(edge.where(point -> point.x() - x, 0, 1)).r());
      }
    }
    return radius;
  }

  Edge mirrored() {
    return new Edge(new Point(-to.x(), to.r()), new Point(-from.x(), from.r()), sweep);
  }

  Edge reversed() {
    return new Edge(to, from, -sweep);
  }

  boolean straight() {
    return sweep == 0;
  }

  /** Whether it is a line that keeps its radius within a tolerance. */
  boolean axial(double tolerance) {
    double rise = Math.abs(to.r() - from.r());
    return straight() && rise <= tolerance && rise <= 0.03 * Math.abs(to.x() - from.x());
  }

  /** Whether it is a line that keeps its x within a tolerance. */
  boolean radial(double tolerance) {
    double run = Math.abs(to.x() - from.x());
    return straight() && run <= tolerance && run < 0.03 * Math.abs(to.r() - from.r());
  }

  double radius() {
    return from.distance(to) / (2 * Math.abs(Math.sin(sweep / 2)));
  }

  double length() {
    return straight() ? from.distance(to) : radius() * Math.abs(sweep);
  }

  Point centre() {
    return from.plus(Point.heading(heading(0) + Math.copySign(Math.PI / 2, sweep)), radius());
  }

  /** The direction of travel at t, from 0 to 1, in radians from the axis. */
  double heading(double t) {
    Point chord = to.minus(from);
    return Math.atan2(chord.r(), chord.x()) + (t - 0.5) * sweep;
  }

  /** The turn from this edge's end into the next, positive at an inside corner. */
  double turnTo(Edge next) {
    return Math.IEEEremainder(next.heading(0) - heading(1), 2 * Math.PI);
  }

  Point at(double t) {
    if (t == 0 || t == 1) {
      return t == 0 ? from : to;
    }
    return straight()
        ? from.plus(to.minus(from), t)
        : from.plus(
            Point.heading(heading(t / 2)),
            from.distance(to) * Math.sin(t * sweep / 2) / Math.sin(sweep / 2));
  }

  Edge part(double start, double end) {
    return new Edge(at(start), at(end), sweep * (end - start));
  }

  /** The ends, and some points between those of an arc. */
  Stream<Point> samples() {
    int chords = straight() ? 1 : 8;
    return IntStream.rangeClosed(0, chords).mapToObj(i -> at(i / (double) chords));
  }

  /** The t of the edge's point that is nearest to another. */
  double nearest(Point point) {
    Point chord = to.minus(from);
    if (chord.norm() == 0) {
      return 0;
    }
    double t =
        straight()
            ? point.minus(from).dot(chord) / chord.dot(chord)
            : 0.5 + at(0.5).minus(centre()).angleTo(point.minus(centre())) / sweep;
    return Math.max(0, Math.min(1, t));
  }

  double distance(Point point) {
    return at(nearest(point)).distance(point);
  }

  /** The t between two others at which a function of the point changes its sign. */
  double where(ToDoubleFunction<Point> function, double start, double end) {
    boolean rising = function.applyAsDouble(at(start)) < function.applyAsDouble(at(end));
    double low = start;
    double high = end;
    for (int i = 0; i < 52; i++) {
      double middle = (low + high) / 2;
      if ((function.applyAsDouble(at(middle)) < 0) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
