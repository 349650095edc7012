package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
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
  private static final Key<?> FILLET = NotchKeys.FILLET.in(CaseKeys.NOTCH);
  private static final Key<?> RADII = FilletKeys.RADII.in(FILLET);
  private static final Key<?> JOINS = FilletKeys.JOINS.in(FILLET);
  private static final Key<?> ELLIPSE = FilletKeys.ELLIPSE.in(FILLET);

  private static final Row SHAPE =
      new Choice(
          FILLET.labelled("Shape"),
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
    List<Row> rows = new ArrayList<>(Row.in(CaseKeys.NOTCH, NotchKeys.FACE_ANGLE));
    rows.addAll(List.of(Fixed.heading(FILLET.label()), SHAPE));
    String shape = shape(tree);
    switch (shape) {
      case "one" -> {
        boolean bare = FILLET.get(tree) != null && !(FILLET.get(tree) instanceof Node.Members);
        Key<?> radius = FilletKeys.RADIUS.in(FILLET);
        rows.add(new Field(bare ? radius.named(FILLET.name()) : radius, true));
      }
      case "ellipse" -> {
        rows.add(new Field(FilletKeys.AXIAL.in(ELLIPSE), true));
        rows.add(new Field(FilletKeys.RADIAL.in(ELLIPSE), true));
      }
      case "chain" -> rows.addAll(chain(tree));
      default -> {
        rows.add(new Field(RADII.entry(0).labelled("Radius on cylinder"), true));
        rows.add(new Field(RADII.entry(1).labelled("Radius on face"), true));
        rows.addAll(Row.in(FILLET, FilletKeys.extent(measure(shape))));
      }
    }
    rows.add(Fixed.hint("Units and tolerances work too: 0.25 in, 6 +0/-0.2"));
    return rows;
  }

  private static List<Row> chain(Document tree) {
    List<Row> rows = new ArrayList<>();
    int arcs = Trees.size(tree, RADII);
    for (int arc = 0; arc < arcs; arc++) {
      rows.add(new Field(RADII.entry(arc).labelled("Radius " + (arc + 1)), true));
      if (arc < Math.min(arcs - 1, Trees.size(tree, JOINS) + 1)) {
        rows.add(Row.of(JOINS.entry(arc).labelled("Slope where " + (arc + 1) + " ends")));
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
                  now.without(RADII.entry(Trees.size(now, RADII) - 1).name())
                      .without(JOINS.entry(Trees.size(now, RADII) - 2).name())));
    }
    return rows;
  }

  private static String shape(Document tree) {
    if (Trees.holds(tree, ELLIPSE)) {
      return "ellipse";
    }
    if (!Trees.holds(tree, RADII)) {
      return "one";
    }
    if (Trees.holds(tree, JOINS) || Trees.size(tree, RADII) != 2) {
      return "chain";
    }
    return Trees.holds(tree, FilletKeys.LENGTH.in(FILLET)) ? "length" : "height";
  }

  /** A fillet of the other shape that meets a square face about as high as the present one. */
  private static Document reshaped(Document tree, String shape) {
    UnitSystem units = Trees.units(tree);
    Shoulder old = shoulder(tree);
    double face = old.faceAngle();
    double h = round(old.fillet().height(face) / new SingleArc(1).height(face), units);
    TwoArcs.Measure measure = measure(shape);
    TwoArcs like =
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
            List<Double> radii = like.radii();
            double extent =
                measure == TwoArcs.Measure.LENGTH ? like.length(face) : like.height(face);
            yield new TwoArcs(radii.get(0), radii.get(1), measure, round(extent, units));
          }
        };
    return FILLET.set(tree, NotchWriter.fillet(fillet, units));
  }

  private static Document split(Document tree) {
    Shoulder shoulder = shoulder(tree);
    if (!(shoulder.fillet() instanceof ArcChain chain)) {
      return tree;
    }
    List<Double> joins = chain.joinAngles();
    Node last = Node.typed(Trees.text(tree, RADII.entry(joins.size())));
    Node join = Node.of((joins.get(joins.size() - 1) + shoulder.faceAngle()) / 2);
    return JOINS.entry(joins.size()).set(RADII.entry(joins.size() + 1).set(tree, last), join);
  }

  private static Shoulder shoulder(Document tree) {
    return NotchTemplates.notch(tree) instanceof Shoulder shoulder
        ? shoulder
        : Shoulder.of(50, 60, new SingleArc(2));
  }

  private static TwoArcs.Measure measure(String shape) {
    return shape.equals("length") ? TwoArcs.Measure.LENGTH : TwoArcs.Measure.HEIGHT;
  }

  /** A length in mm that has four digits in the user's unit. */
  private static double round(double mm, UnitSystem units) {
    String digits = Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 4);
    return units.toInternal(Double.parseDouble(digits), Dimension.LENGTH);
  }
}
