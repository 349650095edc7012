package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** The few strokes that all figures are made of. */
public interface Canvas {
  /** Fills a shape, by the non-zero rule. */
  void fill(Shape shape, Color colour);

  /** Draws a shape's outline. */
  void stroke(Shape shape, Pen pen);

  /** Writes one line of plain text; y is the middle of its height. */
  void text(String text, double x, double y, Lettering lettering);

  /** Runs the drawing with all that lies outside the box cut off. */
  void clipped(Rectangle2D box, Runnable drawing);

  /** Draws another figure in a box of this one. */
  void place(Figure figure, Rectangle2D box);

  /** Draws a straight line. */
  default void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(new Line2D.Double(x1, y1, x2, y2), pen);
  }

  /** Says how to read values off what was drawn. Only a screen has a mouse to read them with. */
  default void readable(Reading.Probe probe) {}
}
