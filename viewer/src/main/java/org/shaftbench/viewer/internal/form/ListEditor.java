package org.shaftbench.viewer.internal.form;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.SegmentReferences;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The table of a {@link ListTable}, with buttons to add and remove entries. */
final class ListEditor implements Row.Editor {
  private static final int MOST_ROWS = 12;
  private static final int COLUMN_WIDTH = 56;
  private static final int NUMBER_WIDTH = 26;
  private static final int HEADER_HEIGHT = 36;
  private static final int BAR_HEIGHT = 12;

  private final ListTable list;
  private final CaseDocument document;
  private final ListModel model;
  private final JTable table;
  private final JScrollPane pane;
  private final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private String fault = "";

  ListEditor(ListTable list, CaseDocument document) {
    this.list = list;
    this.document = document;
    model = new ListModel(list, document);
    table =
        new JTable(model) {
          @Override
          public boolean getScrollableTracksViewportWidth() {
            return getParent().getWidth() >= getPreferredSize().width;
          }
        };
    table.setName(list.path());
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setShowGrid(true);
    table.setIntercellSpacing(new Dimension(1, 1));
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setPreferredSize(new Dimension(Short.MAX_VALUE, HEADER_HEIGHT));
    table.setDefaultRenderer(Object.class, Widgets.plain(new Cell()));
    table.getColumnModel().getColumn(0).setMaxWidth(NUMBER_WIDTH);
    for (int column = 1; column < model.getColumnCount(); column++) {
      dress(table.getColumnModel().getColumn(column), model.field(column).offers());
    }
    pane = new JScrollPane(table);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 2, 0));
    buttons.add(Widgets.button("Add row", "Add a copy after the selected row", this::add));
    buttons.add(Widgets.button("Remove row", "Remove the selected row", this::remove));
    panel.add(pane);
    panel.add(buttons, BorderLayout.SOUTH);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void refresh() {
    for (int column = 0; column < model.getColumnCount(); column++) {
      table.getColumnModel().getColumn(column).setHeaderValue(model.getColumnName(column));
    }
    int rows = Math.min(MOST_ROWS, model.getRowCount());
    pane.setPreferredSize(
        new Dimension(0, HEADER_HEIGHT + rows * table.getRowHeight() + BAR_HEIGHT));
    widen();
    table.revalidate();
    panel.revalidate();
    panel.repaint();
  }

  @Override
  public void mark(String place) {
    fault = place;
    table.repaint();
  }

  /** Makes room for labels and for positions in segments. */
  private void widen() {
    for (int column = 1; column < model.getColumnCount(); column++) {
      TableColumn shown = table.getColumnModel().getColumn(column);
      for (int row = 0; row < Math.min(MOST_ROWS, model.getRowCount()); row++) {
        int needed =
            table
                    .prepareRenderer(table.getCellRenderer(row, column), row, column)
                    .getPreferredSize()
                    .width
                + 2;
        shown.setPreferredWidth(
            Math.max(shown.getPreferredWidth(), Math.min(3 * COLUMN_WIDTH, needed)));
      }
    }
  }

  private static void dress(TableColumn column, List<String> offers) {
    column.setPreferredWidth(offers.isEmpty() ? COLUMN_WIDTH : 3 * COLUMN_WIDTH / 2);
    if (!offers.isEmpty()) {
      // Editable, so that a spelling that the file has is not replaced by merely looking.
      JComboBox<String> box = new JComboBox<>(offers.toArray(String[]::new));
      box.setEditable(true);
      column.setCellEditor(new DefaultCellEditor(box));
    }
  }

  private void add() {
    int after = chosen();
    List<Node> entries = new ArrayList<>();
    if (document.tree().get(list.path()) instanceof Node.Items items) {
      entries.addAll(items.items());
    }
    entries.add(
        after + 1,
        after < 0 ? list.fresh().apply(document.tree()) : unlabelled(entries.get(after)));
    document.edit(
        tree ->
            SegmentReferences.inserted(
                tree.with(list.path(), Node.of(entries)), list.path(), after + 1));
    table.changeSelection(after + 1, 1, false, false);
  }

  private static Node unlabelled(Node entry) {
    return entry instanceof Node.Members object ? object.without(Shared.LABEL.name()) : entry;
  }

  private void remove() {
    int row = chosen();
    if (row >= 0) {
      table.clearSelection();
      document.edit(
          tree -> SegmentReferences.removed(tree.without(model.entry(row)), list.path(), row));
    }
  }

  /** The selected row, or else the last, once any edit of a cell is in the case. */
  private int chosen() {
    if (table.isEditing()) {
      table.getCellEditor().stopCellEditing();
    }
    int last = model.getRowCount() - 1;
    return table.getSelectedRow() < 0 ? last : Math.min(last, table.getSelectedRow());
  }

  @SuppressWarnings("serial")
  private final class Cell extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable of, Object value, boolean selected, boolean focused, int row, int column) {
      String path = model.path(row, column);
      boolean bad =
          Trees.within(fault, model.entry(row))
              && (Trees.within(fault, path) || Trees.within(path, fault));
      setBackground(bad ? Theme.tint(Theme.BAD) : null);
      setForeground(bad ? Theme.BAD : column == 0 ? Theme.MUTED : null);
      setHorizontalAlignment(column > 0 && model.field(column).isText() ? LEFT : RIGHT);
      return super.getTableCellRendererComponent(of, value, selected && !bad, focused, row, column);
    }
  }
}
