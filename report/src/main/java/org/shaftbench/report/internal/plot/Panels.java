package org.shaftbench.report.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Figures side by side or above each other, each with its share of the room. */
public final class Panels implements Figure {
  private final String title;
  private final boolean stacked;
  private final List<Panel> panels = new ArrayList<>();

  private record Panel(Figure figure, double weight) {}

  private Panels(String title, boolean stacked) {
    this.title = title;
    this.stacked = stacked;
  }

  /** Panels from left to right. */
  public static Panels row(String title) {
    return new Panels(title, false);
  }

  /** Panels from top to bottom. */
  public static Panels column(String title) {
    return new Panels(title, true);
  }

  /** Adds a figure, whose room is in proportion to its weight. */
  public Panels add(Figure figure, double weight) {
    panels.add(new Panel(figure, weight));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    double total = panels.stream().mapToDouble(Panel::weight).sum();
    double from = 0;
    for (Panel panel : panels) {
      double share = panel.weight() / total;
      canvas.place(
          panel.figure(),
          stacked
              ? new Rectangle2D.Double(0, from * height, width, share * height)
              : new Rectangle2D.Double(from * width, 0, share * width, height));
      from += share;
    }
  }
}
