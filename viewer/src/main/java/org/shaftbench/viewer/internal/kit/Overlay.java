package org.shaftbench.viewer.internal.kit;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.plot.Reading;

/** What is written over a picture of this size: markers, the probe, a scale bar. */
public record Overlay(Graphics2D g, int width, int height) {
  private static final int PAD = 5;
  private static final int RING = 5;
  private static final Color GLASS = new Color(255, 255, 255, 232);

  /** The largest of 1, 2 and 5 times a power of ten that is at most the value. */
  public static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double lead = value / power;
    return power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
  }

  /** Writes a line in the middle. */
  public void notice(String text) {

    g.setColor(Theme.MUTED);
    g.setFont(Theme.font());
    g.drawString(
        text, Math.max(PAD, (width - g.getFontMetrics().stringWidth(text)) / 2), height / 2);
  }

  /** Rings a point and labels it on the left, where a step up leaves room: above it or below. */
  public void marker(double x, double y, String label, boolean above) {
    if (x < 0 || y < 0 || x > width || y > height) {
      return;
    }
    Ellipse2D ring = new Ellipse2D.Double(x - RING, y - RING, 2 * RING, 2 * RING);
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(3.5f));
    g.draw(ring);
    g.setColor(Theme.INK);
    g.setStroke(new BasicStroke(1.5f));
    g.draw(ring);
    g.setStroke(new BasicStroke(1));
    g.draw(new Line2D.Double(x - 3, y + (above ? -4 : 4), x - 18, y + (above ? -26 : 26)));
    g.setFont(Theme.small());
    box(x - 14 - g.getFontMetrics().stringWidth(label), above ? y - 44 : y + 26, List.of(label));
  }

  /** Writes a few words just over a point. */
  public void words(double x, double y, String words) {
    g.setFont(Theme.small());
    int wide = g.getFontMetrics().stringWidth(words);
    if (x >= 0 && y >= -20 && x <= width && y <= height + 20) {
      int left = (int) Math.max(4, Math.min(width - wide - 4, x - wide / 2.0));
      int base = (int) Math.max(13, Math.min(height - 5, y - 4));
      g.setColor(GLASS);
      g.fillRoundRect(left - 3, base - 11, wide + 6, 14, 5, 5);
      g.setColor(Theme.INK);
      g.drawString(words, left, base);
    }
  }

  /** Draws one arm of the axes at the bottom right, given how far it runs right and up, to 1. */
  public void axis(String name, double right, double up) {
    double x = width - 44.0;
    double y = height - 40.0;
    g.setColor(Theme.INK);
    g.setFont(Theme.small());
    g.setStroke(new BasicStroke(1.2f));
    g.draw(new Line2D.Double(x, y, x + 26 * right, y - 26 * up));
    double beyond = 26 + 7 / Math.max(0.2, Math.hypot(right, up));
    g.drawString(name, (float) (x + beyond * right - 3), (float) (y - beyond * up + 3));
    g.setStroke(new BasicStroke(1));
  }

  /** Writes lines beside the mouse. */
  public void probe(Point mouse, List<String> lines) {
    box(mouse.x + 14, mouse.y + 16, lines);
  }

  /** Rings the point of a plot that is read, and writes its values where they do not hide it. */
  public void reading(Reading read) {
    double x = read.at().getX();
    double y = read.at().getY();
    g.setColor(Theme.INK);
    g.setStroke(new BasicStroke(1));
    g.draw(new Ellipse2D.Double(x - RING, y - RING, 2 * RING, 2 * RING));
    FontMetrics metrics = g.getFontMetrics(Theme.small());
    int wide = read.lines().stream().mapToInt(metrics::stringWidth).max().orElse(0) + 2 * PAD;
    int tall = read.lines().size() * metrics.getHeight() + PAD;
    box(
        x + 14 + wide < width ? x + 14 : x - 14 - wide,
        y + 12 + tall < height ? y + 12 : y - 12 - tall,
        read.lines());
  }

  /** Writes a line at the top left. */
  public void caption(String text) {
    g.setFont(Theme.small());
    if (!text.isEmpty()) {
      g.setColor(GLASS);
      g.fillRoundRect(4, 4, g.getFontMetrics().stringWidth(text) + 8, 17, 5, 5);
      g.setColor(Theme.MUTED);
      g.drawString(text, 8, 16);
    }
  }

  /** Draws a round length at the bottom left, given the pixels that one of the unit takes. */
  public void scaleBar(double pixelsPerUnit, String unit) {
    double length = roundBelow(Math.min(90, width / 3.0) / pixelsPerUnit);
    int bar = (int) Math.round(length * pixelsPerUnit);
    String label = Numbers.significant(length, 2) + " " + unit;
    g.setFont(Theme.small());
    g.setColor(GLASS);
    g.fillRoundRect(6, height - 23, bar + g.getFontMetrics().stringWidth(label) + 16, 17, 5, 5);
    g.setColor(Theme.INK);
    g.fillRect(11, height - 15, bar, 2);
    g.drawString(label, bar + 17, height - 10);
  }

  private void box(double left, double top, List<String> lines) {
    g.setFont(Theme.small());
    FontMetrics metrics = g.getFontMetrics();
    int wide = lines.stream().mapToInt(metrics::stringWidth).max().orElse(0) + 2 * PAD;
    int tall = lines.size() * metrics.getHeight() + PAD;
    int x = (int) Math.max(2, Math.min(width - wide - 3, left));
    int y = (int) Math.max(2, Math.min(height - tall - 3, top));
    RoundRectangle2D shape = new RoundRectangle2D.Double(x, y, wide, tall, 5, 5);
    g.setColor(GLASS);
    g.fill(shape);
    g.setColor(Theme.MUTED);
    g.draw(shape);
    for (int line = 0; line < lines.size(); line++) {
      g.setColor(line == 0 ? Theme.INK : Theme.MUTED);
      g.drawString(
          lines.get(line), x + PAD, y + 3 + metrics.getAscent() + line * metrics.getHeight());
    }
  }
}
