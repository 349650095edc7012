package org.shaftbench.viewer.internal.scene;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.kit.Overlay;
import org.shaftbench.viewer.internal.kit.Theme;

/** The colour scale, with round values on its left and named values on its right. */
@SuppressWarnings("serial")
public final class ColourLegend extends JComponent {
  private static final int WIDTH = 150;
  private static final int BAR_LEFT = 40;
  private static final int BAR_WIDTH = 14;
  private static final int LINE = 15;
  private static final int MARK_SPACING = 27;

  /** How far the axis may run past the colours, as a multiple of them, to take in a mark. */
  private static final double HEADROOM = 1.4;

  private List<String> title = List.of();
  private ColorRange range = new ColorRange(0, 1);
  private List<Mark> marks = List.of();

  /**
   * A value to point out, in two lines.
   *
   * @param strong whether it is a result, as against something to compare it with
   */
  public record Mark(double value, String name, String detail, boolean strong) {}

  /** An empty legend. */
  public ColourLegend() {
    setPreferredSize(new Dimension(WIDTH, 100));
    setOpaque(true);
  }

  /** Shows a scale under the lines of a title, which should name the unit. */
  public void show(List<String> titleLines, ColorRange scale, List<Mark> named) {
    title = List.copyOf(titleLines);
    range = scale;
    marks = named.stream().sorted(Comparator.comparingDouble(Mark::value).reversed()).toList();
    repaint();
  }

  /** The values that are pointed out, from the top down. */
  public List<Mark> marks() {
    return marks;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    g.setColor(Theme.PAPER);
    g.fillRect(0, 0, getWidth(), getHeight());
    for (int line = 0; line < title.size(); line++) {
      g.setFont(line == 0 ? Theme.bold() : Theme.small());
      g.setColor(line == 0 ? Theme.INK : Theme.MUTED);
      g.drawString(title.get(line), 8, 18 + LINE * line);
    }
    if (!title.isEmpty()) {
      paintBar(g);
      paintMarks(g);
    }
    g.dispose();
  }

  private void paintBar(Graphics2D g) {
    double band = (bottom() - level(range.max())) / ColorRange.BANDS;
    for (int i = 0; i < ColorRange.BANDS; i++) {
      int upper = (int) Math.round(bottom() - (i + 1) * band);
      g.setColor(range.colors().get(i));
      g.fillRect(BAR_LEFT, upper, BAR_WIDTH, (int) Math.round(bottom() - i * band) - upper);
    }
    g.setFont(Theme.small());
    g.setColor(Theme.MUTED);
    double step = Overlay.roundBelow((range.max() - range.min()) / 5);
    for (long i = (long) Math.ceil(range.min() / step); i * step <= range.max(); i++) {
      String label = Numbers.significant(i * step, 4);
      float y = (float) level(i * step);
      g.draw(new Line2D.Double(BAR_LEFT - 3, y, BAR_LEFT - 1, y));
      g.drawString(label, BAR_LEFT - 6f - g.getFontMetrics().stringWidth(label), y + 4);
    }
  }

  private void paintMarks(Graphics2D g) {
    double free = top();
    int right = BAR_LEFT + BAR_WIDTH;
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      double at = level(mark.value());
      double lowest = bottom() - (marks.size() - i - 0.5) * MARK_SPACING;
      float y = (float) Math.max(free, Math.min(lowest, at));
      free = y + MARK_SPACING;
      g.setColor(mark.strong() ? Theme.INK : Theme.MUTED);
      Path2D leader = new Path2D.Double();
      leader.moveTo(BAR_LEFT, at);
      leader.lineTo(right + 3, at);
      leader.lineTo(right + 12, y);
      leader.lineTo(right + 15, y);
      g.draw(leader);
      g.setFont(mark.strong() ? Theme.small().deriveFont(Font.BOLD) : Theme.small());
      g.drawString(mark.name(), right + 18f, y + 3);
      g.setFont(Theme.small());
      g.drawString(
          (range.share(mark.value()) > HEADROOM ? "↑ " : "") + mark.detail(), right + 18f, y + 15);
    }
  }

  private double level(double value) {
    double highest = marks.isEmpty() ? 1 : range.share(marks.get(0).value());
    double reach = Math.max(1, Math.min(HEADROOM, highest));
    return bottom() - Math.max(0, Math.min(1, range.share(value) / reach)) * (bottom() - top());
  }

  private double top() {
    return 24.0 + LINE * title.size();
  }

  private double bottom() {
    return getHeight() - 14.0;
  }
}
