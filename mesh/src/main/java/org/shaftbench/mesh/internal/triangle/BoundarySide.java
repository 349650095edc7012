package org.shaftbench.mesh.internal.triangle;

import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;

/** An element's side on the boundary. The span runs clockwise, and so against the side. */
public final class BoundarySide {
  /** The derivatives of the three area coordinates by u, and by v. */
  private static final double[] BY_U = {-1, 1, 0};

  private static final double[] BY_V = {-1, 0, 1};

  /** The blend is 0/0 at the span's ends, so it is taken this share away from them. */
  private static final double OFF_END = 1e-4;

  private final int element;
  private final int side;
  private final Span span;
  private final Point start;
  private final Point chord;

  BoundarySide(int element, int side, Span span) {
    this.element = element;
    this.side = side;
    this.span = span;
    this.start = span.at(0);
    this.chord = span.at(1).minus(start);
  }

  /** The element that it belongs to. */
  public int element() {
    return element;
  }

  /** Which of the element's sides it is. */
  public int side() {
    return side;
  }

  /** The stretch of the boundary that it follows. */
  public Span span() {
    return span;
  }

  /** The place in the element at a share of the way along the span. */
  public Place place(double share) {
    double[] area = new double[3];
    area[side] = share;
    area[(side + 1) % 3] = 1 - share;
    return new Place(element, area[1], area[2]);
  }

  /**
   * Adds this side's bulge to an element's map, by the blending of Szabó and Babuška: with a and b
   * the area coordinates of the side's corners and s = (1 + a − b)/2, it is a b g(s), where g is
   * the curve's distance from its chord over s (1 − s).
   */
  Mapping blend(Mapping straight, double u, double v) {
    double[] area = {1 - u - v, u, v};
    int next = (side + 1) % 3;
    double a = area[side];
    double b = area[next];
    double s = Math.max(OFF_END, Math.min(1 - OFF_END, (1 + a - b) / 2));
    double bubble = s * (1 - s);
    Point bulge = span.at(s).minus(start).plus(chord, -s);
    Point slope = span.derivative(s).minus(chord).plus(bulge, (2 * s - 1) / bubble);
    double weight = a * b / bubble;
    return new Mapping(
        straight.point().plus(bulge, weight),
        straight
            .byU()
            .plus(bulge, (BY_U[side] * b + a * BY_U[next]) / bubble)
            .plus(slope, weight * (BY_U[side] - BY_U[next]) / 2),
        straight
            .byV()
            .plus(bulge, (BY_V[side] * b + a * BY_V[next]) / bubble)
            .plus(slope, weight * (BY_V[side] - BY_V[next]) / 2));
  }
}
