package org.shaftbench.mesh.internal.outline;

import java.util.List;
import java.util.Set;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;

/** Closes an outline into the region that is solved, and names its boundaries. */
public final class Regions {
  public static final String LEFT_END = "left end";
  public static final String LEFT_CYLINDER = "left cylinder";
  public static final String LEFT_NEIGHBOURS = "left neighbours";
  public static final String NOTCH = "notch";
  public static final String RIGHT_NEIGHBOURS = "right neighbours";
  public static final String RIGHT_CYLINDER = "right cylinder";
  public static final String RIGHT_END = "right end";
  public static final String BORE = "bore";
  public static final String AXIS = "axis";

  /** The boundaries that the outline itself draws. */
  public static final Set<String> DRAWN = Set.of(LEFT_NEIGHBOURS, NOTCH, RIGHT_NEIGHBOURS);

  /** The whole outer surface. */
  public static final Set<String> OUTER =
      Set.of(LEFT_CYLINDER, LEFT_NEIGHBOURS, NOTCH, RIGHT_NEIGHBOURS, RIGHT_CYLINDER);

  /** The whole inner surface. */
  public static final Set<String> INNER = Set.of(BORE);

  /** The plain length at each end, in that end's diameters, over which the notch's field dies. */
  private static final double PLAIN_DIAMETERS = 1.6;

  /** In a tube it dies within this many times √(radius × wall), if that is shorter. */
  private static final double PLAIN_SHELL_LENGTHS = 7;

  private static final int SAMPLES = 8;

  private Regions() {}

  /** The region of a notch on its own. */
  public static Region around(Outline outline) {
    return around(outline, 0, outline.curves().size() - 1);
  }

  /** The region of a notch that takes the outline's curves from the first to the last. */
  public static Region around(Outline outline, int first, int last) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (Curve curve : outline.curves()) {
      for (int i = 0; i <= SAMPLES; i++) {
        double x = curve.at((double) i / SAMPLES).x();
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
    }
    double inner = outline.bore() / 2;
    Point start = outline.start();
    Point end = outline.end();
    Point topLeft = new Point(left - plainLength(start.r(), inner), start.r());
    Point topRight = new Point(right + plainLength(end.r(), inner), end.r());
    Point footLeft = new Point(topLeft.x(), inner);
    Point footRight = new Point(topRight.x(), inner);

    List<Curve> curves = outline.curves();
    return new Region(
        List.of(
            straight(LEFT_END, Role.END, footLeft, topLeft),
            straight(LEFT_CYLINDER, Role.FREE, topLeft, start),
            new Boundary(LEFT_NEIGHBOURS, Role.FREE, curves.subList(0, first)),
            new Boundary(NOTCH, Role.FREE, curves.subList(first, last + 1)),
            new Boundary(RIGHT_NEIGHBOURS, Role.FREE, curves.subList(last + 1, curves.size())),
            straight(RIGHT_CYLINDER, Role.FREE, end, topRight),
            straight(RIGHT_END, Role.END, topRight, footRight),
            inner > 0
                ? straight(BORE, Role.FREE, footRight, footLeft)
                : straight(AXIS, Role.AXIS, footRight, footLeft)));
  }

  private static Boundary straight(String name, Role role, Point from, Point to) {
    return new Boundary(name, role, List.of(new Line(from, to)));
  }

  private static double plainLength(double outer, double inner) {
    return Math.min(
        PLAIN_DIAMETERS * 2 * outer, PLAIN_SHELL_LENGTHS * Math.sqrt(outer * (outer - inner)));
  }
}
