package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The short help: what the mouse and the keys do. It may stay open beside the window. */
@SuppressWarnings("serial")
final class HelpDialog extends JDialog {
  private static final int COLUMNS = 2;

  /** Takes the commands, of which it lists those with a key. */
  HelpDialog(Window owner, List<Command> commands) {
    super(owner, "Mouse and keys");
    Map<String, List<String[]>> topics = new LinkedHashMap<>();
    ResourceTable.text(HelpDialog.class, "help.txt")
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .forEach(
            cells ->
                topics
                    .computeIfAbsent(cells[0], topic -> new ArrayList<>())
                    .add(new String[] {cells[1], cells[2]}));
    topics.put(
        "Commands",
        commands.stream()
            .filter(command -> !command.keyWords().isEmpty())
            .map(command -> new String[] {command.keyWords(), command.name().replace("…", "")})
            .toList());
    JPanel page = new JPanel(new GridLayout(1, COLUMNS, 28, 0));
    page.setBackground(Theme.PAPER);
    page.setBorder(BorderFactory.createEmptyBorder(6, 16, 14, 16));
    int lines = topics.values().stream().mapToInt(List::size).sum();
    int written = 0;
    Box column = null;
    for (Map.Entry<String, List<String[]>> topic : topics.entrySet()) {
      int middle = written + topic.getValue().size() / 2;
      if (column == null || middle * COLUMNS > lines * page.getComponentCount()) {
        column = Box.createVerticalBox();
        JPanel top = new JPanel(new BorderLayout());
        top.setOpaque(false);
        top.add(column, BorderLayout.NORTH);
        page.add(top);
      }
      column.add(topic(topic.getKey(), topic.getValue()));
      written += topic.getValue().size();
    }
    JScrollPane scrolling = Widgets.scrolling(page);
    scrolling.getVerticalScrollBar().setUnitIncrement(20);
    add(scrolling);
    for (String key : List.of("ESCAPE", "F1")) {
      getRootPane()
          .registerKeyboardAction(
              event -> dispose(), KeyStroke.getKeyStroke(key), JComponent.WHEN_IN_FOCUSED_WINDOW);
    }
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    pack();
    setSize(
        Math.min(getWidth() + 12, owner.getWidth()), Math.min(getHeight(), owner.getHeight() - 30));
    setLocationRelativeTo(owner);
  }

  private static JPanel topic(String title, List<String[]> lines) {
    JPanel keys = new JPanel(new GridLayout(0, 1, 0, 2));
    JPanel effects = new JPanel(new GridLayout(0, 1, 0, 2));
    for (String[] line : lines) {
      JLabel key = Widgets.label(line[0]);
      key.setForeground(Theme.ACCENT);
      key.setPreferredSize(new Dimension(200, key.getPreferredSize().height));
      keys.add(key);
      effects.add(Widgets.label(line[1]));
    }
    JPanel topic = new JPanel(new BorderLayout(8, 3));
    Stream.of(keys, effects, topic).forEach(panel -> panel.setOpaque(false));
    topic.add(Widgets.heading(title), BorderLayout.NORTH);
    topic.add(keys, BorderLayout.WEST);
    topic.add(effects);
    return topic;
  }
}
