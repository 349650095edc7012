package org.shaftbench.viewer.internal.form;

import java.util.ArrayList;
import java.util.List;
import javax.swing.table.AbstractTableModel;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;

/**
 * The cells of an {@link EntryGrid}. Column 0 numbers the rows. Each change is one step to undo.
 */
@SuppressWarnings("serial")
final class GridCells extends AbstractTableModel {
  private final EntryGrid grid;
  private final CaseDocument document;
  private List<Node> entries = List.of();

  GridCells(EntryGrid grid, CaseDocument document) {
    this.grid = grid;
    this.document = document;
  }

  /** Takes the list from the case, and says whether it has changed. */
  boolean read() {
    List<Node> before = entries;
    entries = grid.key().get(document.tree()) instanceof Node.Items list ? list.items() : List.of();
    return !entries.equals(before);
  }

  Field field(int column) {
    return Field.of(grid.columns().get(column - 1).ifBlank(""));
  }

  String path(int row, int column) {
    return grid.entry(row) + (column == 0 ? "" : "." + field(column).path());
  }

  @Override
  public int getRowCount() {
    return entries.size();
  }

  @Override
  public int getColumnCount() {
    return grid.columns().size() + 1;
  }

  /** The label over the unit. Both are the program's own words, so they may go into HTML. */
  @Override
  public String getColumnName(int column) {
    return column == 0
        ? ""
        : "<html><center><nobr>%s</nobr><br><font color=#5f6b7a>%s&nbsp;"
            .formatted(field(column).key().label(), field(column).unit(document.units()));
  }

  @Override
  public String getValueAt(int row, int column) {
    return column == 0
        ? String.valueOf(row + 1)
        : field(column).text(Document.of(entries.get(row)));
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column > 0;
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    if (row < getRowCount() && !value.equals(getValueAt(row, column))) {
      put(List.of(List.of(value.toString())), row, column);
    }
  }

  /** Writes rows of text from a cell on. The list grows to hold them. */
  void put(List<List<String>> rows, int top, int left) {
    List<Node> changed = new ArrayList<>(entries);
    for (int down = 0; down < rows.size(); down++) {
      if (top + down == changed.size()) {
        changed.add(Node.EMPTY);
      }
      Document entry = Document.of(changed.get(top + down));
      List<String> cells = rows.get(down);
      for (int across = 0; across < Math.min(cells.size(), getColumnCount() - left); across++) {
        entry = field(left + across).written(entry, cells.get(across));
      }
      changed.set(top + down, entry.root());
    }
    document.edit(tree -> grid.key().set(tree, Node.of(changed)));
  }

  /** Adds a copy after a row, or the first entry. */
  void insertAfter(int row) {
    document.edit(
        tree ->
            row < 0
                ? grid.key().set(tree, Node.of(List.of(grid.fresh())))
                : tree.inserted(grid.path(), row + 1, entries.get(row)));
  }

  void remove(int first, int last) {
    document.edit(
        tree -> {
          Document rest = tree;
          for (int row = last; row >= first; row--) {
            rest = rest.without(grid.entry(row).name());
          }
          return rest;
        });
  }
}
