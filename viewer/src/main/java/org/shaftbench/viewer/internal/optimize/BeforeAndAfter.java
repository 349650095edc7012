package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.BlockPanel;

/** The case's own fillet beside the optimised one: fields, shapes, factors and the drawing. */
@SuppressWarnings("serial")
final class BeforeAndAfter extends JPanel implements AutoCloseable {
  private static final String EMPTY = "empty";
  private static final String FILLED = "filled";

  private final CardLayout cards = new CardLayout();
  private final FieldView stage = new FieldView();
  private final FigurePanel shapes = new FigurePanel();
  private final FigurePanel stresses = new FigurePanel();
  private final BlockPanel factors = new BlockPanel();
  private final BlockPanel drawing = new BlockPanel();
  private final RecheckPanel outcome = new RecheckPanel();
  private final Stack summary = new Stack(8);

  BeforeAndAfter() {
    setLayout(cards);
    summary.setBorder(BorderFactory.createEmptyBorder(0, 10, 10, 10));
    factors.setName("optimiseFactors");
    stage.startAt(true);
    JPanel plots = new JPanel(new GridLayout(2, 1));
    plots.add(shapes);
    plots.add(stresses);

    JTabbedPane tabs = new JTabbedPane();
    tabs.setName("optimiseTabs");
    tabs.addTab("Before and after", stage);
    tabs.addTab("Shapes and stresses", plots);
    tabs.addTab("For the drawing", Widgets.scrolling(drawing));
    JPanel filled = new JPanel(new BorderLayout());
    filled.add(tabs, BorderLayout.CENTER);
    filled.add(factors, BorderLayout.SOUTH);
    JLabel empty = Widgets.label("The case's fillet and the new one appear here.");
    empty.setHorizontalAlignment(SwingConstants.CENTER);
    empty.setForeground(Theme.MUTED);
    add(empty, EMPTY);
    add(filled, FILLED);
  }

  /** The result in sentences, for the column beside the pictures. */
  JComponent summary() {
    return summary;
  }

  void show(Proposal result, Recheck after, NotchResult.@Nullable Place notch) {
    stage.suggest(result.load());
    outcome.show(after, notch);
    stage.show(result.designs(), result.units());
    shapes.show(result.shapes().headed());
    stresses.show(result.stresses().headed());
    factors.show(List.of(result.comparison()));
    drawing.show(List.of(result.drawing()));
    summary.removeAll();
    summary.add(new Paragraph(result.sentences().get(0), Theme.bold(), Theme.INK));
    summary.add(outcome);
    for (String sentence : result.sentences().subList(1, result.sentences().size())) {
      summary.add(new Paragraph(sentence, Theme.font(), Theme.INK));
    }
    Set<String> shown = after.warnings().stream().map(Warning::code).collect(Collectors.toSet());
    for (Warning warning : Caveats.warnings(result.warnings())) {
      if (!shown.contains(warning.code())) {
        String words = KeyWords.plain(after.tree(), warning.message());
        summary.add(new Paragraph(words, Theme.small(), Theme.CAUTION));
      }
    }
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
}
