package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.content.Remarks;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Shows a verdict in brief: its headline, a tile for each safety factor, and a few words more. */
@SuppressWarnings("serial")
public final class VerdictCard extends Stack {
  private final Paragraph headline =
      new Paragraph("", Theme.font().deriveFont(Font.BOLD, 17f), Theme.INK);
  private final Stack factors = new Stack(3);
  private final Paragraph detail = new Paragraph("", Theme.small(), Theme.INK);
  private final Paragraph warned = new Paragraph("", Theme.small(), Theme.CAUTION);
  private String words = "";
  private Color mood = Theme.MUTED;
  private boolean stale;

  /** An empty card. */
  public VerdictCard() {
    super(3);
    headline.setName("verdict");
    factors.setOpaque(false);
    List.of(headline, factors, detail, warned).forEach(this::add);
  }

  void setStale(boolean now) {
    if (now != stale) {
      stale = now;
      head();
    }
  }

  /** Shows the verdict, and how many warnings go with it. */
  public void show(Block.Verdict verdict, List<Warning> warnings) {
    words = verdict.headline();
    mood = Theme.of(verdict.tone(), Theme.MUTED);
    head();
    tiles(verdict.factors());
    StringJoiner details = new StringJoiner(" ");
    for (Block block : Block.at(Detail.BRIEF, verdict.details())) {
      if (block instanceof Block.Paragraph paragraph) {
        details.add(paragraph.text());
      }
    }
    detail.say(details.toString());
    warned.say(Caveats.warnings(warnings).isEmpty() ? "" : Remarks.count(warnings) + ".");
    revalidate();
    repaint();
  }

  private void head() {
    Color color = stale ? Theme.MUTED : mood;
    setBackground(Theme.tint(color));
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 4, 0, 0, color),
            BorderFactory.createEmptyBorder(8, 10, 8, 8)));
    headline.say(stale ? "Stale (" + words + ")" : words);
    headline.setForeground(color);
  }

  /** A name that comes again, as at the worst tolerances, gets a line in place of a tile. */
  private void tiles(List<Block.Verdict.SafetyFactor> all) {
    Box row = Box.createHorizontalBox();
    factors.removeAll();
    factors.setVisible(!all.isEmpty());
    factors.add(row);
    Set<String> names = new HashSet<>();
    for (Block.Verdict.SafetyFactor factor : all) {
      if (factor.required().isEmpty()) {
        factors.add(aside(factor));
      } else if (names.add(factor.name().text())) {
        row.add(tile(factor));
      } else {
        String line = factor.name().joined() + ": " + factor.found() + ", " + factor.remark();
        factors.add(
            new Paragraph(
                line, Theme.small(), factor.remark().tone() == Tone.BAD ? Theme.BAD : Theme.INK));
      }
    }
  }

  /** A safety of which nothing is required does not count, and stands in small type. */
  private static Box aside(Block.Verdict.SafetyFactor factor) {
    JLabel value = Widgets.label(factor.found());
    value.setName(factor.name().text() + " safety");
    Box line = Box.createHorizontalBox();
    for (JLabel part :
        List.of(
            Widgets.label(factor.name().joined() + ": "),
            value,
            Widgets.label(", " + factor.remark()))) {
      part.setFont(Theme.small());
      part.setForeground(Theme.MUTED);
      line.add(part);
    }
    return line;
  }

  private static JPanel tile(Block.Verdict.SafetyFactor factor) {
    boolean missed = factor.remark().tone() == Tone.BAD;
    JLabel name = Widgets.label(factor.name().joined());
    name.setFont(Theme.small());
    JLabel value = Widgets.label(factor.found());
    value.setName(factor.name().text() + " safety");
    value.setFont(Theme.font().deriveFont(Font.BOLD, 21f));
    value.setForeground(missed ? Theme.BAD : Theme.INK);
    JLabel need = Widgets.label(factor.remark() + " (≥ " + factor.required() + ")");
    need.setFont(Theme.small());
    need.setForeground(missed ? Theme.BAD : Theme.MUTED);
    JPanel tile = new JPanel(new BorderLayout());
    tile.setOpaque(false);
    tile.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 6));
    tile.add(name, BorderLayout.NORTH);
    tile.add(value);
    tile.add(need, BorderLayout.SOUTH);
    return tile;
  }
}
