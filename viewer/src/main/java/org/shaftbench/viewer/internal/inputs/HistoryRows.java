package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.ColumnChoice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.FileField;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.PreviewRow;
import org.shaftbench.viewer.internal.form.Push;
import org.shaftbench.viewer.internal.form.Row;

/** The form of a record over time: its file, a preview, and the columns to take. */
final class HistoryRows {
  private static final Key<?> HISTORY = CaseKeys.HISTORY;

  private HistoryRows() {}

  /** Those of a single notch, which may have several. */
  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>();
    boolean listed = HISTORY.get(tree) instanceof Node.Items;
    int count = listed ? Trees.size(tree, HISTORY) : 1;
    for (int i = 0; i < count; i++) {
      Key<?> record = listed ? HISTORY.named(HISTORY + "[" + i + "]") : HISTORY;
      rows.add(Fixed.heading(listed ? "Record " + (i + 1) : "Record"));
      rows.addAll(record(record, HistoryKeys.GROUP));
      if (count > 1) {
        rows.add(
            new Push(
                "Remove the record",
                "Take it out of the duty",
                record.name(),
                now -> now.without(record.name())));
      }
    }
    rows.add(
        Fixed.button(
            "Add a record", "Its damage is added to that of the others", HistoryRows::longer));
    return rows;
  }

  /** One record, which has the keys of this group. */
  static List<Row> record(Key<?> record, KeyGroup keys) {
    List<Row> rows = new ArrayList<>(List.of(new FileField(HistoryKeys.FILE.in(record))));
    rows.add(Row.of(HistoryKeys.HOURS.labelled("Stands for").in(record)));
    rows.add(new PreviewRow(record));
    for (Key<?> key : keys.keys()) {
      if (key.kind() instanceof KeyGroup columns) {
        columns
            .keys()
            .forEach(column -> rows.add(new ColumnChoice(record, column.in(key).in(record))));
      }
    }
    Stream.of(
            HistoryKeys.FROM,
            HistoryKeys.FRAME,
            HistoryKeys.ROTATING,
            HistoryKeys.UNITS,
            LoadKeys.PEAK_FACTOR)
        .filter(keys::has)
        .forEach(key -> rows.add(Row.of(key.in(record))));
    return rows;
  }

  /** A load of a load case that has a record: a steady value, or a factor on a column. */
  static List<Row> load(Document tree, Key<?> record, Field load) {
    Key<?> column =
        HistoryKeys.COLUMN.in(load.key()).labelled(load.key().label()).ifBlank("a steady value");
    Key<?> value =
        Trees.holds(tree, column)
            ? HistoryKeys.TIMES.labelled("    times").in(load.key())
            : load.key().labelled("    value");
    return List.of(new ColumnChoice(record, column), Field.of(value));
  }

  private static Document longer(Document tree) {
    Node given = Objects.requireNonNullElse(HISTORY.get(tree), Node.EMPTY);
    Node.Items list = given instanceof Node.Items items ? items : new Node.Items(List.of(given));
    return HISTORY.set(
        tree,
        list.with(list.items().size(), Node.EMPTY.with(HistoryKeys.FILE.name(), new Node.Null())));
  }
}
