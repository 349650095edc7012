package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.casefile.internal.key.CaseKeys.FATIGUE;
import static org.shaftbench.casefile.internal.key.CaseKeys.HISTORY;
import static org.shaftbench.casefile.internal.key.CaseKeys.LOADS;
import static org.shaftbench.casefile.internal.key.CaseKeys.SPECTRUM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.EntryGrid;
import org.shaftbench.viewer.internal.form.FileField;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the loads, or of a spectrum of them. */
final class LoadRows {
  private static final int STRESS_DIGITS = 10;

  private static final Row DUTY =
      new Choice(
          LOADS.labelled("Duty"),
          Choice.options(
              LOADS.name(),
              "One set of loads",
              SPECTRUM.name(),
              "Spectrum of blocks",
              HISTORY.name(),
              "History in a file"),
          tree ->
              (Trees.holds(tree, HISTORY)
                      ? HISTORY
                      : Trees.holds(tree, SPECTRUM) ? SPECTRUM : LOADS)
                  .name(),
          LoadRows::withDuty);

  private LoadRows() {}

  static List<Row> of(Document tree) {
    if (Trees.holds(tree, HISTORY)) {
      return Stream.concat(Stream.of(DUTY), HistoryRows.of(tree).stream()).toList();
    }
    if (Trees.holds(tree, SPECTRUM)) {
      return spectrum(tree);
    }
    List<Row> rows = new ArrayList<>(List.of(DUTY));
    rows.addAll(Row.in(LOADS, LoadKeys.ROTATING, LoadKeys.PEAK_FACTOR));
    addLoad(rows, tree, "Bending moment", LoadKeys.BENDING.in(LOADS));
    addLoad(rows, tree, "Torque", LoadKeys.TORQUE.in(LOADS));
    addLoad(rows, tree, "Axial force", LoadKeys.AXIAL.in(LOADS));
    rows.add(Fixed.hint("A load may be typed as its nominal stress: 50 MPa."));
    return rows;
  }

  private static List<Row> spectrum(Document tree) {
    Function<Document, String> kept = now -> SPECTRUM.get(now) instanceof Node.Items ? "" : "file";
    Row where =
        new Choice(
            SPECTRUM.labelled("Blocks"),
            Choice.options("", "In this case", "file", "In a CSV file"),
            kept,
            (now, way) ->
                SPECTRUM.set(
                    now, way.isEmpty() ? Node.of(List.of(block(Node.EMPTY))) : new Node.Null()));
    if (!kept.apply(tree).isEmpty()) {
      return List.of(DUTY, where, new FileField(SPECTRUM.labelled("File")));
    }
    List<Key<?>> columns = new ArrayList<>();
    for (Key<?> life : List.of(LoadKeys.CYCLES, LoadKeys.HOURS)) {
      if (IntStream.range(0, Trees.size(tree, SPECTRUM))
          .anyMatch(i -> Trees.holds(tree, life.named(SPECTRUM + "[" + i + "]." + life)))) {
        columns.add(life);
      }
    }
    columns.addAll(columns.isEmpty() ? List.of(LoadKeys.CYCLES) : List.of());
    columns.addAll(List.of(LoadKeys.BENDING, LoadKeys.TORQUE, LoadKeys.AXIAL));
    return List.of(
        DUTY,
        where,
        Fixed.hint("A load may be a range: 100 to 500. Rows can be pasted from a spreadsheet."),
        new EntryGrid(SPECTRUM, columns, LoadRows::details, block(Node.EMPTY)));
  }

  private static List<Row> details(Key<?> block) {
    List<Key<?>> life = List.of(LoadKeys.CYCLES.in(block), LoadKeys.HOURS.in(block));
    List<Row> rows =
        new ArrayList<>(
            List.of(
                Choice.between(
                    life.get(0).labelled("Lasts for"), life, "Cycles", "Hours at a speed")));
    rows.addAll(
        Row.in(block, LoadKeys.SPEED, LoadKeys.NAME, LoadKeys.ROTATING, LoadKeys.PEAK_FACTOR));
    return rows;
  }

