package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableModel;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.report.internal.content.OptimizeWords;
import org.shaftbench.report.internal.figure.OptimizeFigures;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The case's own fillet beside the optimised one: fields, shapes, factors and the drawing. */
@SuppressWarnings("serial")
final class BeforeAndAfter extends JPanel implements AutoCloseable {
  private static final String EMPTY = "empty";
  private static final String FILLED = "filled";
  private static final int NAME_WIDTH = 170;

  private final CardLayout cards = new CardLayout();
  private final FieldView stage = new FieldView();
  private final FigurePanel shapes = new FigurePanel();
  private final FigurePanel stresses = new FigurePanel();
  private final JTable factors = table("optimiseFactors");
  private final JTable drawing = table("optimiseDrawing");
  private final Paragraph origin = new Paragraph("", Theme.font(), Theme.MUTED);
  private final Stack summary = new Stack(8);

  BeforeAndAfter() {
    setLayout(cards);
    summary.setBorder(BorderFactory.createEmptyBorder(0, 10, 10, 10));
    origin.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    stage.startAt(true);
    JPanel plots = new JPanel(new GridLayout(2, 1));
    plots.add(shapes);
    plots.add(stresses);
    Stack figures = stacked(drawing);
    figures.add(origin);
    JTabbedPane tabs = new JTabbedPane();
    tabs.setName("optimiseTabs");
    tabs.addTab("Before and after", stage);
    tabs.addTab("Shapes and stresses", plots);
    tabs.addTab("For the drawing", Widgets.scrolling(figures));
    JPanel filled = new JPanel(new BorderLayout());
    filled.add(tabs, BorderLayout.CENTER);
    filled.add(stacked(factors), BorderLayout.SOUTH);
    JLabel empty = Widgets.label("The case's fillet and the optimised one appear here.");
    empty.setHorizontalAlignment(SwingConstants.CENTER);
    empty.setForeground(Theme.MUTED);
    add(empty, EMPTY);
    add(filled, FILLED);
  }

  /** The result in sentences, for the column beside the pictures. */
  JComponent summary() {
    return summary;
  }

  void show(OptimizeResult result) {
    OptimizeWords words = new OptimizeWords(result);
    CheckResult check = result.check();
    PerLoad<Double> nominal = check == null ? Design.UNLOADED : check.proof().largest();
    stage.show(
        List.of(
            new Design(
                "Before: " + words.fillet(result.own()),
                result.own().solution(),
                nominal,
                List.of()),
            new Design(
                "After: " + words.fillet(result.best()),
                result.best().solution(),
                nominal,
                List.of())),
        result.input().units());
    OptimizeFigures figures = new OptimizeFigures(result);
    shapes.show(figures.shapes().headed());
    stresses.show(figures.stresses(result.load()).headed());
    fill(factors, words.comparison(), 2);
    fill(drawing, words.drawing(), 0);
    origin.say(OptimizeWords.ORIGIN + " " + words.extent());
    summary.removeAll();
    summary.add(new Paragraph(words.headline() + ".", Theme.bold(), Theme.INK));
    for (String sentence : List.of(words.task(), words.machining(), words.equalSafety())) {
      summary.add(new Paragraph(sentence, Theme.font(), Theme.INK));
    }
    result
        .warnings()
        .forEach(w -> summary.add(new Paragraph(w.message(), Theme.small(), Theme.CAUTION)));
    summary.setVisible(true);
    summary.revalidate();
    cards.show(this, FILLED);
  }

  /** Hides a result that no longer belongs to the options. */
  void clear() {
    summary.setVisible(false);
    cards.show(this, EMPTY);
  }

  @Override
  public void close() {
    stage.close();
  }

  private static JTable table(String name) {
    JTable table = new JTable();
    table.setName(name);
    table.setDefaultEditor(Object.class, null);
    table.getTableHeader().setReorderingAllowed(false);
    if (table.getTableHeader().getDefaultRenderer() instanceof JLabel head) {
      head.setHorizontalAlignment(SwingConstants.LEFT);
    }
    return table;
  }

  private static Stack stacked(JTable table) {
    Stack stack = new Stack(0);
    stack.add(table.getTableHeader());
    stack.add(table);
    return stack;
  }

  /** The first row holds the heads; so many columns hold names, and are wider. */
  private static void fill(JTable table, List<List<String>> rows, int names) {
    DefaultTableModel model = new DefaultTableModel(rows.get(0).toArray(), 0);
    rows.subList(1, rows.size()).forEach(row -> model.addRow(row.toArray()));
    table.setModel(model);
    for (int column = 0; column < names; column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(NAME_WIDTH);
    }
  }
}
