package org.shaftbench.viewer.internal.shaft;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.kit.WrapLayout;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneView;

/** The whole shaft in 3D. A click on a notch selects it. */
@SuppressWarnings("serial")
public final class ShaftScene extends JPanel {
  private static final double YAW = 0.3;

  private final CaseDocument document;
  private final Camera camera = new Camera();
  private final SceneView solid = new SceneView(camera);
  private final ColourLegend legend = new ColourLegend();
  private final JToggleButton bent = Widgets.toggle("Bent", "Show the deflection, exaggerated");
  private @Nullable ShaftModel model;
  private @Nullable DutyResult duty;
  private @Nullable Pose home;

  /** An empty view. */
  public ShaftScene(CaseDocument document) {
    super(new BorderLayout());
    this.document = document;
    solid.setName("shaft in 3D");
    solid.annotate("", document.units());
    solid.onClick(this::selectAt);
    bent.setSelected(true);
    bent.addActionListener(event -> redraw());
    JPanel bar = new JPanel(new WrapLayout(FlowLayout.LEFT, 6, 4));
    bar.add(bent);
    bar.add(
        Widgets.button(
            "Whole shaft",
            "Fit the shaft into the view",
            () -> Optional.ofNullable(home).ifPresent(camera::flyTo)));
    add(bar, BorderLayout.NORTH);
    add(solid);
    add(legend, BorderLayout.EAST);
  }

  /** Shows a result under one of its load cases. */
  public void show(ShaftResult result, DutyResult under) {
    model = new ShaftModel(result);
    duty = under;
    redraw();
  }

  private void redraw() {
    ShaftModel shown = model;
    DutyResult under = duty;
    if (shown == null || under == null) {
      return;
    }
    double exaggeration = bent.isSelected() ? shown.exaggeration(under) : 0;
    Scene scene = shown.scene(under, exaggeration);
    solid.show(new Picture(scene, shown.range(), hit -> shown.probe(under, hit.point().x())));
    solid.annotate(
        exaggeration > 0 ? "Deflection × " + Numbers.significant(exaggeration, 2) : "Not deformed",
        shown.result().input().units());
    legend.show(List.of("Utilisation", "required / safety"), shown.range(), shown.marks());
    Pose fitted = Pose.fitting(scene, YAW, ShaftModel.pitch(under));
    if (home == null
        || camera.heldAt(home)
        || Math.abs(Math.log(fitted.width() / home.width())) > 0.3) {
      camera.set(fitted);
    }
    home = fitted;
  }

  private void selectAt(Scene.Hit hit) {
    if (model != null) {
      model.notchAt(hit.point().x()).ifPresent(document.selection()::select);
    }
  }
}
