package org.shaftbench.viewer.internal.shaft;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.block.Listing;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A table of results on the screen. */
final class ListingTable {
  private ListingTable() {}

  /** Rows that fail are bold as well as red; a click on a row, or Enter, is passed on. */
  static JComponent of(Listing listing, IntPredicate failed, @Nullable IntConsumer click) {
    JTable table = new JTable(new Model(listing));
    table.setName(listing.title());
    table.setFont(Theme.small());
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getTableHeader().setFont(Theme.small());
    table.getTableHeader().setReorderingAllowed(false);
    table.setDefaultRenderer(Object.class, Widgets.plain(new Renderer(listing, failed)));
    FontMetrics metrics = table.getFontMetrics(Theme.small().deriveFont(Font.BOLD));
    for (int i = 0; i < listing.heads().size(); i++) {
      int column = i;
      int widest =
          Stream.concat(Stream.of(listing.heads()), listing.rows().stream())
              .mapToInt(row -> metrics.stringWidth(row.get(column)))
              .max()
              .orElse(0);
      table.getColumnModel().getColumn(column).setPreferredWidth(Math.min(140, widest + 8));
      DefaultTableCellRenderer head = new DefaultTableCellRenderer();
      head.setForeground(Theme.MUTED);
      head.setHorizontalAlignment(alignment(listing, column));
      table.getColumnModel().getColumn(column).setHeaderRenderer(head);
    }
    if (click != null) {
      listen(table, click);
    }
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(table.getTableHeader(), BorderLayout.NORTH);
    panel.add(table);
    return panel;
  }

  private static int alignment(Listing listing, int column) {
    return listing.alignment().charAt(column) == 'r' ? SwingConstants.RIGHT : SwingConstants.LEFT;
  }

  private static void listen(JTable table, IntConsumer click) {
    IntConsumer onRow =
        row -> {
          if (row >= 0) {
            click.accept(row);
          }
        };
    table.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            onRow.accept(table.rowAtPoint(event.getPoint()));
          }
        });
    table.registerKeyboardAction(
        event -> onRow.accept(table.getSelectedRow()),
        KeyStroke.getKeyStroke("ENTER"),
        JComponent.WHEN_FOCUSED);
  }

  @SuppressWarnings("serial")
  private static final class Model extends AbstractTableModel {
    private final Listing listing;

    Model(Listing listing) {
      this.listing = listing;
    }

    @Override
    public int getRowCount() {
      return listing.rows().size();
    }

    @Override
    public int getColumnCount() {
      return listing.heads().size();
    }

    @Override
    public String getColumnName(int column) {
      return listing.heads().get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      return listing.rows().get(row).get(column);
    }
  }

  @SuppressWarnings("serial")
  private static final class Renderer extends DefaultTableCellRenderer {
    private final Listing listing;
    private final IntPredicate failed;

    Renderer(Listing listing, IntPredicate failed) {
      this.listing = listing;
      this.failed = failed;
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      setForeground(failed.test(row) ? Theme.BAD : Theme.INK);
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      setFont(failed.test(row) ? table.getFont().deriveFont(Font.BOLD) : table.getFont());
      setHorizontalAlignment(alignment(listing, column));
      return this;
    }
  }
}
