package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.content.ShaftTables;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A shaft's notches, the weakest first. The mouse and the arrow keys choose one. */
@SuppressWarnings("serial")
final class Ranking extends JPanel {
  private static final int ROW = 20;
  private static final int LEAST_ROWS = 4;
  private static final int[] WIDTHS = {170, 52, 50, 46};

  private final DefaultTableModel cells = new DefaultTableModel();
  private final JTable table = new JTable(cells);
  private @Nullable ShaftResult result;
  private List<NotchResult> listed = List.of();
  private List<String> heads = List.of();

  /** Whether the program, not the user, is moving the mark. */
  private boolean marking;

  Ranking(Consumer<NotchResult> chosen) {
    super(new BorderLayout());
    table.setName("ranking");
    table.setRowHeight(ROW);
    table.setFillsViewportHeight(true);
    TableView.dress(table, column -> column == 0);
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    table.getTableHeader().setFocusable(false);
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!marking && table.getSelectedRow() >= 0) {
                chosen.accept(listed.get(table.getSelectedRow()));
              }
            });
    setBackground(Theme.PAPER);
    setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 4));
    JScrollPane pane = Widgets.scrolling(table);
    pane.getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                reveal();
              }
            });
    add(pane);
  }

  void show(ShaftResult next) {
    result = next;
  }

  /** Lists the result's notches, with this one marked. */
  void mark(@Nullable NotchResult selected) {
    if (result == null) {
      return;
    }
    ShaftTables tables = new ShaftTables(result);
    NotchResult.Place place = selected == null ? null : selected.place();
    int before = table.getSelectedRow();
    marking = true;
    listed =
        result.notches().stream()
            .filter(notch -> notch.place().equals(place) || tables.bearsOnDesign(notch))
            .toList();
    fill(tables.ranking(listed));
    int row =
        IntStream.range(0, listed.size())
            .filter(i -> listed.get(i).place().equals(place))
            .findAny()
            .orElse(-1);
    if (row < 0) {
      table.clearSelection();
    } else if (row != before) {
      table.changeSelection(row, 0, false, false);
      reveal();
    }
    marking = false;
  }

  /** Its height: that of all rows if they fit into so much, and else of as many whole ones. */
  int heightWithin(int room) {
    int head = table.getTableHeader().getPreferredSize().height;
    return head + ROW * Math.min(listed.size(), Math.max(LEAST_ROWS, (room - head) / ROW));
  }

  /** Scrolls from the top, so that the weakest stays in view if there is room for both. */
  private void reveal() {
    table.scrollRectToVisible(new Rectangle());
    table.scrollRectToVisible(table.getCellRect(Math.max(0, table.getSelectedRow()), 0, true));
  }

  private void fill(Table content) {
    if (!content.heads().equals(heads)) {
      heads = content.heads();
      cells.setColumnIdentifiers(heads.toArray());
      for (int column = 0; column < WIDTHS.length; column++) {
        table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS[column]);
      }
    }
    if (cells.getRowCount() != listed.size()) {
      cells.setRowCount(listed.size());
      revalidate();
    }
    for (int row = 0; row < listed.size(); row++) {
      for (int column = 0; column < heads.size(); column++) {
        Phrase cell = content.rows().get(row).get(column);
        if (!cell.equals(cells.getValueAt(row, column))) {
          cells.setValueAt(cell, row, column);
        }
      }
    }
  }
}