  private static void addLoad(List<Row> rows, Document tree, String heading, Key<LoadRange> load) {
    Range parts = (Range) load.kind();
    rows.add(Fixed.heading(heading));
    rows.add(
        new Choice(
            load.labelled("Given as"),
            Choice.options(
                "value", "One value", "min", "Least and largest", "mean", "Mean and amplitude"),
            now -> form(now, load, parts),
            (now, wanted) -> load.set(now, reformed(now, load, parts, wanted))));
    rows.addAll(
        switch (form(tree, load, parts)) {
          case "min" -> Row.in(load, parts.min(), parts.max());
          case "mean" -> Row.in(load, parts.mean(), parts.amplitude());
          default -> List.of(Row.of(load.labelled("Value")));
        });
  }

  private static String form(Document tree, Key<?> load, Range parts) {
    if (!(load.get(tree) instanceof Node.Members)) {
      return "value";
    }
    return Trees.holds(tree, parts.min().in(load)) || Trees.holds(tree, parts.max().in(load))
        ? "min"
        : "mean";
  }

  private static Node reformed(Document tree, Key<LoadRange> load, Range parts, String form) {
    boolean stressed = Range.holdsStress(load.get(tree));
    LoadRange given =
        Trees.read(
            tree,
            stressed ? Range.of(Measure.STRESS).key(load.name(), load.label()) : load,
            LoadRange.ZERO);
    // One value of bending reverses as the shaft turns, and as a range it must still do so.
    boolean reverses =
        given.bare()
            && load.is(LoadKeys.BENDING.in(LOADS))
            && Trees.read(tree, LoadKeys.ROTATING.in(LOADS), true);
    LoadRange range = reverses ? new LoadRange(-given.largest(), given.largest(), false) : given;
    UnitSystem units = Trees.units(tree);
    DoubleFunction<Node> written =
        value ->
            stressed
                ? Node.of(units.format(Quantity.stress(value), STRESS_DIGITS))
                : Node.of(units.fromInternal(value, parts.measure().dimension()));
    double extreme = range.max() >= -range.min() ? range.max() : range.min();
    return switch (form) {
      case "min" ->
          Node.EMPTY
              .with(parts.min().name(), written.apply(range.min()))
              .with(parts.max().name(), written.apply(range.max()));
      case "mean" ->
          Node.EMPTY
              .with(parts.mean().name(), written.apply(range.mean()))
              .with(parts.amplitude().name(), written.apply(range.amplitude()));
      default -> written.apply(extreme);
    };
  }

  /** The loads become the first block, or the first block becomes the loads. */
  private static Document withDuty(Document before, String duty) {
    Document tree = before.without(HISTORY.name());
    if (duty.equals(HISTORY.name())) {
      Document rest =
          Trees.without(
              tree.without(LOADS.name()).without(SPECTRUM.name()),
              FATIGUE,
              List.of(LoadKeys.CYCLES, LoadKeys.HOURS));
      return HistoryKeys.FILE.in(HISTORY).set(rest, new Node.Null());
    }
    if (Trees.holds(before, HISTORY)) {
      tree = Trees.without(tree, FATIGUE, LoadKeys.LIFE.keys());
    }
    if (duty.equals(SPECTRUM.name())) {
      Node.Members loads = LOADS.get(tree) instanceof Node.Members given ? given : Node.EMPTY;
      Document rest = Trees.without(tree.without(LOADS.name()), FATIGUE, LoadKeys.LIFE.keys());
      return SPECTRUM.set(rest, Node.of(List.of(block(loads))));
    }
    Document rest =
        Trees.without(
            tree.without(SPECTRUM.name()), FATIGUE, List.of(FatigueKeys.MINER, FatigueKeys.DAMAGE));
    return tree.get(SPECTRUM + "[0]") instanceof Node.Members first
        ? Trees.without(LOADS.set(rest, first), LOADS, LoadKeys.LIFE.and(LoadKeys.NAME).keys())
        : rest;
  }

  private static Node block(Node.Members loads) {
    return loads.with(LoadKeys.CYCLES.name(), Node.of(1e6));
  }
}
