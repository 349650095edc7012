package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Biarcs;
import org.shaftbench.mesh.internal.curve.Point;

/** Replaces a smooth curve with a line, one arc, or pairs of tangent arcs. */
final class ArcFit {
  private static final int MAX_HALVINGS = 7;
  private static final int PROBES = 12;

  /** The step of a difference quotient, as a share of the parameter's range. */
  private static final double STEP = 1e-5;

  private final DoubleFunction<Point> curve;
  private final double tolerance;
  private final List<Edge> edges = new ArrayList<>();

  private ArcFit(DoubleFunction<Point> curve) {
    this.curve = curve;
    double length = 0;
    for (int i = 0; i < PROBES; i++) {
      length += curve.apply(i / (double) PROBES).distance(curve.apply((i + 1.0) / PROBES));
    }
    tolerance = Biarcs.DEVIATION * length;
  }

  /** The curve between two values of its parameter. */
  static List<Edge> of(DoubleFunction<Point> curve, double from, double to) {
    ArcFit fit = new ArcFit(t -> curve.apply(from + t * (to - from)));
    if (!(fit.tolerance > 0 && Double.isFinite(fit.tolerance))) {
      return List.of();
    }
    Point start = curve.apply(from);
    Point middle = curve.apply((from + to) / 2);
    Point end = curve.apply(to);
    double sweep = 2 * middle.minus(start).angleTo(end.minus(middle));
    for (Edge whole : List.of(Edge.line(start, end), new Edge(start, end, sweep))) {
      if (fit.follows(List.of(whole), 0, 1)) {
        return List.of(whole);
      }
    }
    fit.halve(0, 1, MAX_HALVINGS);
    return fit.edges;
  }

  private void halve(double from, double to, int halvings) {
    List<Edge> pair = pair(from, to);
    if (halvings == 0 || follows(pair, from, to)) {
      edges.addAll(pair);
    } else {
      halve(from, (from + to) / 2, halvings - 1);
      halve((from + to) / 2, to, halvings - 1);
    }
  }

  private boolean follows(List<Edge> fitted, double from, double to) {
    return IntStream.range(1, PROBES)
        .mapToObj(i -> curve.apply(from + (to - from) * i / PROBES))
        .allMatch(point -> fitted.stream().anyMatch(edge -> edge.distance(point) <= tolerance));
  }

  /** The two arcs with equal chords that keep both ends and their tangents. */
  private List<Edge> pair(double from, double to) {
    Point start = curve.apply(from);
    Point end = curve.apply(to);
    Point chord = end.minus(start);
    double first = chord.angleTo(tangent(from, STEP));
    double last = chord.angleTo(tangent(to, -STEP));
    double lean = (first - last) / 4;
    Point joint = start.plus(chord, 0.5).plus(new Point(-chord.r(), chord.x()), Math.tan(lean) / 2);
    return List.of(bent(start, joint, 2 * (lean - first)), bent(joint, end, 2 * (last + lean)));
  }

  private static Edge bent(Point from, Point to, double sweep) {
    return new Edge(from, to, Math.abs(sweep) < 1e-7 ? 0 : sweep);
  }

  /** By a one-sided difference of the second order, which stays on the curve at its ends. */
  private Point tangent(double t, double step) {
    Point here = curve.apply(t);
    Point ahead = curve.apply(t + 2 * step).minus(here);
    return new Point(0, 0)
        .plus(curve.apply(t + step).minus(here), 2 / step)
        .plus(ahead, -0.5 / step);
  }
}
