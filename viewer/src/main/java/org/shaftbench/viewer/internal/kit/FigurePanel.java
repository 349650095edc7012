package org.shaftbench.viewer.internal.kit;

import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.plot.Figure;

/** Shows one of the reports' figures, or a line that says why there is none. */
@SuppressWarnings("serial")
public final class FigurePanel extends JComponent {
  private @Nullable Figure figure;
  private String reason = "";

  /** An empty panel. */
  public FigurePanel() {
    setOpaque(true);
  }

  /** Shows the figure. */
  public void show(Figure next) {
    figure = next;
    repaint();
  }

  /** Shows the words in place of a figure. */
  public void clear(String why) {
    figure = null;
    reason = why;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    g.setColor(Theme.PAPER);
    g.fillRect(0, 0, getWidth(), getHeight());
    if (figure == null) {
      new Overlay(g, getWidth(), getHeight()).notice(reason);
    } else {
      figure.paint(g, getWidth(), getHeight());
    }
    g.dispose();
  }
}
