package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span.Part;

/** Closes an outline into the boundary of the body that is solved. */
public final class Regions {
  /** The plain length at each end, in that end's diameters, over which the notch's field dies. */
  private static final double PLAIN_DIAMETERS = 1.6;

  /** In a tube it dies within this many times √(radius × wall), if that is shorter. */
  private static final double PLAIN_SHELL_LENGTHS = 7;

  private static final int SAMPLES = 8;

  private Regions() {}

  /** One span for each curve of the closed boundary, clockwise from the foot of the left end. */
  public static List<Span> around(Outline outline) {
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

    List<Span> pieces = new ArrayList<>();
    pieces.add(new Span(Part.LEFT_END, 0, new Line(footLeft, topLeft), 0, 1));
    pieces.add(new Span(Part.OUTER, -1, new Line(topLeft, start), 0, 1));
    int count = outline.curves().size();
    for (int i = 0; i < count; i++) {
      pieces.add(new Span(Part.OUTER, i, outline.curves().get(i), 0, 1));
    }
    pieces.add(new Span(Part.OUTER, count, new Line(end, topRight), 0, 1));
    pieces.add(new Span(Part.RIGHT_END, 0, new Line(topRight, footRight), 0, 1));
    pieces.add(new Span(Part.INNER, 0, new Line(footRight, footLeft), 0, 1));
    return pieces;
  }

  private static double plainLength(double outer, double inner) {
    return Math.min(
        PLAIN_DIAMETERS * 2 * outer, PLAIN_SHELL_LENGTHS * Math.sqrt(outer * (outer - inner)));
  }
}
