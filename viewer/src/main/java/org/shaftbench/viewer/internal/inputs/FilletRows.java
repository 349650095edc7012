package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.viewer.internal.form.Field.length;
import static org.shaftbench.viewer.internal.form.Field.radius;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of each shape of a shoulder's fillet. */
final class FilletRows {
  static final Row FACE = Field.of("Face angle", "notch.faceAngle", Dimension.ANGLE).optional("90");

  private static final String FILLET = "notch.fillet";
  private static final String RADII = FILLET + ".radii";
  private static final String JOINS = FILLET + ".joinAngles";

  private static final Row SHAPE =
      new Choice(
          "Shape",
          FILLET,
          Choice.options(
              "one", "One radius",
              "height", "Two radii, by height",
              "length", "Two radii, by length",
              "chain", "Several radii",
              "ellipse", "Ellipse"),
          FilletRows::shape,
          FilletRows::reshaped);

  private FilletRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>(List.of(FACE, Fixed.heading("Fillet"), SHAPE));
    String shape = shape(tree);
    switch (shape) {
      case "one" -> {
        boolean bare = tree.get(FILLET) != null && !(tree.get(FILLET) instanceof Node.Members);
        rows.add(radius("Radius R", bare ? FILLET : FILLET + ".radius"));
      }
      case "ellipse" -> {
        rows.add(radius("Half-axis, length", FILLET + ".ellipse.axial"));
        rows.add(radius("Half-axis, height", FILLET + ".ellipse.radial"));
      }
      case "chain" -> rows.addAll(chain(tree));
      default -> {
        rows.add(radius("Radius on cylinder", RADII + "[0]"));
        rows.add(radius("Radius on face", RADII + "[1]"));
        rows.add(length(shape.equals("height") ? "Height" : "Length", FILLET + "." + shape));
      }
    }
    rows.add(Fixed.hint("Units and tolerances work too: 0.25 in, 6 +0/-0.2"));
    return rows;
  }

  private static List<Row> chain(Document tree) {
    List<Row> rows = new ArrayList<>();
    int arcs = Trees.size(tree, RADII);
    for (int arc = 0; arc < arcs; arc++) {
      rows.add(radius("Radius " + (arc + 1), RADII + "[" + arc + "]"));
      if (arc < Math.min(arcs - 1, Trees.size(tree, JOINS) + 1)) {
        rows.add(
            Field.of(
                "Slope where " + (arc + 1) + " ends", JOINS + "[" + arc + "]", Dimension.ANGLE));
      }
    }
    if (arcs > 0) {
      rows.add(Fixed.button("Add an arc", "Split the arc on the face in two", FilletRows::split));
    }
    if (arcs > 2) {
      rows.add(
          Fixed.button(
              "Remove the last arc",
              "Let the arc before it run on to the face",
              now ->
                  now.without(RADII + "[" + (Trees.size(now, RADII) - 1) + "]")
                      .without(JOINS + "[" + (Trees.size(now, RADII) - 2) + "]")));
    }
    return rows;
  }

  private static String shape(Document tree) {
    if (Trees.holds(tree, FILLET + ".ellipse")) {
      return "ellipse";
    }
    if (!Trees.holds(tree, RADII)) {
      return "one";
    }
    if (Trees.holds(tree, JOINS) || Trees.size(tree, RADII) != 2) {
      return "chain";
    }
    return Trees.holds(tree, FILLET + ".length") ? "length" : "height";
  }

  /** A fillet of the other shape that meets a square face about as high as the present one. */
  private static Document reshaped(Document tree, String shape) {
    UnitSystem units = Trees.units(tree);
    Shoulder old =
        NotchTemplates.notch(tree) instanceof Shoulder shoulder
            ? shoulder
            : Shoulder.of(50, 60, new SingleArc(2));
    double face = old.faceAngle();
    double h = round(old.fillet().height(face) / new SingleArc(1).height(face), units);
    TwoArcs.Measure measure =
        shape.equals("length") ? TwoArcs.Measure.LENGTH : TwoArcs.Measure.HEIGHT;
    Fillet like =
        old.fillet() instanceof TwoArcs two
            ? two
            : new TwoArcs(
                round(3 * h, units),
                round(0.75 * h, units),
                TwoArcs.Measure.HEIGHT,
                new SingleArc(h).height(face));
    Fillet fillet =
        switch (shape) {
          case "one" -> new SingleArc(h);
          case "ellipse" -> new EllipticFillet(2 * h, h);
          case "chain" ->
              new ArcChain(
                  List.of(5 * h, 2 * h, round(0.7 * h, units)), List.of(face / 9, face / 3));
          default -> {
            List<Double> radii = ((TwoArcs) like).radii();
            double extent =
                measure == TwoArcs.Measure.LENGTH ? like.length(face) : like.height(face);
            yield new TwoArcs(radii.get(0), radii.get(1), measure, round(extent, units));
          }
        };
    return tree.with(FILLET, NotchWriter.fillet(fillet, units));
  }

  private static Document split(Document tree) {
    if (!(NotchTemplates.notch(tree) instanceof Shoulder shoulder
        && shoulder.fillet() instanceof ArcChain chain)) {
      return tree;
    }
    List<Double> joins = chain.joinAngles();
    Node last = Node.typed(Trees.text(tree, RADII + "[" + joins.size() + "]"));
    return tree.with(RADII + "[" + (joins.size() + 1) + "]", last)
        .with(
            JOINS + "[" + joins.size() + "]",
            Node.of((joins.get(joins.size() - 1) + shoulder.faceAngle()) / 2));
  }

  /** A length in mm that has four digits in the user's unit. */
  private static double round(double mm, UnitSystem units) {
    String digits = Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 4);
    return units.toInternal(Double.parseDouble(digits), Dimension.LENGTH);
  }
}
