package org.shaftbench.viewer.internal.form;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.SwingUtilities;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;

/** Rows that edit the case. They follow its shape, and a fault is explained under its own row. */
@SuppressWarnings("serial")
public final class Form extends Stack {
  private final CaseDocument document;
  private final Function<Document, List<Row>> layout;
  private final Paragraph reason = new Paragraph("", Theme.small(), Theme.BAD);
  private Map<String, Line> lines = Map.of();

  private record Line(String path, Row.Editor editor) {}

  /** Takes the rows that a tree calls for. Put it in a scroll pane. */
  public Form(CaseDocument document, Function<Document, List<Row>> layout) {
    super(4);
    this.document = document;
    this.layout = layout;
    reason.setName("reason");
    setBorder(BorderFactory.createEmptyBorder(8, 10, 10, 10));
    document.onChange(this::refresh);
    document.onFault(this::showFault);
    refresh();
  }

  /** Whether the document's fault is marked on this form. */
  public boolean showsFault() {
    return reason.getParent() != null;
  }

  private void refresh() {
    Map<String, Line> next = new LinkedHashMap<>();
    for (Row row : layout.apply(document.tree())) {
      Line kept = lines.get(row.id());
      next.put(row.id(), kept != null ? kept : new Line(row.path(), row.create(document)));
    }
    boolean same = List.copyOf(next.keySet()).equals(List.copyOf(lines.keySet()));
    lines = next;
    if (!same) {
      arrange();
    }
    next.values().forEach(line -> line.editor().refresh());
  }

  private void arrange() {
    List<? extends Component> wanted =
        lines.values().stream().map(line -> line.editor().component()).toList();
    for (Component child : getComponents()) {
      if (!wanted.contains(child)) {
        remove(child);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      if (wanted.get(i).getParent() == null) {
        add(wanted.get(i), i);
      }
    }
    showFault();
  }

  private void showFault() {
    remove(reason);
    lines.values().forEach(line -> line.editor().mark(""));
    document.fault().ifPresent(fault -> lineOf(fault.place()).ifPresent(l -> explain(l, fault)));
    revalidate();
    repaint();
  }

  private void explain(Line line, BadInput fault) {
    line.editor().mark(fault.place());
    boolean exact =
        Trees.within(fault.place(), line.path()) && Trees.within(line.path(), fault.place());
    boolean continues = exact && Character.isLowerCase(fault.problem().charAt(0));
    reason.setText(continues ? "This " + fault.problem() : fault.getMessage());
    add(reason, getComponentZOrder(line.editor().component()) + 1);
    SwingUtilities.invokeLater(() -> reason.scrollRectToVisible(new Rectangle(reason.getSize())));
  }

  /** The innermost row that holds the place, or else the first that lies in it. */
  private Optional<Line> lineOf(String place) {
    List<Line> placed = lines.values().stream().filter(line -> !line.path().isEmpty()).toList();
    return placed.stream()
        .filter(line -> Trees.within(place, line.path()))
        .reduce((a, b) -> b.path().length() >= a.path().length() ? b : a)
        .or(() -> placed.stream().filter(line -> Trees.within(line.path(), place)).findFirst());
  }
}
