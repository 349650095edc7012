package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.model.internal.notch.Flange;

/** Closes an outline into the region that is solved, and names its boundaries. */
public final class Regions {
  public static final String LEFT_END = "left end";
  public static final String LEFT_CYLINDER = "left cylinder";
  public static final String LEFT_NEIGHBOURS = "left neighbours";
  public static final String NOTCH = "notch";
  public static final String RIGHT_NEIGHBOURS = "right neighbours";
  public static final String RIGHT_CYLINDER = "right cylinder";
  public static final String RIGHT_END = "right end";
  public static final String FLANGE_FACE = "flange face";
  public static final String BOLT_RING = "bolt ring";
  public static final String BORE = "bore";
  public static final String BORE_NOTCH = "bore notch";
  public static final String AXIS = "axis";

  /** The boundaries that the outline itself draws. */
  public static final Set<String> DRAWN = Set.of(LEFT_NEIGHBOURS, NOTCH, RIGHT_NEIGHBOURS);

  /** The whole outer surface. */
  public static final Set<String> OUTER =
      Set.of(LEFT_CYLINDER, LEFT_NEIGHBOURS, NOTCH, RIGHT_NEIGHBOURS, RIGHT_CYLINDER);

  /** The whole inner surface. */
  public static final Set<String> INNER = Set.of(BORE, BORE_NOTCH);

  /** The plain length at each end, in that end's diameters, over which the notch's field dies. */
  private static final double PLAIN_DIAMETERS = 1.6;

  /** In a tube it dies within this many times √(radius × wall), if that is shorter. */
  private static final double PLAIN_SHELL_LENGTHS = 7;

  /** A line shorter than this share of its radius is left out. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int SAMPLES = 8;

  private Regions() {}

  /** The region of a notch on its own. */
  public static Region around(Outline outline) {
    return around(outline, 0, outline.curves().size() - 1, 0, outline.inner().size() - 1);
  }

  /**
   * The region of a notch that takes the outline's curves from the first to the last, and likewise
   * those of its inner contour. A last before the first takes none.
   */
  public static Region around(Outline outline, int first, int last, int firstInner, int lastInner) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (Curve curve :
        Stream.concat(outline.curves().stream(), outline.inner().stream()).toList()) {
      for (int i = 0; i <= SAMPLES; i++) {
        double x = curve.at((double) i / SAMPLES).x();
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
    }
    Point start = outline.start();
    Point end = outline.end();
    Outline.FlangeEnd flange = outline.flange();
    Flange leftBolts = flange != null && flange.left() ? flange.bolts() : null;
    Flange rightBolts = flange != null && !flange.left() ? flange.bolts() : null;
    left = leftBolts != null ? start.x() : left - plainLength(start.r(), outline.innerStart().r());
    right = rightBolts != null ? end.x() : right + plainLength(end.r(), outline.innerEnd().r());
    Point topLeft = new Point(left, start.r());
    Point topRight = new Point(right, end.r());
    Point footLeft = new Point(left, outline.innerStart().r());
    Point footRight = new Point(right, outline.innerEnd().r());
    List<Curve> curves = outline.curves();
    List<Boundary> loop = new ArrayList<>(end(LEFT_END, leftBolts, footLeft, topLeft));
    loop.add(straight(LEFT_CYLINDER, Role.FREE, topLeft, start));
    loop.add(new Boundary(LEFT_NEIGHBOURS, Role.FREE, curves.subList(0, first)));
    loop.add(new Boundary(NOTCH, Role.FREE, curves.subList(first, last + 1)));
    loop.add(new Boundary(RIGHT_NEIGHBOURS, Role.FREE, curves.subList(last + 1, curves.size())));
    loop.add(straight(RIGHT_CYLINDER, Role.FREE, end, topRight));
    loop.addAll(end(RIGHT_END, rightBolts, topRight, footRight));
    if (outline.inner().isEmpty()) {
      loop.add(inner(BORE, line(footRight, footLeft)));
    } else {
      loop.add(inner(BORE, line(footRight, outline.innerEnd())));
      for (int i = 0; i < outline.inner().size(); i++) {
        loop.add(
            inner(
                i >= firstInner && i <= lastInner ? BORE_NOTCH : BORE,
                outline.inner().subList(i, i + 1)));
      }
      loop.add(inner(BORE, line(outline.innerStart(), footLeft)));
    }
    return new Region(loop);
  }

  /** A cut through a plain cylinder, or a flange's face. */
  private static List<Boundary> end(String name, @Nullable Flange bolts, Point from, Point to) {
    if (bolts == null) {
      return List.of(straight(name, Role.END, from, to));
    }
    boolean outwards = to.r() > from.r();
    Point near = new Point(from.x(), (outwards ? bolts.inside() : bolts.outside()) / 2);
    Point far = new Point(from.x(), (outwards ? bolts.outside() : bolts.inside()) / 2);
    return List.of(
        straight(FLANGE_FACE, Role.FREE, from, near),
        straight(BOLT_RING, Role.HELD, near, far),
        straight(FLANGE_FACE, Role.FREE, far, to));
  }

  private static Boundary inner(String name, List<Curve> curves) {
    boolean axis = curves.stream().allMatch(curve -> curve.at(0.5).r() == 0);
    return axis ? new Boundary(AXIS, Role.AXIS, curves) : new Boundary(name, Role.FREE, curves);
  }

  /** No curve if the points are one, as at a flange. */
  private static List<Curve> line(Point from, Point to) {
    return from.distance(to) > NEGLIGIBLE * from.r() ? List.of(new Line(from, to)) : List.of();
  }

  private static Boundary straight(String name, Role role, Point from, Point to) {
    return new Boundary(name, role, line(from, to));
  }

  private static double plainLength(double outer, double inner) {
    return Math.min(
        PLAIN_DIAMETERS * 2 * outer, PLAIN_SHELL_LENGTHS * Math.sqrt(outer * (outer - inner)));
  }
}
