package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.ColourLegend.Mark;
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
record FieldPictures(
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

  /** One design, on the shared colour scale. */
  record Item(Body body, Picture solid, Picture section) {}

  /** A body among those kept from the last exhibit is used again: a drag leaves its rival alone. */
  static FieldPictures of(
      List<Design> designs, ViewChoice showing, UnitSystem units, List<Body> kept) {
    Readout readout = new Readout(units, showing.loadedIn(designs), showing.principal());
    List<Body> bodies = new ArrayList<>();
    for (Design design : designs) {
      bodies.add(
          kept.stream()
              .filter(body -> body.shows(design, showing, readout))
              .findFirst()
              .orElseGet(() -> new Body(design, showing, readout)));
    }
    List<Mark> marks = LegendMarks.of(bodies.stream().map(Body::model).toList(), showing, readout);
    double top = LegendMarks.top(marks);
    ColorRange colors = new ColorRange(0, top * readout.unitSize());
    List<Item> items = new ArrayList<>();
    double width = 0;
    double height = 0;
    for (Body body : bodies) {
      items.add(new Item(body, body.solid(colors), body.section(colors)));
      width = Math.max(width, body.model().closeUp().getWidth());
      height = Math.max(height, body.model().closeUp().getHeight());
    }
    height = Math.max(height, width / 4);
    Vector3d middle = new Vector3d(-width / 2, height / 4, 0);
    return new FieldPictures(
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

  private static List<String> title(List<Design> designs, ViewChoice showing, Readout readout) {
    Load load = showing.load();
    List<String> lines =
        new ArrayList<>(
            List.of(
                showing.principal() ? "Principal stress |σ|" : "von Mises stress",
                readout.unit()
                    + ", "
                    + (load == null ? "all loads" : load.name().toLowerCase(Locale.ROOT))));

    if (!designs.get(0).hubs().isEmpty()) {
      lines.add("Colours: without the hub");
    }
    return lines;
  }
}
