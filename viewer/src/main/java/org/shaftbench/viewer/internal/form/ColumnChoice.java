package org.shaftbench.viewer.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import org.shaftbench.casefile.internal.history.RecordPreview;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A row that picks one of a record's columns by its name. */
public record ColumnChoice(Key<?> record, Key<?> key) implements Row {
  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return "column|" + key;
  }

  @Override
  public Editor create(CaseDocument document) {
    return new Box(this, document, new JComboBox<>());
  }

  /** The tree with a column named; a load that follows none loses its factor too. */
  public Document written(Document tree, String name) {
    boolean load = KeyPath.of(path()).last().equals(HistoryKeys.COLUMN.name());
    String whole = load ? KeyPath.of(path()).parent().toString() : path();
    if (name.isEmpty()) {
      return Trees.pruned(tree, whole);
    }
    return key.set(load && !Trees.holds(tree, key) ? tree.without(whole) : tree, Node.of(name));
  }

  private static final class Box extends Labelled {
    private final Key<?> key;
    private final CaseDocument document;
    private final JComboBox<Choice.Option> box;
    private final RecordWatch watch;
    private boolean syncing;

    Box(ColumnChoice row, CaseDocument document, JComboBox<Choice.Option> box) {
      super(row.key(), row.key() + " choice", box);
      key = row.key();
      this.document = document;
      this.box = box;
      watch = new RecordWatch(row.record(), this::offer);
      box.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
      box.addItem(none());
      box.setPrototypeDisplayValue(none());
      box.addActionListener(
          event -> {
            if (!syncing
                && box.getSelectedItem() instanceof Choice.Option option
                && !option.equals(held())) {
              document.edit(tree -> row.written(tree, option.value()));
            }
          });
    }

    @Override
    public void refresh() {
      watch.follow(document.tree());
      syncing = true;
      box.getModel().setSelectedItem(held());
      syncing = false;
    }

    private void offer(RecordPreview preview) {
      List<Choice.Option> options = new ArrayList<>(List.of(none()));
      preview.columns().stream()
          .filter(column -> !column.name().isBlank())
          .forEach(
              column -> options.add(new Choice.Option(preview.nameOf(column), column.heading())));
      box.setModel(new DefaultComboBoxModel<>(options.toArray(Choice.Option[]::new)));
      refresh();
    }

    private Choice.Option none() {
      String blank = Objects.requireNonNullElse(key.blank(), "none");
      return new Choice.Option("", Character.toUpperCase(blank.charAt(0)) + blank.substring(1));
    }

    private Choice.Option held() {
      String name = Trees.text(document.tree(), key);
      return IntStream.range(0, box.getItemCount())
          .mapToObj(box::getItemAt)
          .filter(option -> option.value().equals(name))
          .findFirst()
          .orElse(new Choice.Option(name, name));
    }
  }
}
