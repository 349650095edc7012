package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.viewer.internal.form.Field.length;
import static org.shaftbench.viewer.internal.form.Field.radius;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.ListTable;
import org.shaftbench.viewer.internal.form.Row;

/** The form of each type of notch. */
final class NotchRows {
  private static final Row TYPE =
      new Choice(
          "Type",
          "notch.type",
          Choice.options(
              "shoulder", "Shoulder",
              "groove", "Groove",
              "undercut", "Undercut (DIN 509)",
              "profile", "Free profile",
              "keyseat", "Keyseat",
              "crossHole", "Cross hole",
              "pressFit", "Press fit",
              "spline", "Spline",
              "plain", "Plain section"),
          tree -> Trees.text(tree, "notch.type"),
          NotchTemplates::retyped);

  private static final Row RADIUS_RATIO = Field.of("Radius ratio r/d", "notch.radiusRatio", "");

  private NotchRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>(List.of(TYPE));
    NotchTemplates.type(tree)
        .ifPresent(
            type -> {
              rows.addAll(diameters(tree, type));
              rows.add(length("Bore", "notch.bore").optional("solid"));
              rows.addAll(own(tree, type));
            });
    return rows;
  }

  private static List<Row> diameters(Document tree, NotchType type) {
    if (!type.stepped()) {
      return type == NotchType.PROFILE ? List.of() : List.of(length("Diameter", "notch.diameter"));
    }
    Field small = length("Small diameter d", "notch.smallDiameter");
    return Trees.holds(tree, "notch.diameterRatio")
        ? List.of(
            small.optional("to be sized"),
            Field.of("Diameter ratio D/d", "notch.diameterRatio", ""))
        : List.of(small, length("Large diameter D", "notch.largeDiameter"));
  }

  private static List<Row> own(Document tree, NotchType type) {
    boolean byRatio = Trees.holds(tree, "notch.radiusRatio");
    return switch (type) {
      case SHOULDER -> byRatio ? List.of(RADIUS_RATIO, FilletRows.FACE) : FilletRows.of(tree);
      case GROOVE ->
          List.of(
              byRatio ? RADIUS_RATIO : radius("Radius R", "notch.radius"),
              length("Width", "notch.width").optional("2 × radius"),
              Choice.of("Retaining ring", "notch.ring", "false", "No", "true", "Yes"));
      case UNDERCUT -> undercut(tree);
      case PROFILE ->
          List.of(
              Fixed.heading("Corners, from left to right"),
              new ListTable(
                  "notch.points",
                  List.of(
                      length("x", "x"), length("Diameter", "diameter"), length("Radius", "radius")),
                  empty -> Node.EMPTY.with("x", Node.of(0)).with("diameter", Node.of(50))),
              Fixed.hint(
                  "Plain cylinders continue both ends. Every inside corner needs a radius."));
      case KEYSEAT ->
          List.of(
              radius("Corner radius R", "notch.radius").optional("not known"),
              length("Length", "notch.length").optional(""),
              Choice.of("Keyseats", "notch.count", "1", "One", "2", "Two"),
              Choice.of(
                  "Form", "notch.form", "end-milled", "End-milled", "sled-runner", "Sled-runner"));
      case CROSS_HOLE -> List.of(radius("Hole diameter", "notch.holeDiameter"));
      case SPLINE ->
          List.of(
              Choice.of(
                  "Teeth",
                  "notch.form",
                  "",
                  "Choose",
                  "involute",
                  "Involute",
                  "straight",
                  "Straight-sided",
                  "serrated",
                  "Serrated"));
      case PRESS_FIT, PLAIN -> List.of();
    };
  }

  private static List<Row> undercut(Document tree) {
    List<Choice.Option> sizes = Choice.options("", "Own dimensions");
    for (boolean formF : new boolean[] {false, true}) {
      for (Din509 size : Din509.sizes(formF)) {
        sizes.add(new Choice.Option(size.designation(), size.designation()));
      }
    }
    Row size =
        new Choice(
            "DIN 509 size",
            "notch.din509",
            sizes,
            now -> Trees.text(now, "notch.din509"),
            NotchTemplates::withDin509);
    return tree.get("notch.din509") != null
        ? List.of(size)
        : List.of(
            size,
            radius("Radius R", "notch.radius"),
            length("Depth", "notch.depth"),
            length("Width", "notch.width"),
            length("Depth into face", "notch.faceDepth").optional("0, form E"));
  }
}
