package org.shaftbench.mesh.internal.triangle;

import static org.shaftbench.mesh.internal.triangle.Triangulation.NONE;
import static org.shaftbench.mesh.internal.triangle.Triangulation.next;
import static org.shaftbench.mesh.internal.triangle.Triangulation.previous;

import java.util.Arrays;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;

/**
 * Moves each inner vertex to where its triangles are nearest to equilateral. A triangle's
 * distortion is the square of this: the sum of its squared sides, over its area. The worst
 * triangles set the error of a solve, so this about halves it at no cost in unknowns.
 */
final class Smoothing {
  private static final int PASSES = 3;

  /** The triangle under a side that may hold a peak counts so many times. */
  private static final double UNDER_PEAK = 3;

  /** The steps that are tried in turn, as multiples of Newton's. */
  private static final double[] STEPS = {1.5, 0.75, 0.375, 0.1875};

  /** A step must lower the distortion by this share, so that rounding moves nothing. */
  private static final double GAIN = 1e-6;

  private final Triangulation mesh;
  private final double[] weights;

  /** For each inner vertex, a half-edge that leaves it; for the others, none. */
  private final int[] leaving;

  Smoothing(Triangulation mesh, SizeRules rules) {
    this.mesh = mesh;
    weights = new double[mesh.triangleCount()];
    Arrays.fill(weights, 1);
    leaving = new int[mesh.vertexCount()];
    for (int halfEdge = 0; halfEdge < 3 * weights.length; halfEdge++) {
      leaving[mesh.vertex(halfEdge)] = halfEdge;
    }
    for (int halfEdge = 0; halfEdge < 3 * weights.length; halfEdge++) {
      Span span = mesh.span(halfEdge);
      if (span != null) {
        leaving[mesh.vertex(halfEdge)] = NONE;
        weights[halfEdge / 3] = rules.mayHoldPeak(span) ? UNDER_PEAK : weights[halfEdge / 3];
      }
    }
  }

  void run() {
    for (int pass = 0; pass < PASSES; pass++) {
      for (int first : leaving) {
        if (first != NONE) {
          improve(first);
        }
      }
    }
  }

  private void improve(int first) {
    Point from = mesh.origin(first);
    Point step = step(first);
    double limit = (1 - GAIN) * distortion(first, from);
    for (double times : STEPS) {
      Point to = from.plus(step, times);
      if (distortion(first, to) < limit && !pinches(first, to)) {
        mesh.move(mesh.vertex(first), to);
        return;
      }
    }
  }

  /** The next half-edge that leaves the same vertex. */
  private int around(int halfEdge) {
    return mesh.twin(previous(halfEdge));
  }

  /** Newton's step, with one rough curvature for both directions. */
  private Point step(int first) {
    Point at = mesh.origin(first);
    Point slope = new Point(0, 0);
    double curvature = 0;
    int side = first;
    do {
      Point b = mesh.origin(next(side)).minus(at);
      Point c = mesh.origin(previous(side)).minus(at);
      Point base = c.minus(b);
      double area = b.cross(c);
      double squares = b.dot(b) + c.dot(c) + base.dot(base);
      double own = weights[side / 3] * (squares / area) * (squares / area);
      Point relative =
          new Point(base.r() / area, -base.x() / area).plus(b.plus(c, 1), -2 / squares);
      slope = slope.plus(relative, own);
      curvature +=
          own * (2 * relative.dot(relative) + base.dot(base) / (2 * area * area) + 2 / squares);
      side = around(side);
    } while (side != first);
    return new Point(-slope.x() / curvature, -slope.r() / curvature);
  }

  /** Of all the triangles round a vertex, were it at this point; infinite if one turns over. */
  private double distortion(int first, Point at) {
    double sum = 0;
    int side = first;
    do {
      Point b = mesh.origin(next(side)).minus(at);
      Point c = mesh.origin(previous(side)).minus(at);
      double area = b.cross(c);
      if (!(area > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      double ratio = 2 * (b.dot(b) + c.dot(c) - b.dot(c)) / area;
      sum += weights[side / 3] * ratio * ratio;
      side = around(side);
    } while (side != first);
    return sum;
  }

  /** Whether the point lies too near a tangent at either end of a boundary side that faces it. */
  private boolean pinches(int first, Point at) {
    int side = first;
    do {
      Span span = mesh.span(next(side));
      for (int end = 0; span != null && end <= 1; end++) {
        Point tangent = span.derivative(end);
        Point towards = at.minus(mesh.origin(end == 0 ? previous(side) : next(side)));
        if (towards.cross(tangent)
            < DelaunayRefinement.CURVED_SINE * tangent.norm() * towards.norm()) {
          return true;
        }
      }
      side = around(side);
    } while (side != first);
    return false;
  }
}
