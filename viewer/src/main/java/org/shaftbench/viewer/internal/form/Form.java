package org.shaftbench.viewer.internal.form;

import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;

/** Rows that edit the case. They follow its shape, and those at fault are marked where they are. */
@SuppressWarnings("serial")
public final class Form extends Stack {
  private final CaseDocument document;
  private final Function<Document, List<Row>> layout;
  private final Paragraph reason = new Paragraph("", Theme.small(), Theme.BAD);
  private Map<String, Line> lines = Map.of();
  private boolean explains = true;
  private boolean faulty;
  private Predicate<String> own = place -> true;

  /** A row, the heading of any fold that it lies in, and its editor, which keeps the focus. */
  private record Line(String path, @Nullable AbstractButton fold, Row.Editor editor) {}

  /** Takes the rows that a tree calls for. Put it in a scroll pane. */
  public Form(CaseDocument document, Function<Document, List<Row>> layout) {
    super(4);
    this.document = document;
    this.layout = layout;
    reason.setName("reason");
    setBorder(BorderFactory.createEmptyBorder(8, 10, 10, 10));
    document.onChangeUnhurried(this::refresh);
    document.onFault(this::showFaults);
    refresh();
  }

  /** Leaves the reason for a fault, which would stand at its foot, to a list elsewhere. */
  public Form withoutReasons() {
    explains = false;
    showFaults();
    return this;
  }

  /** Marks only the faults at these places. */
  public void markOnly(Predicate<String> places) {
    own = places;
  }

  /** Whether one of the document's faults is marked on this form. */
  public boolean showsFault() {
    return faulty;
  }

  /** Whether it has a row for a place. */
  public boolean has(String place) {
    return lineOf(place).isPresent();
  }

  /** Unfolds the row of a place, and gives it the keyboard. */
  public void reveal(String place) {
    lineOf(place)
        .ifPresent(
            line -> {
              Optional.ofNullable(line.fold()).ifPresent(fold -> fold.setSelected(true));
              SwingUtilities.invokeLater(
                  () -> {
                    JComponent row = line.editor().component();
                    row.scrollRectToVisible(new Rectangle(row.getSize()));
                    line.editor().focus(place);
                  });
            });
  }

  /** Asks for the rows again. */
  public void refresh() {
    Map<String, Line> next = new LinkedHashMap<>();
    for (Row row : layout.apply(document.tree())) {
      Line line = add(row, null, next);
      if (row instanceof Fold fold && line.editor().component() instanceof AbstractButton heading) {
        fold.rows().forEach(inner -> add(inner, heading, next));
      }
    }
    boolean same = List.copyOf(next.values()).equals(List.copyOf(lines.values()));
    lines = next;
    next.values().forEach(line -> line.editor().refresh());
    if (!same) {
      arrange();
    }
  }

  private Line add(Row row, @Nullable AbstractButton fold, Map<String, Line> next) {
    Line kept = lines.get(row.id());
    Row.Editor editor = kept != null ? kept.editor() : row.create(document);
    if (kept == null) {
      keepInView(editor.component());
      if (row instanceof Fold && editor.component() instanceof AbstractButton heading) {
        heading.addItemListener(event -> arrange());
      }
    }
    Line line = new Line(row.path(), fold, editor);
    next.put(row.id(), line);
    return line;
  }

  /** A control that the keyboard reaches scrolls into view. A table follows its own cell. */
  private static void keepInView(JComponent row) {
    FocusListener scroll =
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause().name().startsWith("TRAVERSAL")
                && event.getComponent() instanceof JComponent control
                && !(control instanceof JTable)) {
              control.scrollRectToVisible(new Rectangle(0, -4, 1, control.getHeight() + 8));
            }
          }
        };
    Components.all(row, JComponent.class).forEach(control -> control.addFocusListener(scroll));
  }

  private void arrange() {
    List<? extends Component> wanted =
        lines.values().stream().map(line -> line.editor().component()).toList();
    for (Component child : getComponents()) {
      if (!wanted.contains(child)) {
        remove(child);
      }
    }
    int index = 0;
    for (Line line : lines.values()) {
      JComponent row = line.editor().component();
      row.setVisible(line.fold() == null || line.fold().isSelected());
      if (row.getParent() == null) {
        add(row, index);
      } else {
        setComponentZOrder(row, index);
      }
      index++;
    }
    showFaults();
  }

  private void showFaults() {
    remove(reason);
    faulty = false;
    for (Line line : lines.values()) {
      line.editor().mark("");
      Optional.ofNullable(line.fold()).ifPresent(fold -> fold.setForeground(Theme.INK));
    }
    for (BadInput fault : document.faults()) {
      lineOf(fault.place())
          .filter(line -> own.test(fault.place()))
          .ifPresent(line -> mark(line, fault));
    }
    revalidate();
    repaint();
  }

  private void mark(Line line, BadInput fault) {
    line.editor().mark(fault.place());
    Optional.ofNullable(line.fold()).ifPresent(fold -> fold.setForeground(Theme.BAD));
    if (explains && !faulty) {
      reason.setText(KeyWords.fault(document.tree(), fault));
      add(reason);
    }
    faulty = true;
  }

  /** The place's own row, else the first that lies in it, else the innermost that holds it. */
  private Optional<Line> lineOf(String place) {
    List<Line> placed = lines.values().stream().filter(line -> !line.path().isEmpty()).toList();
    Optional<Line> holder =
        placed.stream()
            .filter(line -> Trees.within(place, line.path()))
            .reduce((a, b) -> b.path().length() >= a.path().length() ? b : a);
    return holder
        .filter(line -> Trees.within(line.path(), place))
        .or(
            () ->
                placed.stream()
                    .filter(line -> Trees.within(line.path(), place))
                    .filter(line -> Element.at(line.path()).index() == Element.at(place).index())
                    .findFirst())
        .or(() -> holder);
  }
}
