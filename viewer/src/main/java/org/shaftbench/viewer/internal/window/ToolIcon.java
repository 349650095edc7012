package org.shaftbench.viewer.internal.window;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Map;
import javax.swing.Icon;
import org.shaftbench.viewer.internal.kit.Theme;

/** A line icon on a grid of 16 by 16, from a path in the manner of SVG's: M, L, Q and Z. */
record ToolIcon(String path) implements Icon {
  private static final int SIZE = 16;

  private static final Map<String, String> PATHS =
      Map.ofEntries(
          Map.entry("Pin", "M 5 2 L 11 2 M 6 2 L 6 7 L 3 10 L 13 10 L 10 7 L 10 2 M 8 10 L 8 15"),
          Map.entry("Open", "M 2 13 L 2 3 L 6 3 L 8 5 L 13 5 L 13 7 M 2 13 L 4 7 L 15 7 L 13 13 Z"),
          Map.entry(
              "Examples",
              "M 2 2 L 7 2 L 7 7 L 2 7 Z M 9 2 L 14 2 L 14 7 L 9 7 Z M 2 9 L 7 9 L 7 14 L 2 14 Z"
                  + " M 9 9 L 14 9 L 14 14 L 9 14 Z"),
          Map.entry(
              "Save",
              "M 2 2 L 12 2 L 14 4 L 14 14 L 2 14 Z M 5 2 L 5 6 L 10 6 L 10 2 M 5 14 L 5 9 L 11 9 L 11 14"),
          Map.entry("Undo", "M 5 3 L 2 6 L 5 9 M 2 6 L 10 6 Q 14 6 14 10 Q 14 13 10 13 L 7 13"),
          Map.entry("Redo", "M 11 3 L 14 6 L 11 9 M 14 6 L 6 6 Q 2 6 2 10 Q 2 13 6 13 L 9 13"),
          Map.entry(
              "Size",
              "M 2 2 L 14 2 M 2 14 L 14 14 M 8 4 L 8 12 M 6 6 L 8 4 L 10 6 M 6 10 L 8 12 L 10 10"),
          Map.entry("Optimise", "M 1 13 L 4 13 Q 11 13 11 6 L 11 3 L 15 3 M 4 3 L 4 8 M 2 5 L 6 5"),
          Map.entry(
              "Repair",
              "M 1 10 L 3 10 Q 6 14 10 14 Q 13 13 11 7 L 11 2 L 15 2 M 8 8 L 7 6 L 8 5 L 6 3"),
          Map.entry(
              "Report",
              "M 3 1 L 10 1 L 13 4 L 13 15 L 3 15 Z M 6 6 L 10 6 M 6 9 L 10 9 M 6 12 L 9 12"),
          Map.entry("Export", "M 2 9 L 2 14 L 14 14 L 14 9 M 8 11 L 8 2 M 5 5 L 8 2 L 11 5"),
          Map.entry("Picture", "M 1 3 L 15 3 L 15 13 L 1 13 Z M 1 11 L 5 7 L 9 11 L 11 9 L 15 12"));

  /** The icon of the button with this text. */
  static ToolIcon named(String text) {
    return new ToolIcon(PATHS.getOrDefault(text.replaceAll("\\W", ""), ""));
  }

  @Override
  public void paintIcon(Component button, Graphics graphics, int x, int y) {
    Path2D shape = new Path2D.Double();
    for (String step : path.split(" (?=[MLQZ])", -1)) {
      double[] at =
          Arrays.stream(step.split(" ", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
      if (step.startsWith("M")) {
        shape.moveTo(at[0], at[1]);
      } else if (step.startsWith("L")) {
        shape.lineTo(at[0], at[1]);
      } else if (step.startsWith("Q")) {
        shape.quadTo(at[0], at[1], at[2], at[3]);
      } else if (step.startsWith("Z")) {
        shape.closePath();
      }
    }
    Graphics2D g = Theme.smooth(graphics);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(x + 0.5, y - 0.5);
    g.setStroke(new BasicStroke(1.15f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.setColor(button.isEnabled() ? Theme.ACCENT : Theme.RULE.darker());
    g.draw(shape);
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
