package org.shaftbench.viewer.internal.form;

import java.util.Set;
import javax.swing.table.AbstractTableModel;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.SegmentReferences;
import org.shaftbench.viewer.internal.document.Trees;

/** The cells of a list in the case. */
@SuppressWarnings("serial")
final class ListModel extends AbstractTableModel {
  /** The keys whose value may stand in place of their whole object. */
  private static final Set<String> SHORTHANDS =
      Set.of(
          FilletKeys.RADIUS.in(NotchKeys.FILLET).name(),
          NotchKeys.DIN509.in(SegmentKeys.UNDERCUT).name());

  private final ListTable list;
  private final CaseDocument document;

  ListModel(ListTable list, CaseDocument document) {
    this.list = list;
    this.document = document;
  }

  String entry(int row) {
    return list.path() + "[" + row + "]";
  }

  String path(int row, int column) {
    if (column == 0) {
      return entry(row);
    }
    String path = entry(row) + "." + field(column).path();
    if (!SHORTHANDS.contains(field(column).path())) {
      return path;
    }
    String parent = KeyPath.of(path).parent().toString();
    Node whole = document.tree().get(parent);
    return whole == null || whole instanceof Node.Members ? path : parent;
  }

  /** The first column has none: it holds the number that messages and the sketch know a row by. */
  Field field(int column) {
    return Field.of(list.columns().get(column - 1));
  }

  @Override
  public int getRowCount() {
    return Trees.size(document.tree(), list.key());
  }

  @Override
  public int getColumnCount() {
    return list.columns().size() + 1;
  }

  /** The label over the unit. Both are the program's own words, so they may go into HTML. */
  @Override
  public String getColumnName(int column) {
    if (column == 0) {
      return "";
    }
    Field field = field(column);
    return "<html><center><nobr>%s</nobr><br><font color=#5f6b7a>%s&nbsp;"
        .formatted(field.key().label(), field.unit(document.units()));
  }

  @Override
  public Object getValueAt(int row, int column) {
    return column == 0 ? row : CellText.text(document.tree().get(path(row, column)));
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column > 0;
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    if (row < getRowCount() && !value.equals(getValueAt(row, column))) {
      Field cell = Field.of(field(column).key().named(path(row, column)).ifBlank(""));
      document.edit(
          tree ->
              SegmentReferences.relabelled(
                  tree, cell.written(tree, value.toString()), list.path(), row));
    }
  }
}
