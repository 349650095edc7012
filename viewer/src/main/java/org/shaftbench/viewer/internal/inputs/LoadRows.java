package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.LoadsReader;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.ListTable;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the loads, or of a spectrum of them. */
final class LoadRows {
  private static final String LOADS = "loads";
  private static final String SPECTRUM = "spectrum";

  private static final Row DUTY =
      new Choice(
          "Duty",
          LOADS,
          Choice.options(LOADS, "One set of loads", SPECTRUM, "Spectrum of blocks"),
          tree -> Trees.holds(tree, SPECTRUM) ? SPECTRUM : LOADS,
          LoadRows::withDuty);

  private static final Row BLOCKS =
      new ListTable(
          SPECTRUM,
          List.of(
              Field.of("Cycles", "cycles", ""),
              Field.of("Bending", "bending", MOMENT),
              Field.of("Torque", "torque", MOMENT),
              Field.of("Axial", "axial", FORCE),
              Field.of("Hours", "hours", "h"),
              Field.of("Speed", "speed", Dimension.SPEED)),
          tree -> block(Node.EMPTY));

  private LoadRows() {}

  static List<Row> of(Document tree) {
    if (Trees.holds(tree, SPECTRUM)) {
      return tree.get(SPECTRUM) instanceof Node.Items
          ? List.of(
              DUTY,
              BLOCKS,
              Fixed.hint("Give cycles, or hours and speed. A load may be a range: 100 to 500."))
          : List.of(DUTY, new Field("CSV file", SPECTRUM, Field.Kind.TEXT, units -> "", null));
    }
    List<Row> rows = new ArrayList<>(List.of(DUTY));
    rows.add(
        Choice.of(
            "Shaft rotates",
            "loads.rotating",
            "",
            "If bending is one value",
            "true",
            "Yes: bending reverses",
            "false",
            "No: bending as given"));
    rows.add(Field.of("Peak factor", "loads.peakFactor", "").optional("1"));
    rows.addAll(load(tree, "Bending moment", "loads.bending", MOMENT));
    rows.addAll(load(tree, "Torque", "loads.torque", MOMENT));
    rows.addAll(load(tree, "Axial force", "loads.axial", FORCE));
    return rows;
  }

  private static List<Row> load(Document tree, String name, String path, Dimension dimension) {
    Row heading = Fixed.heading(name);
    Row form =
        new Choice(
            "Given as",
            path,
            Choice.options(
                "value", "One value", "min", "Least and largest", "mean", "Mean and amplitude"),
            now -> form(now, path),
            (now, wanted) -> reformed(now, path, dimension, wanted));
    return switch (form(tree, path)) {
      case "min" ->
          List.of(
              heading,
              form,
              Field.of("Least", path + ".min", dimension),
              Field.of("Largest", path + ".max", dimension));
      case "mean" ->
          List.of(
              heading,
              form,
              Field.of("Mean", path + ".mean", dimension),
              Field.of("Amplitude", path + ".amplitude", dimension));
      default -> List.of(heading, form, Field.of("Value", path, dimension).optional("none"));
    };
  }

  private static String form(Document tree, String path) {
    if (!(tree.get(path) instanceof Node.Members)) {
      return "value";
    }
    return Trees.holds(tree, path + ".min") || Trees.holds(tree, path + ".max") ? "min" : "mean";
  }

  private static Document reformed(Document tree, String path, Dimension dimension, String form) {
    UnitSystem units = Trees.units(tree);
    LoadRange given = range(tree, path, dimension);
    // One value of bending reverses as the shaft turns, and as a range it must still do so.
    boolean reverses =
        given.bare()
            && path.endsWith("bending")
            && !List.of("false", "no", "0")
                .contains(Names.fold(Trees.text(tree, "loads.rotating")));
    LoadRange range = reverses ? new LoadRange(-given.largest(), given.largest(), false) : given;
    double unit = units.toInternal(1, dimension);
    return tree.with(
        path,
        switch (form) {
          case "min" ->
              Node.EMPTY
                  .with("min", Node.of(range.min() / unit))
                  .with("max", Node.of(range.max() / unit));
          case "mean" ->
              Node.EMPTY
                  .with("mean", Node.of(range.mean() / unit))
                  .with("amplitude", Node.of(range.amplitude() / unit));
          default -> Node.of((range.max() >= -range.min() ? range.max() : range.min()) / unit);
        });
  }

  private static LoadRange range(Document tree, String path, Dimension dimension) {
    Node node = tree.get(path);
    try {
      return node == null
          ? LoadRange.ZERO
          : LoadsReader.range(new Value(node, Trees.units(tree)), dimension);
    } catch (BadInput unreadable) {
      return LoadRange.ZERO;
    }
  }

  /** The loads become the first block, or the first block becomes the loads. */
  private static Document withDuty(Document tree, String duty) {
    if (duty.equals(SPECTRUM)) {
      Node.Members loads = tree.get(LOADS) instanceof Node.Members given ? given : Node.EMPTY;
      return Trees.without(tree.without(LOADS), "fatigue", List.of("cycles", "hours", "speed"))
          .with(SPECTRUM, Node.of(List.of(block(loads))));
    }
    Document rest =
        Trees.without(tree.without(SPECTRUM), "fatigue", List.of("miner", "allowedDamage"));
    return tree.get(SPECTRUM + "[0]") instanceof Node.Members first
        ? rest.with(
            LOADS, first.without("cycles").without("hours").without("speed").without("name"))
        : rest;
  }

  private static Node block(Node.Members loads) {
    return loads.with("cycles", Node.of(1e6));
  }
}
