package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the step at a segment's right end. */
final class StepRows {
  private final Document tree;
  private final Element step;
  private final Key<?> segment;
  private final List<Key<?>> shapes;
  private final List<Row> rows = new ArrayList<>();

  private StepRows(Document tree, Element step) {
    this.tree = tree;
    this.step = step;
    segment = step.key();
    shapes = shapes(segment);
  }

  static List<Row> of(Document tree, Element step) {
    StepRows form = new StepRows(tree, step);
    form.outside();
    form.bore();
    form.rows.addAll(treatment(tree, form.segment));
    return form.rows;
  }

  /** The smaller of the two diameters at a segment's right end. */
  static double seat(Layout layout, int index) {
    return layout.diameter(layout.segmentAt(layout.end(index)), layout.end(index));
  }

  /** What one notch has in place of the case's own surface and factors. */
  static List<Row> treatment(Document tree, Key<?> owner) {
    List<Row> rows = new ArrayList<>();
    for (Key<?> key : Shared.TREATMENT.keys()) {
      // A file may have written it inside the step's shape.
      Key<?> at =
          shapes(owner).stream()
              .<Key<?>>map(key::in)
              .filter(inside -> Trees.holds(tree, inside))
              .findFirst()
              .orElse(key.in(owner));
      if (!key.isFor(FatigueRows.method(tree)) && !Trees.holds(tree, at)) {
        continue;
      }
      if (key.is(FatigueKeys.KF)) {
        FatigueRows.perLoad(at, "Own Kf")
            .forEach(load -> rows.add(Row.of(load.ifBlank("calculated"))));
      } else {
        rows.add(Row.of(at.ifBlank(key.options().isEmpty() ? "as the shaft" : "As the shaft")));
      }
    }
    return Fold.of("Surface and factors here", rows);
  }

  /** With another shape, which keeps a finish, a factor or a note that stood inside the old one. */
  static Document reshaped(Document tree, Key<?> shape, Node.Members other) {
    Node.Members full = other;
    for (Key<?> kept : Shared.TREATMENT.and(CaseKeys.NOTE).keys()) {
      Node value = kept.in(shape).get(tree);
      full = value == null ? full : full.with(kept.name(), value);
    }
    return shape.set(tree, full);
  }

  private static List<Key<?>> shapes(Key<?> segment) {
    return List.of(
        NotchKeys.FILLET.in(segment),
        SegmentKeys.UNDERCUT.in(segment),
        SegmentKeys.PROFILE.in(segment));
  }

  private void outside() {
    List<String> names = shapes.stream().map(Key::name).toList();
    rows.add(
        new Choice(
            segment.labelled("Corner"),
            Choice.options(
                "",
                "Sharp, or no step",
                names.get(0),
                "Fillet",
                names.get(1),
                "Undercut",
                names.get(2),
                "Free profile"),
            this::kind,
            this::withKind));
    switch (names.indexOf(kind(tree))) {
      case 0 -> rows.addAll(new FilletRows(segment).of(tree));
      case 1 -> rows.addAll(NotchRows.undercut(tree, shapes.get(1)));
      case 2 -> {
        Key<?> profile = shapes.get(2);
        rows.add(new SketchRow(step));
        rows.add(
            Fixed.hint(
                "Corners from left to right, with x from the step. Every inside corner needs a radius."));
        rows.add(
            NotchRows.corners(
                profile.get(tree) instanceof Node.Items ? profile : NotchKeys.POINTS.in(profile)));
        return;
      }
      default -> {
        return;
      }
    }
    rows.add(new SketchRow(step));
  }

  private void bore() {
    Key<?> fillet = SegmentKeys.BORE_FILLET.in(segment);
    Key<?> next = Element.of(Kind.SEGMENT, step.index() + 1).key();
    boolean stepped =
        !Trees.text(tree, SegmentKeys.BORE.in(segment))
            .equals(Trees.text(tree, SegmentKeys.BORE.in(next)));
    if (stepped || Trees.holds(tree, fillet)) {
      Key<?> radius =
          fillet.get(tree) instanceof Node.Members
              ? FilletKeys.RADIUS.in(fillet).labelled(fillet.label())
              : fillet;
      rows.add(Fixed.heading("Step in the bore"));
      rows.add(Row.of(radius.ifBlank("sharp")));
      rows.addAll(Row.in(segment, SegmentKeys.BORE_FACE));
    }
  }

  private String kind(Document now) {
    return shapes.stream()
        .filter(shape -> Trees.holds(now, shape))
        .map(Key::name)
        .findFirst()
        .orElse("");
  }

  /** A shape of about the present radius, which is valid at once where the step has room. */
  private Document withKind(Document now, String kind) {
    ShaftParts shaft = new ShaftParts(now);
    List<Segment> segments = shaft.layout().segments();
    double left = segments.get(step.index()).endDiameter();
    double right = segments.get(step.index() + 1).diameter();
    double small = Math.min(left, right);
    Node radius =
        shaft.bare(
            shaft.roundBelow(
                left == right ? small / 25 : Math.min(small / 25, Math.abs(left - right) / 2)));
    Document bare = now.without(NotchKeys.FACE_ANGLE.in(segment).name());
    for (Key<?> shape : shapes) {
      for (Key<?> kept : Shared.TREATMENT.keys()) {
        Node value = kept.in(shape).get(now);
        bare = value == null ? bare : kept.in(segment).set(bare, value);
      }
      bare = bare.without(shape.name());
    }
    if (kind.equals(shapes.get(2).name())) {
      Fields first =
          NotchTemplates.corner(shaft.bare(left))
              .with(PointKeys.RADIUS, left < right ? radius : null);
      Fields second =
          NotchTemplates.corner(shaft.bare(right))
              .with(PointKeys.RADIUS, left > right ? radius : null);
      return NotchKeys.POINTS
          .in(shapes.get(2))
          .set(bare, Node.of(List.of(first.object(), second.object())));
    }
    if (kind.equals(shapes.get(1).name())) {
      return NotchKeys.DIN509.in(shapes.get(1)).set(bare, Node.of(NotchTemplates.din509(small)));
    }
    return kind.isEmpty() ? bare : FilletKeys.RADIUS.in(shapes.get(0)).set(bare, radius);
  }
}
