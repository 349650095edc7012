package org.shaftbench.viewer.internal.scene;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.shaftbench.viewer.internal.scene.Scene.Hit;

/**
 * The mouse in a 3D view: drag to orbit, drag with Shift or another button to pan, wheel to zoom.
 */
final class Navigation extends MouseAdapter {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double ZOOM_PER_NOTCH = 1.25;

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
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    int right = event.getX() - last.x;
    int down = event.getY() - last.y;
    last = event.getPoint();
    hover = null;
    Pose pose = camera.pose();
    if (orbits && SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown()) {
      camera.set(pose.orbited(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL));
    } else {
      double scale = pose.scale(view.getWidth(), view.getHeight());
      camera.set(pose.panned(-right / scale, down / scale));
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    Pose pose = camera.pose();
    double wanted = pose.width() * Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation());
    double factor = Math.max(NARROWEST, Math.min(WIDEST, wanted)) / pose.width();
    Vector3dc beside =
        view.toPixels().invert().transformPosition(new Vector3d(event.getX(), event.getY(), 0));
    camera.set(pose.zoomed(factor, view.pick(event.getPoint()).map(Hit::point).orElse(beside)));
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
