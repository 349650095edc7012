package org.shaftbench.mesh.internal.curve;

import java.util.ArrayList;
import java.util.List;

/** Replaces a curve that bends one way, such as an ellipse, with pairs of tangent arcs. */
public final class Biarcs {
  /** How far the arcs may stray, as a share of the curve's length. */
  public static final double DEVIATION = 1e-5;

  private static final int MAX_HALVINGS = 10;
  private static final int PROBES = 8;

  private Biarcs() {}

  public static List<Arc> of(Curve curve) {
    List<Arc> arcs = new ArrayList<>();
    fit(curve, 0, 1, MAX_HALVINGS, arcs);
    return arcs;
  }

  private static void fit(Curve curve, double from, double to, int halvings, List<Arc> arcs) {
    List<Arc> pair = pair(curve, from, to);
    double worst = 0;
    for (int probe = 1; probe < PROBES; probe++) {
      Point point = curve.at(from + (to - from) * probe / PROBES);
      boolean second = point.minus(pair.get(1).at(0)).dot(pair.get(1).derivative(0)) > 0;
      Arc arc = pair.get(second ? 1 : 0);
      worst = Math.max(worst, Math.abs(point.distance(arc.centre()) - arc.radius()));
    }
    if (worst <= DEVIATION * curve.length() || halvings == 0) {
      arcs.addAll(pair);
    } else {
      fit(curve, from, (from + to) / 2, halvings - 1, arcs);
      fit(curve, (from + to) / 2, to, halvings - 1, arcs);
    }
  }

  /** The two arcs that keep both ends and their tangents, and join parallel to the chord. */
  private static List<Arc> pair(Curve curve, double from, double to) {
    Point start = curve.at(from);
    Point chord = curve.at(to).minus(start);
    double first = curve.derivative(from).angleTo(chord);
    double second = chord.angleTo(curve.derivative(to));
    double scale = chord.norm() / Math.sin((first + second) / 2) / 2;
    double firstRadius = Math.abs(scale * Math.sin(second / 2) / Math.sin(first / 2));
    double secondRadius = Math.abs(scale * Math.sin(first / 2) / Math.sin(second / 2));
    double heading = new Point(1, 0).angleTo(chord);
    Arc leading = Arc.leaving(start, heading - first, firstRadius, first);
    return List.of(leading, Arc.leaving(leading.at(1), heading, secondRadius, second));
  }
}
