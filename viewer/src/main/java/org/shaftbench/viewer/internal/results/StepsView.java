package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.viewer.internal.kit.Theme;

/**
 * The lines of a calculation: what each is and where it is from, its formula over the values put
 * in, and its result. It is painted as one component, since a proof has up to a hundred lines.
 */
@SuppressWarnings("serial")
final class StepsView extends JPanel {
  private static final int RESULT_WIDTH = 104;
  private static final int NUMBER_WIDTH = 62;
  private static final int GAP = 12;
  private static final int PAD = 3;
  private static final double NAME_SHARE = 0.46;

  private final List<Block.Calculation.Line> lines;
  private final List<Text> texts = new ArrayList<>();
  private final List<Integer> rules = new ArrayList<>();
  private int setFor = -1;

  private record Text(String words, Font font, Color color, int x, int baseline) {}

  StepsView(List<Block.Calculation.Line> lines) {
    this.lines = lines;
    setOpaque(false);
    // What a screen reader is told.
    getAccessibleContext()
        .setAccessibleDescription(
            lines.stream()
                .map(
                    line ->
                        line.name()
                            + " "
                            + line.symbol()
                            + " = "
                            + line.number()
                            + " "
                            + line.unit())
                .collect(Collectors.joining("\n")));
  }

  @Override
  public Dimension getPreferredSize() {
    set();
    return new Dimension(0, rules.get(rules.size() - 1) + 1);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    set();
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(Theme.VIEW);
    rules.forEach(y -> g.fillRect(0, y, getWidth(), 1));
    for (Text text : texts) {
      g.setFont(text.font);
      g.setColor(text.color);
      g.drawString(text.words, text.x, text.baseline);
    }
    g.dispose();
  }

  private void set() {
    if (setFor == getWidth()) {
      return;
    }
    setFor = getWidth();
    texts.clear();
    rules.clear();
    int result = Math.max(2 * RESULT_WIDTH, getWidth() - RESULT_WIDTH);
    int formula = (int) (NAME_SHARE * result);
    Font plain = Theme.font();
    Font bold = Theme.bold();
    Font small = Theme.small();
    int y = 0;
    for (Block.Calculation.Line line : lines) {
      y += PAD;
      int left = wrap(line.name(), plain, Theme.INK, 0, formula, y);
      left = wrap(line.source(), small, Theme.MUTED, 0, formula, left);
      String equation = line.symbol() + (line.formula().isEmpty() ? "" : " = " + line.formula());
      int right = wrap(equation, plain, Theme.INK, formula, result, y);
      right = wrap(line.values(), small, Theme.MUTED, formula, result, right);
      FontMetrics metrics = getFontMetrics(bold);
      int end = result + NUMBER_WIDTH;
      int baseline = y + metrics.getAscent();
      texts.add(
          new Text(
              line.number(), bold, Theme.INK, end - metrics.stringWidth(line.number()), baseline));
      texts.add(new Text(line.unit(), plain, Theme.MUTED, end + PAD + 1, baseline));
      y = Math.max(left, right) + PAD;
      rules.add(y);
    }
  }

  /** Sets words between two x from a y down, and returns the y below them. */
  private int wrap(String words, Font font, Color color, int from, int to, int top) {
    FontMetrics metrics = getFontMetrics(font);
    int y = top;
    for (String rest = words; !rest.isEmpty(); y += metrics.getHeight()) {
      int end = rest.length();
      while (metrics.stringWidth(rest.substring(0, end)) > to - from - GAP
          && rest.lastIndexOf(' ', end - 1) > 0) {
        int comma = rest.lastIndexOf(", ", end - 2);
        end = comma > 0 ? comma + 1 : rest.lastIndexOf(' ', end - 1);
      }
      texts.add(new Text(rest.substring(0, end), font, color, from, y + metrics.getAscent()));
      rest = rest.substring(end).strip();
    }
    return y;
  }
}
