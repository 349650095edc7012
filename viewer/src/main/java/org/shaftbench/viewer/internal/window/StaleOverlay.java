package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.shaftbench.viewer.internal.kit.Theme;

/** Fades its content, and stamps it, while that no longer belongs to the case. */
@SuppressWarnings("serial")
final class StaleOverlay extends JPanel {
  private static final Color MIST = new Color(255, 255, 255, 150);
  private static final int STAMP_HEIGHT = 28;

  private String stamp = "";
  private boolean faded;
  private Color color = Theme.BAD;

  StaleOverlay(JComponent content) {
    super(new BorderLayout());
    add(content);
  }

  /** Fades it, or not, without a stamp. */
  void fade(boolean now) {
    if (now != faded) {
      faded = now;
      repaint();
    }
  }

  /** Sets the stamp; one without words lifts the veil. */
  void stamp(String words, Color ground) {
    if (!words.equals(stamp)) {
      stamp = words;

      color = ground;
      getAccessibleContext().setAccessibleDescription(words);
      fade(!words.isEmpty());
      repaint(0, (getHeight() - STAMP_HEIGHT) / 2, getWidth(), STAMP_HEIGHT);
    }
  }

  @Override
  protected boolean isPaintingOrigin() {
    return faded;
  }

  @Override
  protected void paintChildren(Graphics graphics) {
    super.paintChildren(graphics);
    if (faded) {
      graphics.setColor(MIST);
      graphics.fillRect(0, 0, getWidth(), getHeight());
    }
    if (!stamp.isEmpty()) {
      Graphics2D g = Theme.smooth(graphics);
      g.setFont(Theme.bold());
      int width = g.getFontMetrics().stringWidth(stamp) + STAMP_HEIGHT;
      int x = (getWidth() - width) / 2;
      int y = (getHeight() - STAMP_HEIGHT) / 2;
      g.setColor(color);
      g.fillRoundRect(x, y, width, STAMP_HEIGHT, STAMP_HEIGHT, STAMP_HEIGHT);
      g.setColor(Color.WHITE);
      g.drawString(stamp, x + STAMP_HEIGHT / 2, y + STAMP_HEIGHT / 2 + 4);
      g.dispose();
    }
  }
}
