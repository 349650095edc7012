package org.shaftbench.viewer.internal.field;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.figure.SolidFigure;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;
import org.shaftbench.viewer.internal.scene.SceneView;

/**
 * The field of a keyseat or a cross hole, with its controls. Without OpenGL it is a still picture.
 */
@SuppressWarnings("serial")
public final class SolidView extends JPanel {
  private static final double YAW = Math.toRadians(140);
  private static final double PITCH = Math.toRadians(50);

  private final Camera camera = new Camera();
  private final Framing framing = new Framing(camera);
  private final SceneView view = new SceneView(camera);
  private final FigurePanel still = new FigurePanel();
  private final ColourLegend legend = new ColourLegend();
  private final FieldViewBar bar =
      new FieldViewBar(this::redraw, () -> fly(false), () -> fly(true));
  private final boolean openGl = OpenGl.get().isPresent();
  private @Nullable SolidSkin skin;
  private @Nullable Pose pose;
  private UnitSystem units = UnitSystem.SI;
  private boolean close;

  /** An empty view. */
  public SolidView() {
    super(new BorderLayout());
    view.setName("notch in 3D");
    bar.offerSurfaceOnly();
    bar.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    add(bar, BorderLayout.NORTH);
    add(openGl ? view : still);
    if (openGl) {
      add(legend, BorderLayout.EAST);
    }
  }

  /** Forgets the user's choice of load, for another notch. */
  public void forget() {
    bar.forget();
  }

  /** Shows a solved notch, under the load that governs unless the user has chosen one. */
  public void show(SolidSkin solved, Load governing, UnitSystem unitSystem) {
    bar.suggest(governing);
    skin = solved;
    units = unitSystem;
    redraw();
  }

  private void redraw() {
    SolidSkin shown = skin;
    if (shown == null) {
      return;
    }
    Load load = Objects.requireNonNull(bar.showing().load());
    boolean principal = bar.showing().principal();
    if (!openGl) {
      still.show(new SolidFigure(shown, load, principal, close));
      return;
    }
    Picture picture = SolidScene.of(shown, load, principal, units);
    double factor = shown.factor(load, principal);
    view.setMeshLines(bar.meshLines());
    view.annotate("Without a key or pin", units);
    view.show(picture);
    legend.show(
        List.of(
            principal ? "Principal stress |σ|" : "von Mises stress",
            "× nominal, " + Terms.lower(load)),
        picture.range(),
        List.of(new ColourLegend.Mark(factor, "FE", "Kt " + Show.factor(factor), true)));
    pose =
        close
            ? SolidScene.close(shown, load, principal)
            : Pose.fitting(picture.scene(), YAW, PITCH);
    framing.follow(pose);
  }

  private void fly(boolean toPeak) {
    close = toPeak;
    redraw();
    if (pose != null) {
      framing.flyTo(pose);
    }
  }
}
