package org.shaftbench.mesh.internal.triangle;

import static org.shaftbench.mesh.internal.triangle.Triangulation.NONE;
import static org.shaftbench.mesh.internal.triangle.Triangulation.next;
import static org.shaftbench.mesh.internal.triangle.Triangulation.previous;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.CalculationException;

/**
 * Ruppert's refinement with Üngör's off-centres: a badly shaped triangle gets a new point, unless
 * that would crowd a side of the boundary, which is then halved on its true curve.
 */
final class DelaunayRefinement {
  /** The smallest angle, in degrees, at a fineness of 1. */
  private static final double COARSE_ANGLE = 22.2;

  /** The smallest angle of the finest meshes; much above it the refinement would not end. */
  private static final double FINE_ANGLE = 27.3;

  /** A point that sees a boundary side under an angle with a cosine below this crowds it. */
  private static final double CROWDING_COSINE = -0.47;

  /** An off-centre makes an angle this many times the smallest allowed. */
  private static final double OFF_CENTRE = 1.11;

  /** The sine of the smallest angle between a curved side's tangent and the next side. */
  static final double CURVED_SINE = 0.21;

  /** Two faces that meet under this angle, in radians, form a knife edge that stays slender. */
  private static final double KNIFE_EDGE = 0.77;

  private static final int MAX_TRIANGLES = 150_000;

  /** The smallest angle, in degrees, that faces a side on which a peak may lie. */
  private static final double UNDER_PEAK_ANGLE = 36.3;

  /** The same before smoothing, which widens it. */
  private static final double BEFORE_SMOOTHING = 26;

  /** The height, in its lengths, of the triangle that such a side gets instead. */
  private static final double UNDER_PEAK_HEIGHT = 0.85;

  private final SizeRules rules;
  private final Triangulation mesh;
  private final double minSine;
  private final double offCentreHeight;
  private final Set<Span> tooCoarse = new HashSet<>();

  DelaunayRefinement(Triangulation mesh, SizeRules rules) {
    this.rules = rules;
    this.mesh = mesh;
    double coarseness = Math.max(0, Math.min(1, (rules.fineness() - 0.25) / 0.75));
    double minAngle = Math.toRadians(FINE_ANGLE + (COARSE_ANGLE - FINE_ANGLE) * coarseness);
    this.minSine = Math.sin(minAngle);
    this.offCentreHeight = 0.5 / Math.tan(OFF_CENTRE * minAngle / 2);
  }

  /** Refines, and gives the sides that could not be halved in place. */
  Set<Span> run() {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    double unit = chord(0).norm();
    while (true) {
      while (!mesh.changed().isEmpty()) {
        queue.add(turn(mesh.changed().remove(), unit));
      }
      if (queue.isEmpty()) {
        return tooCoarse;
      }
      long turn = queue.remove();
      int first = (int) turn;
      if (turn != turn(first, unit)) {
        continue;
      }
      int before = mesh.triangleCount();
      if (before > MAX_TRIANGLES) {
        throw new CalculationException(
            "The outline needs more than "
                + MAX_TRIANGLES
                + " elements. Thicken its thinnest wall, or solve a shorter part of it.");
      }
      improve(first);
      if (mesh.triangleCount() > before) {
        mesh.changed().add(first);
      }
    }
  }

  /**
   * A triangle's place in the queue. Taking the shortest sides first lets the mesh grow outwards
   * from the notch with the fewest points; lengths are rounded so that ties fall alike at any
   * scale.
   */
  private long turn(int first, double unit) {
    long size = Math.round(1000 * Math.log(chord(shortestSide(first)).norm() / unit));
    return (size << Integer.SIZE) + first;
  }

  private int shortestSide(int first) {
    int shortest = first;
    double least = Double.POSITIVE_INFINITY;
    for (int side = first; side < first + 3; side++) {
      Point chord = chord(side);
      if (chord.dot(chord) < least * (1 - 2e-7)) {
        shortest = side;
        least = chord.dot(chord);
      }
    }
    return shortest;
  }

  private void improve(int first) {
    for (int side = first; side < first + 3; side++) {
      Span span = mesh.span(side);
      if (span != null && rules.mayHoldPeak(span) && tooDeep(side) && !acrossKnifeEdge(side)) {
        addPoint(side, UNDER_PEAK_HEIGHT);
        return;
      }
    }
    int shortest = shortestSide(first);
    Point a = chord(next(shortest));
    Point b = chord(previous(shortest));
    if (a.cross(b) < minSine * a.norm() * b.norm() && !acrossKnifeEdge(shortest)) {
      addPoint(shortest, offCentreHeight);
      return;
    }
    for (int side = first; side < first + 3; side++) {
      Point leaving = tangent(side, 1);
      Point arriving = tangent(previous(side), 0);
      boolean pinched = arriving.cross(leaving) < CURVED_SINE * arriving.norm() * leaving.norm();
      if (pinched && (curved(side) || curved(previous(side)))) {
        mendCorner(curved(side) ? side : previous(side), shortest, arriving.dot(leaving) < 0);
        return;
      }
    }
  }

