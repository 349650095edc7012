package org.shaftbench.viewer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.Box;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** What the window shows until a case is open: the ways to begin. */
@SuppressWarnings("serial")
final class StartScreen extends JPanel {
  private static final int COLUMN = 430;
  private static final int GAP = 40;
  private static final int MOST_RECENT = 6;

  /** Takes the commands that begin a case, those that open the examples, and the recent files. */
  StartScreen(List<Command> begin, Map<String, List<Command>> examples, List<Command> recent) {
    super(new BorderLayout());
    setName("start");
    Stack left = column();
    JLabel name = Widgets.label("shaftbench");
    name.setFont(Theme.bold().deriveFont(26f));
    name.setIcon(new ImageIcon(WindowIcon.image(48)));
    name.setIconTextGap(14);
    left.add(name);
    left.add(
        new Paragraph(
            "Stress concentration and fatigue of shafts, by finite elements.",
            Theme.font(),
            Theme.MUTED));
    left.add(Box.createVerticalStrut(12));
    begin.forEach(command -> left.add(entry(command, 15, true)));
    left.add(
        new Paragraph(
            "Or drop a case, a DXF drawing or a STEP solid on this window. F1 lists the keys.",
            Theme.small(),
            Theme.MUTED));
    if (!recent.isEmpty()) {
      left.add(Box.createVerticalStrut(8));
      left.add(Widgets.heading("Recent"));
      recent.stream().limit(MOST_RECENT).forEach(file -> left.add(entry(file, 12, false)));
    }
    Stack right = column();
    examples.forEach(
        (kind, commands) -> {
          right.add(Widgets.heading("Examples: " + kind.toLowerCase(Locale.ROOT)));
          commands.forEach(command -> right.add(entry(command, 12, false)));
        });
    JPanel columns = new JPanel(new GridLayout(1, 2, GAP, 0));
    columns.setOpaque(false);
    columns.add(left);
    columns.add(right);
    JPanel page = new JPanel(new GridBagLayout());
    page.setBackground(Theme.PAPER);
    page.add(columns);
    JScrollPane scrolling = Widgets.scrolling(page);
    scrolling.getVerticalScrollBar().setUnitIncrement(20);
    add(scrolling);
  }

  private static Stack column() {
    Stack column =
        new Stack(3) {
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(COLUMN, super.getPreferredSize().height);
          }
        };
    column.setOpaque(false);
    column.setSize(COLUMN, 1);
    return column;
  }

  private static JComponent entry(Command command, float size, boolean explained) {
    JButton button = Widgets.plain(new JButton());
    button.setAction(command);
    button.setMnemonic(0);
    button.setName("start: " + button.getText());
    button.setHorizontalAlignment(JButton.LEFT);
    button.setFont((explained ? Theme.bold() : Theme.font()).deriveFont(size));
    button.setForeground(Theme.ACCENT);
    button.registerKeyboardAction(
        event -> button.doClick(0), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_FOCUSED);
    button.registerKeyboardAction(
        event -> button.transferFocus(), KeyStroke.getKeyStroke("DOWN"), JComponent.WHEN_FOCUSED);
    button.registerKeyboardAction(
        event -> button.transferFocusBackward(),
        KeyStroke.getKeyStroke("UP"),
        JComponent.WHEN_FOCUSED);
    if (explained) {
      JLabel tip = Widgets.label(button.getToolTipText());
      tip.setForeground(Theme.MUTED);
      button.setToolTipText(null);
      button.setLayout(new BorderLayout());
      button.add(tip, BorderLayout.EAST);
      button.setMargin(new Insets(10, 12, 10, 12));
      button.setPreferredSize(new Dimension(COLUMN, 44));
    } else {
      button.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
      button.setMargin(new Insets(2, 4, 2, 4));
    }
    return button;
  }
}
