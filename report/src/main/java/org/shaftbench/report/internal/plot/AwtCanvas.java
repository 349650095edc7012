package org.shaftbench.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws with Java 2D, on the screen or into an image. */
final class AwtCanvas implements Canvas {
  /** Helvetica or a metric twin, if the machine has one. */
  private static final Font FONT =
      Stream.of("Arial", "Liberation Sans", "Helvetica")
          .map(name -> new Font(name, Font.PLAIN, 1))
          .filter(font -> !Font.DIALOG.equals(font.getFamily(Locale.ROOT)))
          .findFirst()
          .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));

  private final Graphics2D graphics;
  private Reading.Probe probe = Reading.Probe.NONE;

  private AwtCanvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static Reading.Probe paint(Figure figure, Graphics2D target, int width, int height) {
    Graphics2D graphics = (Graphics2D) target.create(0, 0, width, height);
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, width, height);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      AwtCanvas canvas = new AwtCanvas(graphics);
      figure.draw(canvas, width, height);
      return canvas.probe;
    } finally {
      graphics.dispose();
    }
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] dash = pen.dash() == Pen.Dash.SOLID ? null : pen.dash().lengths();
    graphics.setColor(pen.colour());
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0));
    graphics.draw(shape);
  }

  @Override
  public void text(String text, double x, double y, Lettering lettering) {
    Font face = FONT.canDisplayUpTo(text) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    Font font =
        face.deriveFont(lettering.bold() ? Font.BOLD : Font.PLAIN, (float) lettering.size());
    double width = font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    if (width > lettering.width(text) + 1) {
      // A wider font than the layout reckoned with is set smaller.
      font = font.deriveFont((float) (lettering.size() * lettering.width(text) / width));
      width = lettering.width(text);
    }
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    if (lettering.upright()) {
      graphics.rotate(-Math.PI / 2);
    }
    graphics.translate(-lettering.lead(width), Lettering.BASELINE * lettering.size());
    GlyphVector glyphs = font.createGlyphVector(graphics.getFontRenderContext(), text);
    if (lettering.halo()) {
      stroke(glyphs.getOutline(), Pen.solid(Color.WHITE, 3));
    }
    graphics.setColor(lettering.colour());
    graphics.drawGlyphVector(glyphs, 0, 0);
    graphics.setTransform(before);
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(box);
    drawing.run();
    graphics.setClip(before);
  }

  @Override
  public void place(Figure figure, Rectangle2D box) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(box.getX(), box.getY());
    AwtCanvas inner = new AwtCanvas(graphics);
    figure.draw(inner, box.getWidth(), box.getHeight());
    graphics.setTransform(before);
    Reading.Probe placed = inner.probe;
    readable(
        pixel ->
            placed
                .at(moved(pixel, -box.getX(), -box.getY()))
                .map(read -> new Reading(moved(read.at(), box.getX(), box.getY()), read.lines())));
  }

  @Override
  public void readable(Reading.Probe over) {
    Reading.Probe under = probe;
    probe = pixel -> over.at(pixel).or(() -> under.at(pixel));
  }

  private static Point2D moved(Point2D pixel, double right, double down) {
    return new Point2D.Double(pixel.getX() + right, pixel.getY() + down);
  }
}
