package org.shaftbench.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A canvas that notes where a figure writes, and refuses coordinates that are no numbers. */
public final class Recording implements Canvas {
  private final List<Label> labels = new ArrayList<>();
  private final Rectangle2D bounds;
  private double left;
  private double top;

  /** A text and the box that it takes. */
  public record Label(String text, Rectangle2D box, Lettering lettering) {}

  private Recording(int width, int height) {
    bounds = new Rectangle2D.Double(-1, -1, width + 2, height + 2);
  }

  /** Draws the figure. */
  public static Recording of(Figure figure, int width, int height) {
    Recording recording = new Recording(width, height);
    figure.draw(recording, width, height);
    return recording;
  }

  /** All that was written. */
  public List<Label> labels() {
    return labels;
  }

  /** The same without the places. */
  public List<String> texts() {
    return labels.stream().map(Label::text).toList();
  }

  /** Fails if a text is cut off at the figure's edge, or lies on another. */
  public Recording assertLegible() {
    for (Label label : labels) {
      assertThat(bounds.contains(label.box())).as("%s lies in %s", label, bounds).isTrue();
      for (Label earlier : labels.subList(0, labels.indexOf(label))) {
        assertThat(label.box().intersects(earlier.box())).as("%s on %s", label, earlier).isFalse();
      }
    }
    return this;
  }

  @Override
  public void fill(Shape shape, Color colour) {
    Rectangle2D box = shape.getBounds2D();
    assertThat(box.getX() + box.getY() + box.getWidth() + box.getHeight()).isFinite();
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    fill(shape, pen.colour());
  }

  @Override
  public void text(String text, double x, double y, Lettering lettering) {
    double length = lettering.width(text);
    double lead = lettering.lead(length);
    double tall = 0.8 * lettering.size();
    Rectangle2D box =
        lettering.upright()
            ? new Rectangle2D.Double(left + x - tall / 2, top + y + lead - length, tall, length)
            : new Rectangle2D.Double(left + x - lead, top + y - tall / 2, length, tall);
    if (!text.isEmpty()) {
      labels.add(new Label(text, box, lettering));
    }
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    drawing.run();
  }

  @Override
  public void place(Figure figure, Rectangle2D box) {
    left += box.getX();
    top += box.getY();
    figure.draw(this, box.getWidth(), box.getHeight());
    left -= box.getX();
    top -= box.getY();
  }
}
