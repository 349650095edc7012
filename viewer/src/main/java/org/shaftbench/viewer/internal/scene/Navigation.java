package org.shaftbench.viewer.internal.scene;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.shaftbench.viewer.internal.scene.Scene.Hit;

/**
 * The mouse in a 3D view: drag to orbit, drag with Shift or another button to pan, wheel to zoom.
 * The arrow keys and Page Up and Down do the same.
 */
final class Navigation extends MouseAdapter {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double ZOOM_PER_NOTCH = 1.25;

  /** An arrow key does what a drag of so many pixels does. */
  private static final int KEY_PIXELS = 20;

  /** The limits of the view's width, in mm: floats resolve no less, and no shaft needs more. */
  private static final double NARROWEST = 1e-4;

  private static final double WIDEST = 1e6;

  private final SceneView view;
  private final Camera camera;
  private final boolean orbits;
  private Consumer<Hit> click = hit -> {};
  private Point last = new Point();
  private @Nullable Point hover;

  Navigation(SceneView view, Camera camera, boolean orbits) {
    this.orbits = orbits;
    this.view = view;
    this.camera = camera;
    view.addMouseListener(this);
    view.addMouseMotionListener(this);
    view.addMouseWheelListener(this);
    view.setFocusable(true);
    arrow("LEFT", -KEY_PIXELS, 0);
    arrow("RIGHT", KEY_PIXELS, 0);
    arrow("UP", 0, -KEY_PIXELS);
    arrow("DOWN", 0, KEY_PIXELS);
    bind("PAGE_UP", () -> zoom(-1, camera.pose().target()));
    bind("PAGE_DOWN", () -> zoom(1, camera.pose().target()));
  }

  /** Where the mouse rests in the view, if it does. */
  @Nullable Point hover() {
    return hover;
  }

  void onClick(Consumer<Hit> listener) {
    click = listener;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    last = event.getPoint();
    view.requestFocusInWindow();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    int right = event.getX() - last.x;
    int down = event.getY() - last.y;
    last = event.getPoint();
    hover = null;
    move(right, down, !SwingUtilities.isLeftMouseButton(event) || event.isShiftDown());
  }

  private void arrow(String key, int right, int down) {
    bind(key, () -> move(right, down, false));
    bind("shift " + key, () -> move(right, down, true));
  }

  private void bind(String key, Runnable action) {
    view.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
  }

  private void zoom(double notches, Vector3dc fixed) {
    Pose pose = camera.pose();
    double wanted = pose.width() * Math.pow(ZOOM_PER_NOTCH, notches);
    camera.set(pose.zoomed(Math.max(NARROWEST, Math.min(WIDEST, wanted)) / pose.width(), fixed));
  }

  private void move(int right, int down, boolean pans) {
    Pose pose = camera.pose();
    if (orbits && !pans) {
      camera.set(pose.orbited(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL));
    } else {
      double scale = pose.scale(view.getWidth(), view.getHeight());
      camera.set(pose.panned(-right / scale, down / scale));
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    Vector3dc beside =
        view.toPixels().invert().transformPosition(new Vector3d(event.getX(), event.getY(), 0));
    zoom(
        event.getPreciseWheelRotation(),
        view.pick(event.getPoint()).map(Hit::point).orElse(beside));
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    view.pick(event.getPoint())
        .ifPresent(
            hit -> {
              if (event.getClickCount() == 2) {
                camera.flyTo(camera.pose().lookingAt(hit.point()));
              } else {
                click.accept(hit);
              }
            });
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    hover = event.getPoint();
    view.repaint();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hover = null;
    view.repaint();
  }
}
