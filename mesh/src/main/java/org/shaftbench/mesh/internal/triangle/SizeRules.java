package org.shaftbench.mesh.internal.triangle;

import java.util.Set;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;

/**
 * How long an element's side on the boundary should be at the start. The figures were tuned for the
 * least time to 0.1 %; accuracy does not rest on them, since the solver refines where it must.
 */
record SizeRules(double fineness, Set<String> watched, boolean smoothed) {
  /** The turn, in radians, of one side where a fillet runs along the axis and peaks lie. */
  private static final double SHALLOW_TURN = 0.235;

  /** The turn of one side where a fillet is steep, and on outside corners and neighbours. */
  private static final double STEEP_TURN = 0.62;

  /** A side's length times the jump in curvature at a join, where the stress has a kink. */
  private static final double AT_JOIN = 0.09;

  /** The same between two arcs of a compound fillet, where the peak lies close to the join. */
  private static final double BETWEEN_FILLETS = 0.031;

  /** However gentle a fillet is, its sides take at most this share of the shaft's radius. */
  private static final double OF_SHAFT_RADIUS = 0.27;

  /** The largest share of a fillet's curve that the side at its shallow end may take. */
  private static final double OF_CURVE = 0.836;

  /** The share of the shorter curve that a side at a blunt outside corner may take. */
  private static final double AT_OUTSIDE_CORNER = 0.5;

  /** A squarer corner carries less stress, and may have sides up to this many times longer. */
  private static final double AT_SQUARE_CORNER = 5;

  /** The share at a sharp inside corner, where the stress has no bound. */
  private static final double AT_INSIDE_CORNER = 0.03;

  /** The share at the edge of a held stretch, whose singular stress would spoil the field afar. */
  private static final double AT_HELD_EDGE = 0.002;

  /** How fast the size may grow with distance; neighbouring sides differ by e to this power. */
  private static final double GROWTH = 1.027;

  /** Peaks lie where the cosine of a fillet's slope is above this. */
  private static final double PEAK_COSINE = 0.385;

  /** The power of that cosine with which the fine sizes give way to the coarse ones. */
  private static final double STEEPNESS = 2.54;

  /** A turn under this, in radians, is no corner. */
  private static final double SMOOTH = 1e-5;

  double growth() {
    return GROWTH * fineness;
  }

  /** The size that the curvature allows at a share of the way along a piece. */
  double along(Span piece, double share) {
    double curvature = piece.curve().curvature(share);
    if (curvature <= 0 || !watched(piece)) {
      return fineness * STEEP_TURN / Math.abs(curvature);
    }
    double turn = STEEP_TURN + (SHALLOW_TURN - STEEP_TURN) * shallowness(direction(piece, share));
    // A blind hole's round bottom reaches the axis, where its own radius would allow no size at
    // all.
    double radius =
        Regions.INNER.contains(piece.boundary())
            ? Math.max(piece.at(0).r(), piece.at(1).r())
            : piece.at(share).r();
    return fineness * Math.min(turn / curvature, OF_SHAFT_RADIUS * radius);
  }

  /** The size where one piece hands over to the next. */
  double atJoin(Span before, Span after) {
    if (before.role() == Role.HELD || after.role() == Role.HELD) {
      return fineness * AT_HELD_EDGE * Math.min(before.length(), after.length());
    }
    if (before.role() != Role.FREE || after.role() != Role.FREE) {
      return Double.POSITIVE_INFINITY;
    }
    double shorter = Math.min(before.length(), after.length());
    double kink = before.derivative(1).angleTo(after.derivative(0));
    if (Math.abs(kink) > SMOOTH) {
      double share =
          kink > 0
              ? AT_INSIDE_CORNER
              : AT_OUTSIDE_CORNER / Math.max(1 / AT_SQUARE_CORNER, Math.cos(kink));
      return fineness * shorter * share;
    }
    double arriving = before.curve().curvature(1);
    double leaving = after.curve().curvature(0);
    Span tighter = arriving > leaving ? before : after;
    if (Math.max(arriving, leaving) <= 0 || !watched(tighter)) {
      return shorter;
    }
    double atJoin = Math.min(arriving, leaving) > 0 ? BETWEEN_FILLETS : AT_JOIN;
    double size = Math.min(atJoin / Math.abs(arriving - leaving), OF_CURVE * tighter.length());
    return Math.min(shorter, fineness * size / shallowness(direction(after, 0)));
  }

  /** Whether a side lies on the shallow part of a watched fillet. */
  boolean mayHoldPeak(Span side) {
    Point tangent = direction(side, 0.5);
    return side.curve().curvature(side.parameter(0.5)) > 0
        && watched(side)
        && tangent.x() > PEAK_COSINE * tangent.norm();
  }

  /** The derivative, turned round in the bore, which the loop follows from right to left. */
  private static Point direction(Span piece, double share) {
    Point along = piece.derivative(share);
    return Regions.INNER.contains(piece.boundary()) ? new Point(-along.x(), -along.r()) : along;
  }

  private boolean watched(Span piece) {
    return watched.contains(piece.boundary());
  }

  /** From 1 where the surface runs along the axis to 0 on a square face and beyond. */
  private static double shallowness(Point tangent) {
    return Math.pow(Math.max(0, tangent.x() / tangent.norm()), STEEPNESS);
  }
}
