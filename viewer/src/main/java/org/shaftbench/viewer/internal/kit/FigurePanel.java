package org.shaftbench.viewer.internal.kit;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Reading;

/** Shows one of the reports' figures with the value under the mouse, or says why there is none. */
@SuppressWarnings("serial")
public final class FigurePanel extends JComponent {
  /** What lies over the figure while it is faded. */
  private static final Color MIST = new Color(255, 255, 255, 160);

  private @Nullable Figure figure;
  private @Nullable BufferedImage image;
  private boolean faded;
  private String reason = "";
  private Reading.Probe probe = Reading.Probe.NONE;
  private Supplier<Optional<Reading>> also = Optional::empty;
  private @Nullable Point mouse;

  /** An empty panel. */
  public FigurePanel() {
    setOpaque(true);
    MouseAdapter pointer =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            pointAt(event.getPoint());
          }

          @Override
          public void mouseExited(MouseEvent event) {
            pointAt(null);
          }
        };
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
  }

  /** Reads this, such as the point that the keys have chosen, while the mouse reads nothing. */
  public void readAlso(Supplier<Optional<Reading>> other) {
    also = other;
  }

  /** The value under the mouse, if there is one. */
  public Optional<Reading> reading() {
    return figure == null
        ? Optional.empty()
        : Optional.ofNullable(mouse).flatMap(probe::at).or(also);
  }

  /** Shows the figure. */
  public void show(Figure next) {
    figure = next;
    image = null;
    repaint();
  }

  /** Fades a figure that no longer holds, which then gives no values, or brings it back. */
  public void fade(boolean now) {
    faded = now;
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
      g.drawImage(drawn(figure, g.getTransform().getScaleX()), 0, 0, getWidth(), getHeight(), null);
      if (faded) {
        g.setColor(MIST);
        g.fillRect(0, 0, getWidth(), getHeight());
      } else if (!isPaintingForPrint()) {
        reading().ifPresent(new Overlay(g, getWidth(), getHeight())::reading);
      }
    }
    g.dispose();
  }

  /** Keys that move a reading make it forget where the mouse rests. */
  public void forgetMouse() {
    pointAt(null);
  }

  private void pointAt(@Nullable Point pixel) {
    Optional<Reading> before = reading();
    mouse = pixel;
    if (!reading().equals(before)) {
      repaint();
    }
  }

  /** Smooth lines are drawn far faster into an image than through the X server, and only once. */
  private BufferedImage drawn(Figure shown, double density) {
    int width = Math.max(1, (int) Math.round(getWidth() * density));
    int height = Math.max(1, (int) Math.round(getHeight() * density));
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D g = image.createGraphics();
      g.setColor(Theme.PAPER);
      g.fillRect(0, 0, width, height);
      g.scale(density, density);
      probe = shown.paint(g, getWidth(), getHeight());
      g.dispose();
    }
    return image;
  }
}
