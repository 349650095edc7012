package org.shaftbench.viewer.internal.shaft;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Selection;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.kit.WrapLayout;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneView;

/** The whole shaft in 3D, with what sits on it and its loads. A click selects an element. */
@SuppressWarnings("serial")
public final class ShaftScene extends JPanel implements AutoCloseable {
  private static final double YAW = 0.3;

  /** The first view's height over its width, beyond which a large gear is cut off. */
  private static final double TALLEST = 0.6;

  private final CaseDocument document;
  private final Camera camera = new Camera();
  private final SceneView solid = new SceneView(camera);
  private final ColourLegend legend = new ColourLegend();
  private final JToggleButton bent = Widgets.toggle("Bent", "Show the deflection, exaggerated");
  private final JToggleButton gears = Widgets.toggle("Gears", "Show the gears");
  private final JToggleButton loads = Widgets.toggle("Loads", "Show the loads as arrows");
  private final LatestJob builder = new LatestJob("shaft in 3D");
  private Runnable redraw = () -> {};
  private @Nullable Built shown;
  private @Nullable Pose home;

  private record Built(ShaftModel model, ShaftBodies bodies, Scene scene, double exaggeration) {}

  /** An empty view. */
  public ShaftScene(CaseDocument document) {
    super(new BorderLayout());
    this.document = document;
    solid.setName("shaft in 3D");
    solid.annotate("", document.units());
    solid.showAxes();
    solid.onClick(this::selectAt);
    JPanel bar = new JPanel(new WrapLayout(FlowLayout.LEFT, 4, 3));
    for (JToggleButton toggle : List.of(bent, gears, loads)) {
      toggle.setSelected(true);
      toggle.addActionListener(event -> redraw.run());
      bar.add(toggle);
    }
    bar.add(
        Widgets.button(
            "Whole shaft",
            "Fit the shaft into the view",
            () -> Optional.ofNullable(home).ifPresent(camera::flyTo)));
    JPanel view = new JPanel(new BorderLayout());
    view.add(bar, BorderLayout.NORTH);
    view.add(solid);
    add(view);
    add(legend, BorderLayout.EAST);
  }

  /** Shows a result under one of its load cases, with the selected element marked. */
  public void show(ShaftResult result, DutyResult duty) {
    redraw = () -> show(result, duty);
    gears.setVisible(!duty.duty().gears().isEmpty());
    Built before = shown;
    Element selected = document.selection().element();
    boolean bends = bent.isSelected();
    boolean geared = gears.isSelected();
    boolean loaded = loads.isSelected();
    builder.follow(
        () -> {
          ShaftModel model =
              before != null && before.model().result().equals(result)
                  ? before.model()
                  : new ShaftModel(result);
          double exaggeration = bends ? model.exaggeration(duty) : 0;
          ShaftBodies bodies = model.bodies(duty, exaggeration, selected);
          for (Gear gear : geared ? duty.duty().gears() : List.<Gear>of()) {
            new MountedParts(bodies).gear(LoadArrows.element(gear.place()), gear);
          }
          if (loaded) {
            new LoadArrows(bodies, duty.duty(), ShaftFigures.show(result), geared).add();
          }
          return new Built(model, bodies, bodies.scene().build(), exaggeration);
        },
        built -> present(built, duty),
        fault -> {
          clear();
          solid.say(Faults.words(fault));
        });
  }

  /** Empties it for another case. */
  public void clear() {
    builder.cancel();
    redraw = () -> {};
    shown = null;
    home = null;
    solid.say("");
    legend.show(List.of(), ColorRange.UTILISATION, List.of());
  }

  /** Whether a picture is still to come. */
  public boolean busy() {
    return builder.busy();
  }

  @Override
  public void close() {
    builder.close();
  }

  private void present(Built built, DutyResult duty) {
    shown = built;
    solid.show(new Picture(built.scene(), ColorRange.UTILISATION, hit -> probe(built, duty, hit)));
    solid.annotate(
        built.exaggeration() > 0
            ? "Deflection × " + Numbers.significant(built.exaggeration(), 2)
            : "Not deformed",
        built.model().result().input().units());
    legend.show(
        List.of("Utilisation", "required / safety"), ColorRange.UTILISATION, built.model().marks());
    Pose fitted = Pose.fitting(built.scene(), YAW, ShaftModel.pitch(duty));
    if (fitted.height() > TALLEST * fitted.width()) {
      double length = built.bodies().layout().length();
      double height = Math.max(TALLEST * fitted.width(), 5 * built.bodies().largestRadius());
      fitted =
          new Pose(built.bodies().centre(length / 2), YAW, fitted.pitch(), fitted.width(), height);
    }
    if (home == null
        || camera.heldAt(home)
        || Math.abs(Math.log(fitted.width() / home.width())) > 0.3) {
      camera.set(fitted);
    }
    home = fitted;
  }

  private List<String> probe(Built built, DutyResult duty, Scene.Hit hit) {
    double x = hit.point().x();
    Optional<Element> part = built.bodies().owner(hit);
    List<String> lines = new ArrayList<>();
    lines.add(part.orElseGet(() -> built.model().elementAt(x)).name(document.tree()));
    if (part.isEmpty() || part.get().kind() == Element.Kind.FEATURE) {
      lines.addAll(built.model().probe(duty, x));
    }
    return lines;
  }

  private void selectAt(Scene.Hit hit) {
    Built built = shown;
    if (built == null) {
      return;
    }
    double x = hit.point().x();
    Element element = built.bodies().owner(hit).orElseGet(() -> built.model().elementAt(x));
    // The picture may be of a case that has since lost the element.
    if (element.isIn(document.tree())) {
      Selection selection = document.selection();
      built
          .model()
          .notchAt(x)
          .filter(notch -> Element.of(notch).equals(element))
          .ifPresentOrElse(selection::select, () -> selection.select(element));
    }
  }
}
