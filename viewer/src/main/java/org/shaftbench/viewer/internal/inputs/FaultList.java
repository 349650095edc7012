package org.shaftbench.viewer.internal.inputs;

import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Lists all that is wrong with the case. A click on a fault, or F8, goes to its field. */
@SuppressWarnings("serial")
public final class FaultList extends JPanel implements AutoCloseable {
  /** The most that it takes of its column's height. */
  private static final double SHARE = 0.6;

  /** Faults of a key that should not be there, and so may have no field. */
  private static final Pattern STRAY =
      Pattern.compile(
          "(?s)(is an unknown key|cannot stand beside|belongs to|does not belong|does not match the segment|chooses among|is .*, but must be (an object|a list)).*");

  private final CaseDocument document;
  private final Consumer<String> reveal;
  private final LatestJob search = new LatestJob("faults");
  private final JLabel heading = Widgets.label("");
  private final Stack list = new Stack(2);
  private @Nullable BadInput searched;
  private List<String> shown = List.of();
  private int next;

  /** Takes what brings up the field of a place. */
  public FaultList(CaseDocument document, Consumer<String> reveal) {
    super(new BorderLayout());
    this.document = document;
    this.reveal = reveal;
    setName("faults");
    setBackground(Theme.tint(Theme.BAD));
    setBorder(BorderFactory.createMatteBorder(0, 4, 1, 0, Theme.BAD));
    heading.setFont(Theme.bold());
    heading.setForeground(Theme.BAD);
    heading.setBorder(BorderFactory.createEmptyBorder(8, 10, 4, 10));
    list.setBackground(getBackground());
    list.setBorder(BorderFactory.createEmptyBorder(0, 4, 6, 4));
    add(heading, BorderLayout.NORTH);
    add(Widgets.scrolling(list));
    registerKeyboardAction(event -> go(next), KeyStroke.getKeyStroke("F8"), WHEN_IN_FOCUSED_WINDOW);
    setVisible(false);
    document.onChange(search::cancel);
    document.onFault(this::refresh);
  }

  /** Whether more faults may still be found. */
  public boolean busy() {
    return search.busy();
  }

  @Override
  public Dimension getPreferredSize() {
    if (getParent() != null) {
      // Its text wraps, so it has no height before it has a width.
      list.setSize(getParent().getWidth() - getInsets().left, list.getHeight());
    }
    int wanted = super.getPreferredSize().height;
    return new Dimension(
        0,
        getParent() == null ? wanted : Math.min(wanted, (int) (SHARE * getParent().getHeight())));
  }

  @Override
  public void close() {
    search.close();
  }

  private void refresh() {
    Document tree = document.tree();
    BadInput first = document.fault().orElse(null);
    if (first != null && !first.equals(searched)) {
      search.start(
          () -> FaultSearch.all(tree, first),
          document::markAll,
          unforeseen -> document.markAll(List.of(first)));
    }
    searched = first;
    List<String> words =
        document.faults().stream().map(fault -> KeyWords.fault(tree, fault)).toList();
    if (!words.equals(shown)) {
      shown = words;
      heading.setText(words.size() == 1 ? "1 thing to mend" : words.size() + " things to mend");
      list.removeAll();
      for (int i = 0; i < words.size(); i++) {
        list.add(line(i, words.get(i)));
      }
      setVisible(!words.isEmpty());
      Optional.ofNullable(getParent()).ifPresent(Container::revalidate);
      repaint();
    }
  }

  private JComponent line(int index, String words) {
    Paragraph text = new Paragraph(words, Theme.font(), Theme.INK);
    text.setName("reason");
    text.setToolTipText("Go to its field (F8)");
    text.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    text.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            go(index);
          }
        });
    Stack line = new Stack(2);
    line.setBackground(Theme.PAPER);
    line.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    line.add(text);
    BadInput fault = document.faults().get(index);
    if (STRAY.matcher(fault.problem()).matches() && document.tree().get(fault.place()) != null) {
      JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
      right.setOpaque(false);
      right.add(
          Widgets.button(
              "Remove it",
              "Take this value out of the case",
              () -> document.edit(tree -> tree.without(fault.place()))));
      line.add(right);
    }
    return line;
  }

  private void go(int index) {
    List<BadInput> faults = document.faults();
    if (!faults.isEmpty()) {
      next = (index + 1) % faults.size();
      reveal.accept(faults.get(index % faults.size()).place());
    }
  }
}
