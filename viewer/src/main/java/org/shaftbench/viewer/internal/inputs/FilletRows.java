package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Push;
import org.shaftbench.viewer.internal.form.Row;

/** The form of each shape of a shoulder's fillet. */
final class FilletRows {
  private static final List<Choice.Option> SHAPES =
      Choice.options(
          "one", "One radius",
          "height", "Two radii, by height",
          "length", "Two radii, by length",
          "chain", "Several radii",
          "ellipse", "Ellipse");
  private final Key<?> owner;
  private final Key<?> at;
  private final Key<?> radii;
  private final Key<?> joins;
  private final Key<?> ellipse;

  /** Takes the object that holds the fillet: the notch, or a shaft's segment. */
  FilletRows(Key<?> owner) {
    this.owner = owner;
    at = NotchKeys.FILLET.in(owner);
    radii = FilletKeys.RADII.in(at);
    joins = FilletKeys.JOINS.in(at);
    ellipse = FilletKeys.ELLIPSE.in(at);
  }

  List<Row> of(Document tree) {
    List<Row> rows =
        new ArrayList<>(
            List.of(new Choice(at.labelled("Shape"), SHAPES, this::shape, this::reshaped)));
    String shape = shape(tree);
    switch (shape) {
      case "one" -> {
        boolean bare = Trees.holds(tree, at) && !(at.get(tree) instanceof Node.Members);
        Key<?> radius = FilletKeys.RADIUS.in(at);
        rows.add(new Field(bare ? radius.named(at.name()) : radius, true));
      }
      case "ellipse" -> {
        rows.add(new Field(FilletKeys.AXIAL.in(ellipse), true));
        rows.add(new Field(FilletKeys.RADIAL.in(ellipse), true));
      }
      case "chain" -> rows.addAll(chain(tree));
      default -> {
        rows.add(new Field(radii.entry(0).labelled("Radius on cylinder"), true));
        rows.add(new Field(radii.entry(1).labelled("Radius on face"), true));
        rows.addAll(Row.in(at, FilletKeys.extent(measure(shape))));
      }
    }
    rows.addAll(Row.in(owner, NotchKeys.FACE_ANGLE));
    return rows;
  }

  private List<Row> chain(Document tree) {
    List<Row> rows = new ArrayList<>();
    int arcs = Trees.size(tree, radii);
    for (int arc = 0; arc < arcs; arc++) {
      rows.add(new Field(radii.entry(arc).labelled("Radius " + (arc + 1)), true));
      if (arc < Math.min(arcs - 1, Trees.size(tree, joins) + 1)) {
        rows.add(Row.of(joins.entry(arc).labelled("Slope where " + (arc + 1) + " ends")));
      }
    }
    if (arcs > 0) {
      rows.add(new Push("Add an arc", "Split the arc on the face in two", at.name(), this::split));
    }
    if (arcs > 2) {
      rows.add(
          new Push(
              "Remove the last arc",
              "Let the arc before it run on to the face",
              at.name(),
              now ->
                  now.without(radii.entry(Trees.size(now, radii) - 1).name())
                      .without(joins.entry(Trees.size(now, radii) - 2).name())));
    }
    return rows;
  }

  private String shape(Document tree) {
    if (Trees.holds(tree, ellipse)) {
      return "ellipse";
    }
    if (!Trees.holds(tree, radii)) {
      return "one";
    }
    if (Trees.holds(tree, joins) || Trees.size(tree, radii) != 2) {
      return "chain";
    }
    return Trees.holds(tree, FilletKeys.LENGTH.in(at)) ? "length" : "height";
  }

  /** A fillet of the other shape that meets a square face about as high as the present one. */
  private Document reshaped(Document tree, String shape) {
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
            double extent =
                measure == TwoArcs.Measure.LENGTH ? like.length(face) : like.height(face);
            yield new TwoArcs(
                like.radii().get(0), like.radii().get(1), measure, round(extent, units));
          }
        };
    return StepRows.reshaped(tree, at, NotchWriter.fillet(fillet, units));
  }

  private Document split(Document tree) {
    Shoulder shoulder = shoulder(tree);
    if (!(shoulder.fillet() instanceof ArcChain chain)) {
      return tree;
    }
    List<Double> slopes = chain.joinAngles();
    Node last = Node.typed(Trees.text(tree, radii.entry(slopes.size())));
    Node join = Node.of((slopes.get(slopes.size() - 1) + shoulder.faceAngle()) / 2);
    return joins.entry(slopes.size()).set(radii.entry(slopes.size() + 1).set(tree, last), join);
  }

  private Shoulder shoulder(Document tree) {
    return NotchTemplates.notch(tree, owner) instanceof Shoulder shoulder
        ? shoulder
        : Shoulder.of(50, 60, new SingleArc(2));
  }

  private static TwoArcs.Measure measure(String shape) {
    return shape.equals("length") ? TwoArcs.Measure.LENGTH : TwoArcs.Measure.HEIGHT;
  }

  /** A length in mm that has four digits in the user's unit. */
  private static double round(double mm, UnitSystem units) {
    return ShaftParts.rounded(mm, units, 4);
  }
}
