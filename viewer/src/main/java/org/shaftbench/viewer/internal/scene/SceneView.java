package org.shaftbench.viewer.internal.scene;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.kit.Overlay;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.scene.Scene.Hit;

/** A 3D view with orbit, pan, zoom, markers and a probe. Without OpenGL it says so. */
@SuppressWarnings("serial")
public final class SceneView extends JComponent {
  /** How long nothing must change before the picture is drawn again with smooth edges. */
  private static final int REST_MILLIS = 500;

  private final Camera camera;
  private final Timer rest = new Timer(REST_MILLIS, event -> repaint());
  private final Navigation navigation;
  private final @Nullable Renderer renderer;
  private final boolean solid;
  private @Nullable Picture picture;
  private @Nullable Shot drawn;
  private @Nullable BufferedImage image;
  private @Nullable Picker picker;
  private boolean meshLines;
  private boolean axes;
  private int frames;
  private int pictures;
  private String caption = "";
  private String notice = "";
  private UnitSystem units = UnitSystem.SI;

  /** A view through a camera, which other views may share. */
  public SceneView(Camera camera) {
    this(camera, OpenGl.get().map(openGl -> (Renderer) openGl::draw).orElse(null), true);
  }

  private SceneView(Camera camera, @Nullable Renderer renderer, boolean solid) {
    this.camera = camera;
    this.renderer = renderer;
    this.solid = solid;
    this.navigation = new Navigation(this, camera, solid);
    rest.setRepeats(false);
    camera.onMove(this::changed);
    setOpaque(true);
    Widgets.onFocusChange(this, this::repaint);
  }

  /** A view of a scene in the plane z = 0, which pans and zooms and needs no OpenGL. */
  public static SceneView flat(Camera camera) {
    return new SceneView(camera, new FlatRenderer(), false);
  }

  /** Sets the line at the top left, and the units of the scale bar. */
  public void annotate(String line, UnitSystem unitSystem) {
    caption = line;
    units = unitSystem;
    repaint();
  }

  /** Shows a picture. The camera stays where it is. */
  public void show(Picture next) {
    picture = next;
    changed();
  }

  /** Shows words in place of a picture. */
  public void say(String words) {
    picture = null;
    notice = words;
    changed();
  }

  /** Turns the scene's mesh lines on or off. */
  public void setMeshLines(boolean shown) {
    meshLines = shown;
    repaint();
  }

  /** Shows the directions of x, y and z in a corner. */
  public void showAxes() {
    axes = true;
  }

  /** Calls the listener when the user clicks on the body. */
  public void onClick(Consumer<Hit> listener) {
    navigation.onClick(listener);
  }

  /** What lies under a pixel. */
  public Optional<Hit> pick(Point pixel) {
    if (picture == null || renderer == null) {
      return Optional.empty();
    }
    if (picker == null) {
      picker = new Picker(picture.scene(), toPixels());
    }
    return picker.at(pixel.x + 0.5, pixel.y + 0.5);
  }

  /** Whether it has just changed, and so is drawn without smooth edges. */
  public boolean moving() {
    return rest.isRunning();
  }

  /** How many frames it has rendered. */
  public int framesDrawn() {
    return frames;
  }

  /** How many different pictures it has rendered. */
  public int picturesDrawn() {
    return pictures;
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    super.setBounds(x, y, width, height);
    picker = null;
  }

  Matrix4d toPixels() {
    return camera.pose().toPixels(getWidth(), getHeight());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    Overlay overlay = new Overlay(g, getWidth(), getHeight());

    Picture shown = picture;
    if (shown == null || renderer == null) {
      g.setColor(Theme.VIEW);
      g.fillRect(0, 0, getWidth(), getHeight());
      overlay.notice(
          renderer == null ? "The 3D view needs OpenGL 3, which is not available." : notice);
    } else {
      g.drawImage(render(renderer, shown, g), 0, 0, getWidth(), getHeight(), null);
      overlay.caption(caption);
      double scale = camera.pose().scale(getWidth(), getHeight());
      overlay.scaleBar(units.toInternal(scale, Dimension.LENGTH), units.symbol(Dimension.LENGTH));
      if (axes) {
        drawAxes(overlay);
      }
      for (Scene.Marker words : shown.scene().captions()) {
        Vector3d at = toPixels().transformPosition(words.point(), new Vector3d());
        overlay.words(at.x, at.y, words.label());
      }
      for (Scene.Marker marker : shown.scene().markers()) {
        Vector3d at = toPixels().transformPosition(marker.point(), new Vector3d());
        // The room above belongs to the captions, if there are any, and else to the first marker.
        boolean above =
            shown.scene().captions().isEmpty() && marker.equals(shown.scene().markers().get(0));
        overlay.marker(at.x, at.y, marker.label(), above);
      }
      if (isFocusOwner() && !isPaintingForPrint()) {
        g.setColor(Theme.ACCENT);
        g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
      }
      Point mouse = navigation.hover();
      if (mouse != null) {
        pick(mouse).ifPresent(hit -> overlay.probe(mouse, shown.probe().apply(hit)));
      }
    }
    g.dispose();
  }

  private void drawAxes(Overlay overlay) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3d seen = camera.pose().rotation().getColumn(axis, new Vector3d());
      overlay.axis("xyz".substring(axis, axis + 1), seen.x, seen.y);
    }
  }

  private BufferedImage render(Renderer by, Picture shown, Graphics2D g) {
    double density = g.getTransform().getScaleX();
    int width = Math.max(1, (int) Math.round(getWidth() * density));
    int height = Math.max(1, (int) Math.round(getHeight() * density));
    boolean smooth = !solid || !moving() || isPaintingForPrint();
    Shot shot =
        new Shot(shown.scene(), shown.range(), camera.pose(), width, height, meshLines, smooth);
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    if (!shot.equals(drawn)) {
      by.draw(shot, image);
      frames++;
      pictures += drawn != null && drawn.scene().equals(shot.scene()) ? 0 : 1;
      drawn = shot;
    }
    return image;
  }

  private void changed() {
    picker = null;
    rest.restart();
    repaint();
  }
}
