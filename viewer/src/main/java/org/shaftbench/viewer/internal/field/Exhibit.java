package org.shaftbench.viewer.internal.field;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.shaftbench.mesh.internal.Point;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.Legend.Mark;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;

/**
 * The pictures of one or two designs on one colour scale. Made off the event thread.
 *
 * @param title the legend's lines
 * @param range the legend's scale, in its unit; the marks are in that unit too
 * @param whole the pose that shows the whole body
 * @param close the pose that shows the notch in 3D
 * @param flat the pose of the magnified section
 */
record Exhibit(
    List<Item> items,
    List<String> title,
    ColorRange range,
    List<Mark> marks,
    Pose whole,
    Pose close,
    Pose flat) {
  private static final double YAW = Math.toRadians(50);
  private static final double CLOSE_YAW = Math.toRadians(32);
  private static final double PITCH = Math.toRadians(21);

  /** The nominal strain that the deformation is magnified to, unless the body is slender. */
  private static final double STRAIN = 0.07;

  /** The most that either end may turn through, in radians. */
  private static final double BEND = 0.25;

  /** The pictures of one design. */
  record Item(String name, String figure, Picture solid, Picture section) {}

  static Exhibit of(List<Design> designs, Showing showing, UnitSystem units) {
    Readout readout = new Readout(units, showing.loadedIn(designs), showing.principal());
    List<FieldModel> models =
        designs.stream().map(design -> new FieldModel(design, showing, readout.loaded())).toList();
    List<Mark> marks = LegendMarks.of(models, showing, readout);
    double top = LegendMarks.top(marks);
    ColorRange colors = new ColorRange(0, top * readout.unitSize());
    double gain = showing.deformed() ? gain(models.get(0)) : 0;
    List<Item> items = new ArrayList<>();
    double width = 0;
    double height = 0;
    for (FieldModel model : models) {
      items.add(item(model, showing, readout, colors, gain));
      width = Math.max(width, model.closeUp().getWidth());
      height = Math.max(height, model.closeUp().getHeight());
    }
    height = Math.max(height, width / 4);
    Vector3d middle = new Vector3d(-width / 2, height / 4, 0);
    return new Exhibit(
        items,
        title(designs, showing, readout),
        new ColorRange(0, top),
        marks,
        items.stream()
            .map(item -> Pose.fitting(item.solid().scene(), YAW, PITCH))
            .reduce((a, b) -> b.width() > 1.05 * a.width() ? b : a)
            .orElseThrow(),
        new Pose(middle, CLOSE_YAW, PITCH, 3.6 * width, 5 * height),
        new Pose(middle, 0, 0, 1.7 * width, 2.1 * height));
  }

  private static Item item(
      FieldModel model, Showing showing, Readout readout, ColorRange colors, double gain) {
    Rectangle2D box = model.closeUp();
    Point origin = new Point(box.getMaxX(), box.getMinY());
    FieldModel.Peak peak = model.peak();
    Revolver solid =
        new Revolver(model.field(), model.meridian(), new Placement(origin, peak.sample(), gain));
    Revolver section =
        new Revolver(model.field(), model.meridian(), new Placement(origin, peak.sample(), 0));
    List<Picture> pictures = new ArrayList<>();
    for (Revolver body : List.of(solid.solid(showing.cutaway()), section.section())) {
      body.marker(peak.sample(), "Peak " + readout.of(peak.value()));
      if (model.borePeak().value() > peak.value()) {
        body.marker(model.borePeak().sample(), "Bore " + readout.of(model.borePeak().value()));
      }
      pictures.add(new Picture(body.build(), colors, hit -> readout.probe(body.spot(hit))));
    }
    Load load = showing.load();
    String figure =
        load == null ? readout.of(peak.value()) : "Kt " + Numbers.fixed(model.factor(load), 3);
    return new Item(model.design().name(), figure, pictures.get(0), pictures.get(1));
  }

  private static double gain(FieldModel model) {
    double stress = 0;
    for (Load load : Load.values()) {
      stress = Math.hypot(stress, model.nominal(load));
    }
    double reach =
        model.field().field().mesh().vertices().stream()
            .mapToDouble(vertex -> Math.abs(vertex.x() - model.peak().sample().point().x()))
            .max()
            .orElseThrow();
    double radius = model.design().solution().problem().nominalDiameter() / 2;
    return Math.min(STRAIN, BEND * radius / reach) / stress;
  }

  private static List<String> title(List<Design> designs, Showing showing, Readout readout) {
    Load load = showing.load();
    List<String> lines =
        new ArrayList<>(
            List.of(
                showing.principal() ? "Principal stress |σ|" : "von Mises stress",
                readout.unit()
                    + ", "
                    + (load == null ? "all loads" : load.name().toLowerCase(Locale.ROOT))));
    if (designs.get(0).charts().stream()
        .anyMatch(chart -> chart.load() == load && chart.standIn())) {
      lines.add("Charts: for a single radius");
    }
    return lines;
  }
}