  /** A corner that a curve closes needs a shorter side; one that it flattens, another triangle. */
  private void mendCorner(int curvedSide, int shortest, boolean closed) {
    if (!closed) {
      addPoint(shortest, offCentreHeight);
    } else if (!acrossKnifeEdge(shortest)) {
      split(curvedSide);
    }
  }

  private Point chord(int side) {
    return mesh.origin(next(side)).minus(mesh.origin(side));
  }

  private boolean curved(int side) {
    Span span = mesh.span(side);
    return span != null && !(span.curve() instanceof Line);
  }

  /** A side's direction at a share of its span, which is 1 at the side's origin. */
  private Point tangent(int side, double share) {
    Span span = mesh.span(side);
    return span == null || !curved(side)
        ? chord(side)
        : new Point(0, 0).minus(span.derivative(share));
  }

  /** Whether the ends of a side lie on two neighbouring curves that meet in a knife edge. */
  private boolean acrossKnifeEdge(int side) {
    Span a = spanAt(side);
    Span b = spanAt(next(side));
    if (a == null || b == null || a.role() != b.role() || Math.abs(a.index() - b.index()) != 1) {
      return false;
    }
    Curve before = (a.index() < b.index() ? a : b).curve();
    Curve after = (a.index() < b.index() ? b : a).curve();
    return before.derivative(1).angleTo(after.derivative(0)) < KNIFE_EDGE - Math.PI;
  }

  /** The span that ends at a half-edge's origin, if that lies on the boundary. */
  private @Nullable Span spanAt(int halfEdge) {
    int around = halfEdge;
    while (mesh.twin(around) != NONE) {
      around = next(mesh.twin(around));
      if (around == halfEdge) {
        return null;
      }
    }
    return mesh.span(around);
  }

  /** The stress falls steeply under a fillet, so the first layer of elements must be shallow. */
  private boolean tooDeep(int side) {
    double turn = chord(next(side)).angleTo(chord(previous(side)));
    return Math.PI - turn < Math.toRadians(rules.smoothed() ? BEFORE_SMOOTHING : UNDER_PEAK_ANGLE);
  }

  /** Adds a point over a side, at most so many of its lengths high. */
  private void addPoint(int shortest, double height) {
    Point base = chord(shortest);
    Point a = chord(next(shortest));
    Point b = chord(previous(shortest));
    double circumcentreHeight = -0.5 * a.dot(b) / a.cross(b);
    Point point =
        mesh.origin(shortest)
            .plus(base, 0.5)
            .plus(new Point(-base.r(), base.x()), Math.min(circumcentreHeight, height));
    int home = NONE;
    List<Integer> cavity = new ArrayList<>(List.of(shortest / 3));
    for (int i = 0; i < cavity.size(); i++) {
      int first = 3 * cavity.get(i);
      int crowded = crowdedSide(first, point);
      if (crowded != NONE) {
        split(crowded);
        return;
      }
      if (home == NONE && holds(first, point)) {
        home = first;
      }
      for (int side = first; side < first + 3; side++) {
        int twin = mesh.twin(side);
        if (twin != NONE && !cavity.contains(twin / 3) && encircles(twin, point)) {
          cavity.add(twin / 3);
        }
      }
    }
    if (home != NONE) {
      mesh.insert(home, point);
    }
  }

  /** A boundary side of the triangle that the point lies close to or beyond. */
  private int crowdedSide(int first, Point point) {
    for (int side = first; side < first + 3; side++) {
      Point a = mesh.origin(side).minus(point);
      Point b = mesh.origin(next(side)).minus(point);
      if (mesh.twin(side) == NONE
          && (a.cross(b) <= 0 || a.dot(b) < CROWDING_COSINE * a.norm() * b.norm())) {
        return side;
      }
    }
    return NONE;
  }

  private boolean holds(int first, Point point) {
    for (int side = first; side < first + 3; side++) {
      Point chord = chord(side);
      if (chord.cross(point.minus(mesh.origin(side))) < -1e-9 * chord.dot(chord)) {
        return false;
      }
    }
    return true;
  }

  private boolean encircles(int side, Point point) {
    Point a = mesh.origin(side).minus(point);
    Point b = mesh.origin(next(side)).minus(point);
    Point c = mesh.origin(previous(side)).minus(point);
    return a.dot(a) * b.cross(c) + b.dot(b) * c.cross(a) + c.dot(c) * a.cross(b) > 0;
  }

  private void split(int side) {
    Span span = mesh.span(side);
    if (span != null && !mesh.split(side, span)) {
      tooCoarse.add(span);
    }
  }
}
