package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A table of results on the screen. A cell's aside stands under it. */
public final class TableView {
  private static final int TWO_LINES = 30;
  private static final int WIDEST = 140;
  private static final int WIDEST_LAST = 480;
  private static final int GAP = 8;
  private static final Color FOCUSED = new Color(0xc9dcf3);

  private TableView() {}

  /** The heads over the rows. */
  public static JComponent of(String name, Table content) {
    Object[][] cells = content.rows().stream().map(List::toArray).toArray(Object[][]::new);
    List<String> heads =
        content.heads().isEmpty() ? Collections.nCopies(content.width(), "") : content.heads();
    JTable table = new JTable(cells, heads.toArray());
    boolean tall =
        content.rows().stream().flatMap(List::stream).anyMatch(cell -> !cell.aside().isEmpty());
    table.setName(name);
    table.setFont(tall ? Theme.font() : Theme.small());
    table.setRowHeight(tall ? TWO_LINES : table.getRowHeight());
    table.setRowSelectionAllowed(false);
    table.setFocusable(false);
    dress(table, content::isLeft);
    FontMetrics metrics = table.getFontMetrics(table.getFont().deriveFont(Font.BOLD));
    for (int column = 0; column < content.width(); column++) {
      int widest = metrics.stringWidth(heads.get(column));
      for (List<Phrase> row : content.rows()) {
        widest = Math.max(widest, metrics.stringWidth(row.get(column).text()));
        widest = Math.max(widest, metrics.stringWidth(row.get(column).aside()));
      }
      int most = column == content.width() - 1 ? WIDEST_LAST : WIDEST;
      table.getColumnModel().getColumn(column).setPreferredWidth(Math.min(most, widest + GAP));
    }

    Stack panel = new Stack(0);
    table.getTableHeader().setVisible(!content.heads().isEmpty());
    panel.add(table.getTableHeader());
    panel.add(table);
    return panel;
  }

  /** Makes a table show phrases, which cannot be edited. */
  public static void dress(JTable table, IntPredicate flushLeft) {
    table.setDefaultEditor(Object.class, null);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setDefaultRenderer(Object.class, new CellRenderer(flushLeft));
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setDefaultRenderer(new CellRenderer(flushLeft));
  }

  /** Sets a cell, or a head, which is row -1. What fails is bold as well as red. */
  @SuppressWarnings("serial")
  private static final class CellRenderer extends JPanel implements TableCellRenderer {
    private final IntPredicate flushLeft;
    private final JLabel text = Widgets.label("");
    private final JLabel aside = Widgets.label("");

    CellRenderer(IntPredicate flushLeft) {
      super(new BorderLayout(0, -2));
      this.flushLeft = flushLeft;
      aside.setFont(Theme.small());
      add(text);
      add(aside, BorderLayout.SOUTH);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      Phrase cell = Phrase.of(value == null ? "" : value);
      boolean alone = cell.aside().isEmpty();
      boolean bold = row < 0 || cell.strong() || (alone && cell.tone() == Tone.BAD);
      text.setText(cell.text());
      text.setFont(bold ? table.getFont().deriveFont(Font.BOLD) : table.getFont());
      text.setForeground(alone ? Theme.of(cell.tone(), Theme.INK) : Theme.INK);
      aside.setText(cell.aside());
      aside.setForeground(Theme.of(cell.tone(), Theme.MUTED));
      for (JLabel label : List.of(text, aside)) {
        label.setHorizontalAlignment(flushLeft.test(column) ? JLabel.LEFT : JLabel.RIGHT);
      }
      setBorder(BorderFactory.createEmptyBorder(row < 0 ? 5 : 0, 3, row < 0 ? 4 : 1, 3));
      setBackground(
          // A table that is printed, as for a picture, reports no row as selected.
          row >= 0 && table.isRowSelected(row)
              ? table.hasFocus() ? FOCUSED : Theme.tint(Theme.ACCENT)
              : Theme.PAPER);
      setToolTipText(cell.tip().isEmpty() ? null : cell.tip());
      return this;
    }
  }
}
