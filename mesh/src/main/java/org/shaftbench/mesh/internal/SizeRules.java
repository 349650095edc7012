package org.shaftbench.mesh.internal;

import org.shaftbench.mesh.internal.Span.Part;

/**
 * How long an element's side on the boundary should be at the start. The figures were tuned for the
 * least time to 0.1 %; accuracy does not rest on them, since the solver refines where it must.
 */
record SizeRules(double fineness, int firstCurve, int lastCurve) {
  /** The turn, in radians, of one side where a fillet runs along the axis and peaks lie. */
  static double SHALLOW_TURN = Tune.get("shallow", 0.33);

  /** The turn of one side where a fillet is steep, and on outside corners and neighbours. */
  static double STEEP_TURN = Tune.get("steep", 0.62);

  /** A side's length times the jump in curvature at a join, where the stress has a kink. */
  static double AT_JOIN = Tune.get("join", 0.09);

  /** The largest share of a fillet's curve that the side at its shallow end may take. */
  static double OF_CURVE = Tune.get("ofCurve", 0.6);

  /** The share of the shorter curve that a side at a sharp outside corner may take. */
  static double AT_OUTSIDE_CORNER = Tune.get("corner", 0.5);

  /** The same at a sharp inside corner, where the stress has no bound. */
  private static final double AT_INSIDE_CORNER = 0.03;

  /** How fast the size may grow with distance; neighbouring sides differ by e to this power. */
  static double GROWTH = Tune.get("growth", 0.95);

  static double STEEPNESS = Tune.get("steepness", 2);

  /** A turn under this, in radians, is no corner. */
  private static final double SMOOTH = 1e-5;

  double growth() {
    return GROWTH * fineness;
  }

  /** The size that the curvature allows at a share of the way along a piece. */
  double along(Span piece, double share) {
    double curvature = piece.curve().curvature(share);
    double turn = STEEP_TURN;
    if (curvature > 0 && watched(piece)) {
      turn += (SHALLOW_TURN - STEEP_TURN) * shallowness(piece.derivative(share));
    }
    return fineness * turn / Math.abs(curvature);
  }

  /** The size where one piece hands over to the next. */
  double atJoin(Span before, Span after) {
    if (before.part() != Part.OUTER || after.part() != Part.OUTER) {
      return Double.POSITIVE_INFINITY;
    }
    double shorter = Math.min(before.length(), after.length());
    double kink = before.derivative(1).angleTo(after.derivative(0));
    if (Math.abs(kink) > SMOOTH) {
      double share = kink > 0 ? AT_INSIDE_CORNER : AT_OUTSIDE_CORNER / Math.max(0.2, Math.cos(kink));
      return fineness * shorter * share;
    }
    double arriving = before.curve().curvature(1);
    double leaving = after.curve().curvature(0);
    Span tighter = arriving > leaving ? before : after;
    if (Math.max(arriving, leaving) <= 0 || !watched(tighter)) {
      return shorter;
    }
    double size = Math.min(AT_JOIN / Math.abs(arriving - leaving), OF_CURVE * tighter.length());
    return Math.min(shorter, fineness * size / shallowness(after.derivative(0)));
  }

  private boolean watched(Span piece) {
    return piece.index() >= firstCurve && piece.index() <= lastCurve;
  }

  /** From 1 where the surface runs along the axis to 0 on a square face and beyond. */
  private static double shallowness(Point tangent) {
    return Math.pow(Math.max(0, tangent.x() / tangent.norm()), STEEPNESS);
  }
}
