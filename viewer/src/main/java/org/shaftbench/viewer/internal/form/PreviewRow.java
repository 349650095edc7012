package org.shaftbench.viewer.internal.form;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.shaftbench.casefile.internal.history.RecordColumn;
import org.shaftbench.casefile.internal.history.RecordPreview;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A row that shows the beginning of a record: each column's name, its trace and its range. */
public record PreviewRow(Key<?> record) implements Row {
  private static final int LINE = 20;
  private static final int MOST_LINES = 12;

  @Override
  public String path() {
    return "";
  }

  @Override
  public String id() {
    return "preview|" + record;
  }

  @Override
  public Editor create(CaseDocument document) {
    Traces traces = new Traces();
    traces.setName(record + " preview");
    RecordWatch watch = new RecordWatch(record, traces::show);
    return new Editor() {
      @Override
      public JComponent component() {
        return traces;
      }

      @Override
      public void refresh() {
        watch.follow(document.tree());
      }

      @Override
      public void mark(String place) {
        // A fault of the file is marked on its name.
      }
    };
  }

  @SuppressWarnings("serial")
  private static final class Traces extends Stack {
    private RecordPreview preview = RecordPreview.NONE;
    private boolean whole;

    Traces() {
      super(0);
      setBackground(Theme.PAPER);
      setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createLineBorder(Theme.RULE),
              BorderFactory.createEmptyBorder(3, 6, 3, 6)));
      show(preview);
    }

    void show(RecordPreview next) {
      preview = next;
      removeAll();
      String heading =
          next.columns().isEmpty()
              ? "Choose a file to see its columns."
              : "Its first " + next.rows() + " rows";
      add(new Paragraph(heading, Theme.small(), Theme.MUTED));
      next.columns().stream()
          .limit(whole ? Long.MAX_VALUE : MOST_LINES)
          .forEach(column -> add(line(column)));
      if (!whole && next.columns().size() > MOST_LINES) {
        add(
            Widgets.button(
                "Show all " + next.columns().size() + " columns",
                "List the rest of them too",
                () -> {
                  whole = true;
                  show(preview);
                }));
      }
      revalidate();
      repaint();
    }

    private JComponent line(RecordColumn column) {
      double[] values = preview.values(column);
      DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
      JPanel line = new JPanel(new GridLayout(1, 3, 4, 0));
      line.setOpaque(false);
      line.setPreferredSize(new Dimension(0, LINE));
      JLabel ends =
          Widgets.label(
              values.length == 0
                  ? "no numbers"
                  : Numbers.significant(range.getMin(), 3)
                      + " to "
                      + Numbers.significant(range.getMax(), 3));
      JLabel name = Widgets.label(column.heading());
      name.setFont(Theme.small());
      ends.setFont(Theme.small());
      ends.setForeground(Theme.MUTED);
      ends.setHorizontalAlignment(SwingConstants.RIGHT);
      line.add(name);
      line.add(trace(values, range));
      line.add(ends);
      return line;
    }

    private static JComponent trace(double[] values, DoubleSummaryStatistics range) {
      return new JComponent() {
        @Override
        protected void paintComponent(Graphics graphics) {
          Path2D curve = new Path2D.Double();
          double span = range.getMax() - range.getMin();
          for (int i = 0; i < values.length; i++) {
            double x = (getWidth() - 1.0) * i / Math.max(1, values.length - 1);
            double y =
                2 + (getHeight() - 5) * (span > 0 ? (range.getMax() - values[i]) / span : 0.5);
            if (i == 0) {
              curve.moveTo(x, y);
            }
            curve.lineTo(x, y);
          }
          Graphics2D g = Theme.smooth(graphics);
          g.setColor(Theme.ACCENT);
          g.draw(curve);
          g.dispose();
        }
      };
    }
  }
}
