package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Shows a verdict. */
@SuppressWarnings("serial")
final class VerdictCard extends Stack {
  private final JLabel headline = Widgets.label("");
  private final JPanel factors = new JPanel(new GridLayout(1, 3));
  private final Paragraph detail = new Paragraph("", Theme.small(), Theme.INK);

  private final Paragraph warnings = new Paragraph("", Theme.small(), Theme.CAUTION);
  private String words = "";
  private Color mood = Theme.MUTED;
  private boolean stale;

  VerdictCard() {
    super(3);
    headline.setName("verdict");
    headline.setFont(Theme.font().deriveFont(Font.BOLD, 17f));
    factors.setOpaque(false);
    add(headline);
    add(factors);
    add(detail);
    add(warnings);
  }

  void setStale(boolean now) {
    if (now != stale) {
      stale = now;
      head();
    }
  }

  private void head() {
    Color color = stale ? Theme.MUTED : mood;
    setBackground(Theme.tint(color));
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 4, 0, 0, color),
            BorderFactory.createEmptyBorder(8, 10, 8, 8)));
    headline.setText(stale ? "Stale (" + words + ")" : words);
    headline.setForeground(color);
  }

  void show(Verdict verdict, int warningCount) {
    words = verdict.headline();
    mood = verdict.color();
    head();
    warnings.say(
        warningCount == 0
            ? ""
            : warningCount
                + (warningCount == 1 ? " warning" : " warnings")
                + ": see the notes below.");
    factors.removeAll();
    verdict.factors().forEach(factor -> factors.add(tile(factor)));
    factors.setVisible(!verdict.factors().isEmpty());
    detail.say(verdict.detail());
    revalidate();
    repaint();
  }

  private static JPanel tile(Verdict.Factor factor) {
    JLabel name = Widgets.label(factor.name());
    name.setFont(Theme.small());
    JLabel value = Widgets.label(factor.value());
    value.setName(factor.name() + " safety");
    value.setFont(Theme.font().deriveFont(Font.BOLD, 21f));
    value.setForeground(factor.met() ? Theme.INK : Theme.BAD);
    JLabel need = Widgets.label(factor.need());
    need.setFont(Theme.small());
    need.setForeground(factor.met() ? Theme.MUTED : Theme.BAD);
    JPanel tile = new Stack(0);
    tile.setOpaque(false);
    tile.add(name);
    tile.add(value);
    tile.add(need);
    return tile;
  }
}
