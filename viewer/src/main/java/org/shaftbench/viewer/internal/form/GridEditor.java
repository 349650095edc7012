package org.shaftbench.viewer.internal.form;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * An {@link EntryGrid} on the screen: its buttons, its table, and the rest of the selected entry.
 */
final class GridEditor implements Row.Editor {
  private static final int NUMBER_WIDTH = 32;
  private static final int HEADER_HEIGHT = 36;
  private static final int SAMPLED_ROWS = 12;
  private final EntryGrid grid;
  private final CaseDocument document;
  private final GridCells cells;
  private final GridTable table;
  private final Stack panel = new Stack(4);
  private final Stack details = new Stack(4);
  private final Map<Row, Row.Editor> editors = new LinkedHashMap<>();
  private int detailed = -1;
  private String fault = "";

  GridEditor(EntryGrid grid, CaseDocument document) {
    this.grid = grid;
    this.document = document;
    cells = new GridCells(grid, document);
    table = new GridTable(cells);
    table.setName(grid.path());
    table.getTableHeader().setPreferredSize(new Dimension(0, HEADER_HEIGHT));
    table
        .getTableHeader()
        .setToolTipText("Rows can be pasted from a spreadsheet. Ctrl+Tab leaves the table.");
    table.setDefaultRenderer(Object.class, Widgets.plain(new Cell()));
    table.getColumnModel().getColumn(0).setMaxWidth(NUMBER_WIDTH);
    table.getColumnModel().getColumn(0).setMinWidth(NUMBER_WIDTH);
    table.getSelectionModel().addListSelectionListener(event -> showDetails());
    JPanel sheet = new JPanel(new BorderLayout());
    sheet.setBorder(BorderFactory.createLineBorder(Theme.RULE));
    sheet.add(table.getTableHeader(), BorderLayout.NORTH);
    sheet.add(table);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 2, 0));
    buttons.add(Widgets.button("Add row", "Add a copy after the selected row", this::add));
    buttons.add(Widgets.button("Remove rows", "Remove the selected rows", table::removeRows));
    panel.add(buttons);
    panel.add(sheet);
    panel.add(details);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void refresh() {
    int rows = cells.getRowCount();
    if (cells.read() && cells.getRowCount() != rows) {
      int row = Math.min(table.getSelectedRow(), cells.getRowCount() - 1);
      int column = table.getSelectedColumn();
      table.removeEditor();
      cells.fireTableDataChanged();
      table.select(row, Math.max(1, column));
    }
    for (int column = 0; column < cells.getColumnCount(); column++) {
      table.getColumnModel().getColumn(column).setHeaderValue(cells.getColumnName(column));
    }
    showDetails();
    widen();
    panel.repaint();
  }

  @Override
  public void mark(String place) {
    fault = place;
    editors.forEach(
        (row, editor) ->
            editor.mark(!row.path().isEmpty() && Trees.within(place, row.path()) ? place : ""));
    table.repaint();
  }

  @Override
  public void focus(String place) {
    List<String> steps = KeyPath.of(place).steps();
    int depth = KeyPath.of(grid.path()).steps().size();
    boolean inRow = steps.size() > depth && steps.get(depth).matches("\\d{1,7}");
    int row = inRow ? Integer.parseInt(steps.get(depth)) : 0;
    table.select(
        row,
        IntStream.range(1, cells.getColumnCount())
            .filter(column -> Trees.within(place, cells.path(row, column)))
            .findFirst()
            .orElse(1));
    table.requestFocusInWindow();
  }

  /** Shares the width out by the longest text in the first rows. */
  private void widen() {
    FontMetrics font = table.getFontMetrics(table.getFont());
    for (int column = 1; column < cells.getColumnCount(); column++) {
      int widest = font.stringWidth(cells.field(column).key().label());
      for (int row = 0; row < Math.min(SAMPLED_ROWS, cells.getRowCount()); row++) {
        widest = Math.max(widest, font.stringWidth(cells.getValueAt(row, column)));
      }
      table.getColumnModel().getColumn(column).setPreferredWidth(widest + 8);
    }
  }

  private void showDetails() {
    int row = Math.min(Math.max(0, table.getSelectedRow()), cells.getRowCount() - 1);
    if (row != detailed) {
      detailed = row;
      editors.clear();
      details.removeAll();
      List<Row> rows = row < 0 ? List.of() : grid.details().apply(grid.entry(row));
      if (!rows.isEmpty()) {
        details.add(Widgets.heading("Row " + (row + 1)));
      }
      rows.forEach(one -> editors.put(one, one.create(document)));
      editors.values().forEach(editor -> details.add(editor.component()));
      mark(fault);
      panel.revalidate();
    }
    editors.values().forEach(Row.Editor::refresh);
  }

  private void add() {
    table.finish();
    int after = table.getSelectedRow() < 0 ? cells.getRowCount() - 1 : table.getSelectedRow();
    cells.insertAfter(after);
    table.select(after + 1, 1);
    table.requestFocusInWindow();
  }

  @SuppressWarnings("serial")
  private final class Cell extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable of, Object value, boolean selected, boolean focused, int row, int column) {
      String path = cells.path(row, column);
      boolean bad =
          Trees.within(fault, cells.path(row, 0))
              && (Trees.within(fault, path) || Trees.within(path, fault));
      setBackground(bad ? Theme.tint(Theme.BAD) : null);
      setForeground(bad ? Theme.BAD : column == 0 ? Theme.MUTED : null);
      setHorizontalAlignment(column > 0 && cells.field(column).isText() ? LEFT : RIGHT);
      return super.getTableCellRendererComponent(of, value, selected && !bad, focused, row, column);
    }
  }
}
