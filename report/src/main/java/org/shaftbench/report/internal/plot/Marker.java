package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The mark at a data point. */
public enum Marker {
  NONE,
  DOT,
  SQUARE,
  DIAMOND,
  TRIANGLE,
  /** A hollow circle. */
  RING,
  CROSS,
  /** A stroke of hatching. */
  SLASH;

  /** Draws it about a pixel. */
  public void draw(Canvas canvas, double x, double y, double radius, Color colour) {
    if (this == RING) {
      canvas.fill(shape(x, y, radius), Color.WHITE);
      canvas.stroke(shape(x, y, radius), Pen.solid(colour, 1.4));
    } else if (this == CROSS) {
      canvas.line(x - radius, y - radius, x + radius, y + radius, Pen.solid(colour, 1.6));
      canvas.line(x - radius, y + radius, x + radius, y - radius, Pen.solid(colour, 1.6));
    } else if (this == SLASH) {
      canvas.line(
          x - 2 * radius, y + 2 * radius, x + 2 * radius, y - 2 * radius, Pen.solid(colour, 0.8));
    } else if (this != NONE) {
      canvas.fill(shape(x, y, radius), colour);
    }
  }

  /** A closed path through the points x, y, x, y and so on. */
  public static Path2D polygon(double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.closePath();
    return path;
  }

  private Shape shape(double x, double y, double radius) {
    double far = 1.3 * radius;
    return switch (this) {
      case SQUARE -> new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case DIAMOND -> polygon(x - far, y, x, y - far, x + far, y, x, y + far);
      case TRIANGLE -> polygon(x - far, y + radius, x, y - far, x + far, y + radius);
      default -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    };
  }
}
