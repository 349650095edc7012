package org.shaftbench.viewer.internal.shaft;

import static org.shaftbench.model.internal.Dimension.ANGLE;
import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.ListTable;
import org.shaftbench.viewer.internal.form.Row;

/** The form that edits a shaft. A wide entry is spread over two tables of the same list. */
final class ShaftRows {
  private static final Field AT = Field.length("x", "at");

  private final Document tree;
  private final List<Row> rows = new ArrayList<>();

  private ShaftRows(Document tree) {
    this.tree = tree;
  }

  static List<Row> of(Document tree) {
    ShaftRows form = new ShaftRows(tree);
    form.body();
    form.loads("shaft", "");
    form.features();
    form.loadCases();
    form.options();
    return form.rows;
  }

  private void body() {
    rows.add(Fixed.heading("Segments, from left to right"));
    rows.add(
        new ListTable(
            "shaft.segments",
            List.of(
                Field.length("Length", "length"),
                Field.length("Ø", "diameter"),
                length("End Ø", "endDiameter"),
                length("Bore", "bore"),
                length("Fillet", "fillet.radius"),
                Field.text("Undercut", "undercut")),
            all ->
                Node.EMPTY.with("length", Node.of("100 mm")).with("diameter", Node.of("40 mm"))));
    rows.add(
        Fixed.hint("A fillet, or an undercut such as E 0.8x0.3, lies at its segment's right end."));
    if (anyHas("shaft.segments", "fillet.radii")) {
      rows.add(
          new ListTable(
              "shaft.segments",
              List.of(
                  Field.length("Ø", "diameter"),
                  length("Fillet radii", "fillet.radii"),
                  length("Height", "fillet.height")),
              all -> Node.EMPTY));
    }
    rows.add(Fixed.heading("Bearings"));
    table(
        "shaft.bearings",
        Node.EMPTY,
        Field.text("Type", "type")
            .among(Stream.of(Bearing.Type.values()).map(Bearing.Type::key).toArray(String[]::new)),
        optional("Stiffness", "stiffness", Dimension.STIFFNESS),
        Field.text("Locating", "locating").among("yes", "no"));
  }

  private void loads(String owner, String of) {
    rows.add(Fixed.heading("Forces" + of));
    table(
        owner + ".forces",
        Node.EMPTY.with("fy", Node.of(0)),
        optional("Fy", "fy", FORCE),
        optional("Fz", "fz", FORCE),
        optional("Torque", "torque", MOMENT),
        length("Spread", "length"));
    if (count(owner + ".forces") > 0) {
      table(
          owner + ".forces",
          Node.EMPTY,
          optional("Fx", "fx", FORCE),
          optional("My", "my", MOMENT),
          optional("Mz", "mz", MOMENT));
    }
    rows.add(Fixed.heading("Gears" + of));
    table(
        owner + ".gears",
        Node.EMPTY.with("pitchDiameter", Node.of("100 mm")).with("torque", Node.of(0)),
        Field.length("Pitch Ø", "pitchDiameter"),
        optional("Torque", "torque", MOMENT),
        optional("Power", "power", Dimension.POWER),
        optional("Helix", "helixAngle", ANGLE),
        optional("Mesh", "meshAngle", ANGLE));
  }

  private void features() {
    rows.add(Fixed.heading("Features"));
    table(
        "shaft.features",
        Node.EMPTY.with("type", Node.of("keyseat")),
        Field.text("Type", "type").among("groove", "keyseat", "crossHole", "pressFit", "spline"),
        length("Length", "length"),
        length("Radius", "radius"),
        length("Depth", "depth"),
        length("Width", "width"));
    if (count("shaft.features") > 0) {
      table(
          "shaft.features",
          Node.EMPTY,
          length("Root Ø", "smallDiameter"),
          length("Hole Ø", "holeDiameter"),
          Field.text("Form", "form"));
    }
    rows.add(Fixed.hint("x is the centre of a feature."));
    rows.add(Fixed.heading("Masses"));
    table(
        "shaft.masses",
        Node.EMPTY.with("mass", Node.of(1)),
        Field.of("Mass", "mass", Dimension.MASS));
  }

  private void loadCases() {
    rows.add(Fixed.heading("Load cases"));
    rows.add(
        new ListTable(
            "shaft.loadCases",
            List.of(
                Field.text("Name", "name"),
                optional("Cycles", "cycles", Dimension.NUMBER),
                optional("Hours", "hours", Dimension.NUMBER),
                optional("Speed", "speed", Dimension.SPEED)),
            all -> Node.EMPTY.with("name", Node.of("running"))));
    rows.add(
        Fixed.hint(
            "The forces and gears above act in every load case. A load may be a range, such as 0 to 500."));
    for (int i = 0; i < count("shaft.loadCases"); i++) {
      String path = "shaft.loadCases[" + i + "]";
      Node name = tree.get(path + ".name");
      loads(path, " of " + (name == null ? "load case " + (i + 1) : Names.quoted(name.display())));
    }
  }

  private void options() {
    rows.add(Fixed.heading("Running"));
    rows.add(Field.of("Speed", "shaft.speed", Dimension.SPEED).optional("not given"));
    rows.add(Field.of("Peak factor", "shaft.peakFactor", Dimension.NUMBER).optional("1"));
    rows.add(flag("Rotating", "shaft.rotating"));
    rows.add(flag("Self-weight", "shaft.selfWeight"));
    rows.add(flag("Shear deformation", "shaft.shearDeformation"));
  }

  /** A list whose entries have a position. */
  private void table(String path, Node.Members fresh, Field... columns) {
    rows.add(
        new ListTable(
            path,
            Stream.concat(Stream.of(AT), Stream.of(columns)).toList(),
            all -> fresh.with("at", Node.of(0))));
  }

  private int count(String path) {
    return tree.get(path) instanceof Node.Items list ? list.items().size() : 0;
  }

  private boolean anyHas(String path, String key) {
    return IntStream.range(0, count(path))
        .anyMatch(i -> tree.get(path + "[" + i + "]." + key) != null);
  }

  private static Choice flag(String label, String path) {
    return Choice.of(label, path, "true", "Yes", "false", "No");
  }

  private static Field length(String label, String path) {
    return optional(label, path, Dimension.LENGTH);
  }

  private static Field optional(String label, String path, Dimension dimension) {
    return Field.of(label, path, dimension).optional("");
  }
}
