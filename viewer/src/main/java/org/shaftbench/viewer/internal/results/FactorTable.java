package org.shaftbench.viewer.internal.results;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableCellRenderer;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.results.FactorRows.Cell;

/** FE and chart factors in one table, with their deviation and range. */
@SuppressWarnings("serial")
final class FactorTable extends Stack {
  private static final int ROW_HEIGHT = 30;
  private static final int[] WIDTHS = {90, 64, 64, 64, 54};

  private final DefaultTableModel model =
      new DefaultTableModel(new String[] {"Kt", "Bending", "Torsion", "Axial", "Safety"}, 0);
  private final Paragraph footnote = new Paragraph("", Theme.small(), Theme.MUTED);

  FactorTable() {
    super(0);
    setBackground(Theme.PAPER);
    JTable table = new JTable(model);
    table.setName("factors");
    table.setRowHeight(ROW_HEIGHT);
    table.setDefaultEditor(Object.class, null);
    table.setDefaultRenderer(Object.class, new TwoLines());
    table.setFocusable(false);
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setResizingAllowed(false);
    for (int column = 0; column < WIDTHS.length; column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS[column]);
    }
    table.getTableHeader().setDefaultRenderer(new Heading());
    footnote.setBorder(BorderFactory.createEmptyBorder(4, 8, 5, 8));
    add(table.getTableHeader());
    add(table);
    add(footnote);
  }

  void show(Findings findings) {
    List<List<Cell>> rows = FactorRows.of(findings);
    model.setRowCount(0);
    rows.forEach(row -> model.addRow(row.toArray()));
    footnote.say(FactorRows.footnote(findings.scf()));
  }

  private static final class Heading extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      setText(value.toString());
      setFont(Theme.bold());
      setBackground(Theme.PAPER);
      setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.RIGHT);
      setBorder(BorderFactory.createEmptyBorder(6, column == 0 ? 8 : 0, 4, 8));
      return this;
    }
  }

  private static final class TwoLines extends JComponent implements TableCellRenderer {
    private Cell cell = new Cell("", "", Theme.INK, false, "");
    private boolean left;

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      cell = (Cell) value;
      left = column == 0;
      setToolTipText(cell.tip().isEmpty() ? null : cell.tip());
      return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = Theme.smooth(graphics);
      g.setFont(cell.strong() ? Theme.bold() : Theme.font());
      g.setColor(Theme.INK);
      write(g, cell.value(), cell.under().isEmpty() ? 19 : 13);
      g.setFont(Theme.small());
      g.setColor(cell.color());
      write(g, cell.under(), 25);
      g.dispose();
    }

    private void write(Graphics2D g, String text, int baseline) {
      g.drawString(
          text, left ? 8 : getWidth() - 8 - g.getFontMetrics().stringWidth(text), baseline);
    }
  }
}
