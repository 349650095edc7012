package org.shaftbench.report.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** The upright legend of a colour scale's bands; the title names the quantity and its unit. */
public record ColourBar(ColourScale scale, String title) implements Figure {
  private static final double BAR = 12;
  private static final double LINE = 12;
  private static final int DIGITS = 4;

  /** The width that it needs. */
  public double width() {
    double widest = 0;
    for (double level : scale.levels()) {
      widest = Math.max(widest, Lettering.SMALL.width(Ticks.label(level, DIGITS)));
    }
    return BAR + widest + 24;
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    List<Double> levels = scale.levels();
    double top = LINE / 2;
    double length = height - LINE;
    double written = Double.POSITIVE_INFINITY;
    for (int i = 0; i < levels.size(); i++) {
      double y = top + length * (1 - scale.share(levels.get(i)));
      boolean last = i == levels.size() - 1;
      if (!last) {
        canvas.fill(new Rectangle2D.Double(1, top, BAR, y - top), scale.band(i));
      }
      if (last || (written - y >= LINE && y - top >= LINE)) {
        canvas.line(BAR + 1, y, BAR + 4, y, Pen.solid(Palette.GREY, 0.8));
        canvas.text(Ticks.label(levels.get(i), DIGITS), BAR + 6, y, Lettering.SMALL);
        written = y;
      }
    }
    canvas.stroke(new Rectangle2D.Double(1, top, BAR, length), Pen.solid(Palette.GREY, 0.8));
    Lettering lettering = Lettering.NORMAL.centred().turned();
    canvas.text(lettering.fit(title, height), width - 8, height / 2, lettering);
  }
}
