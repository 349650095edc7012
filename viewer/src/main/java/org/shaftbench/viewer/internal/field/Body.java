package org.shaftbench.viewer.internal.field;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.joml.Vector3d;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Scene;

/** The two scenes of one design, the solid and the section, for any colour scale. */
final class Body {
  /** The nominal strain that the deformation is magnified to, unless the body is slender. */
  private static final double STRAIN = 0.07;

  /** The most that either end may turn through, in radians. */
  private static final double BEND = 0.25;

  private final ViewChoice showing;
  private final Readout readout;
  private final FieldModel model;
  private final Revolver solid;
  private final Revolver section;
  private final Scene solidScene;
  private final Scene sectionScene;

  Body(Design design, ViewChoice showing, Readout readout) {
    this.showing = showing;
    this.readout = readout;
    model = new FieldModel(design, showing, readout.loaded());
    solid = revolver(model, showing.deformed() ? gain(model) : 0).solid(showing.cutaway());
    section = revolver(model, 0).section();
    for (Ring hub : design.hubs()) {
      section.hubFace(hub, Angle.of(0), new Vector3d(0, 0, 1));
      if (!showing.deformed()) {
        solid.hub(hub, showing.cutaway());
      }
    }
    FieldModel.Peak peak = model.peak();
    FieldModel.Peak bore = model.borePeak();
    for (Revolver each : List.of(solid, section)) {
      each.marker(
          peak.sample(),
          (design.hubs().isEmpty() ? "Peak " : "Without the hub ") + readout.of(peak.value()));
      if (bore.value() > peak.value()) {
        each.marker(bore.sample(), "Bore " + readout.of(bore.value()));
      }
    }
    solidScene = solid.build();
    sectionScene = section.build();
  }

  boolean shows(Design design, ViewChoice how, Readout words) {
    return model.design().equals(design) && showing.equals(how) && readout.equals(words);
  }

  FieldModel model() {
    return model;
  }

  /** The one number that sums it up. */
  String figure() {
    Load load = showing.load();
    return load == null
        ? readout.of(model.peak().value())
        : "Kt " + Show.factor(model.factor(load));
  }

  Picture solid(ColorRange colors) {
    return new Picture(solidScene, colors, hit -> probe(solid, hit));
  }

  Picture section(ColorRange colors) {
    return new Picture(sectionScene, colors, hit -> probe(section, hit));
  }

  private List<String> probe(Revolver body, Scene.Hit hit) {
    return body.onHub(hit) ? List.of("Hub") : readout.probe(body.spot(hit));
  }

  private static Revolver revolver(FieldModel model, double gain) {
    Rectangle2D box = model.closeUp();
    Point origin = new Point(box.getMaxX(), box.getMinY());
    return new Revolver(model.meridian(), new Placement(origin, model.peak().sample(), gain));
  }

  private static double gain(FieldModel model) {
    double stress = 0;
    for (Load load : Load.values()) {
      stress = Math.hypot(stress, model.nominal(load));
    }
    double x = model.peak().sample().point().x();
    double reach =
        model.design().solution().field().mesh().vertices().stream()
            .mapToDouble(vertex -> Math.abs(vertex.x() - x))
            .max()
            .orElseThrow();
    double radius = model.design().solution().problem().nominalDiameter() / 2;
    return Math.min(STRAIN, BEND * radius / reach) / stress;
  }
}
