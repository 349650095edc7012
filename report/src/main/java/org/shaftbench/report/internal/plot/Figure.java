package org.shaftbench.report.internal.plot;

import java.awt.Graphics2D;

/**
 * A picture that lays itself out at any size, on white. The reports write it as {@link Svg}, and
 * the workbench paints the same one on the screen. Sizes are in CSS pixels, with y downwards.
 */
public interface Figure {
  /** What it shows, in a few words, for those who cannot see it. */
  String title();

  /** Draws it within the width and height. */
  void draw(Canvas canvas, double width, double height);

  /**
   * Paints it from the origin of the graphics, whose state it leaves alone, and returns the way to
   * read values off it. Needs no display.
   */
  default Reading.Probe paint(Graphics2D graphics, int width, int height) {
    return AwtCanvas.paint(this, graphics, width, height);
  }
}
