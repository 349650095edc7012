package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Flange;

/**
 * The outer surface of a body of revolution, as a chain of curves from left to right. Plain
 * cylinders continue from its first and last points; the mesher adds as much of them as it needs.
 *
 * @param bore the diameter of the through hole; 0 if solid. Beside an inner contour, that of the
 *     nominal section.
 * @param inner the contour of a shaped bore, from right to left, continued by plain bores; empty if
 *     the bore is plain
 * @param flange a flat face that ends the body in place of one of the cylinders
 */
public record Outline(
    List<Curve> curves, double bore, List<Curve> inner, @Nullable FlangeEnd flange) {
  /** A flange's face at the outline's first or last point. */
  public record FlangeEnd(Flange bolts, boolean left) {}

  /** Refuses an empty chain. */
  public Outline {
    curves = List.copyOf(curves);
    inner = List.copyOf(inner);
    if (curves.isEmpty()) {
      throw new IllegalArgumentException("An outline needs a curve");
    }
  }

  /** An outline with a plain bore, or none, and no flange. */
  public Outline(List<Curve> curves, double bore) {
    this(curves, bore, List.of(), null);
  }

  /** The inner contour's left end; for a plain bore, the point under the outline's first. */
  public Point innerStart() {
    return inner.isEmpty() ? new Point(start().x(), bore / 2) : inner.get(inner.size() - 1).at(1);
  }

  /** Likewise its right end. */
  public Point innerEnd() {
    return inner.isEmpty() ? new Point(end().x(), bore / 2) : inner.get(0).at(0);
  }

  /** The first point. */
  public Point start() {
    return curves.get(0).at(0);
  }

  /** The last point. */
  public Point end() {
    return curves.get(curves.size() - 1).at(1);
  }

  /** The mirror image in the plane at x, which turns a step up into a step down. */
  public Outline mirrored(double x) {
    FlangeEnd other = flange == null ? null : new FlangeEnd(flange.bolts(), !flange.left());
    return new Outline(mirrored(curves, x), bore, mirrored(inner, x), other);
  }

  private static List<Curve> mirrored(List<Curve> chain, double x) {
    List<Curve> image = new ArrayList<>();
    chain.forEach(curve -> image.add(curve.mirrored(x)));
    Collections.reverse(image);
    return image;
  }

  /** The same outline moved along the axis. */
  public Outline shifted(double dx) {
    return new Outline(shifted(curves, dx), bore, shifted(inner, dx), flange);
  }

  private static List<Curve> shifted(List<Curve> chain, double dx) {
    return chain.stream().map(curve -> curve.shifted(dx)).toList();
  }
}
