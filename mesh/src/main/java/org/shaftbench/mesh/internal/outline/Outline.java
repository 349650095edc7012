package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * The outer surface of a body of revolution, as a chain of curves from left to right. Plain
 * cylinders continue from its first and last points; the mesher adds as much of them as it needs.
 *
 * @param bore the diameter of the through hole; 0 if solid
 */
public record Outline(List<Curve> curves, double bore) {
  /** Refuses an empty chain. */
  public Outline {
    curves = List.copyOf(curves);
    if (curves.isEmpty()) {
      throw new IllegalArgumentException("An outline needs a curve");
    }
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
    List<Curve> image = new ArrayList<>();
    for (int i = curves.size() - 1; i >= 0; i--) {
      image.add(curves.get(i).mirrored(x));
    }
    return new Outline(image, bore);
  }

  /** The same outline moved along the axis. */
  public Outline shifted(double dx) {
    return new Outline(curves.stream().map(curve -> curve.shifted(dx)).toList(), bore);
  }
}
