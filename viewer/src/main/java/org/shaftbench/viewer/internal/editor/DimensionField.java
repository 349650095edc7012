package org.shaftbench.viewer.internal.editor;

import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.ShaftEdits;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.form.CellText;
import org.shaftbench.viewer.internal.form.Field;

/**
 * The field that opens over a dimension. Enter takes its value and Escape drops it; Tab takes it
 * and goes to the element's next dimension.
 */
@SuppressWarnings("serial")
final class DimensionField extends JTextField {
  private static final int WIDTH = 96;

  private final CaseDocument document;
  private final DrawingPane pane;
  private @Nullable Target open;
  private String shown = "";

  DimensionField(CaseDocument document, DrawingPane pane) {
    this.document = document;
    this.pane = pane;
    setName("dimension");
    setHorizontalAlignment(CENTER);
    setFocusTraversalKeysEnabled(false);
    setVisible(false);
    pane.add(this);
    addActionListener(event -> commit());
    registerKeyboardAction(event -> close(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
    registerKeyboardAction(event -> step(1), KeyStroke.getKeyStroke("TAB"), WHEN_FOCUSED);
    registerKeyboardAction(event -> step(-1), KeyStroke.getKeyStroke("shift TAB"), WHEN_FOCUSED);
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
    document.onChange(this::close);
  }

  /** Opens over a dimension, with its value selected. */
  void open(Target target) {
    Key<?> key = Objects.requireNonNull(target.key());
    open = target;
    Double x = position(target).map(Part::x).orElse(null);
    shown = CellText.text(x != null ? pane.shaft().bare(x) : key.get(document.tree()));
    setText(shown);
    selectAll();
    getAccessibleContext().setAccessibleName(key.label());
    Rectangle box = target.area().getBounds();
    int wide = Math.max(WIDTH, box.width + 16);
    int tall = getPreferredSize().height;
    setBounds(
        Math.max(0, Math.min(pane.getWidth() - wide, (int) box.getCenterX() - wide / 2)),
        Math.max(0, Math.min(pane.getHeight() - tall, (int) box.getCenterY() - tall / 2)),
        wide,
        tall);
    setVisible(true);
    requestFocusInWindow();
  }

  /** Opens over the selected element's first dimension, if it has one. */
  void openSelected() {
    if (open == null) {
      dimensions(document.selection().element()).stream().findFirst().ifPresent(this::open);
    }
  }

  /** Puts what was typed into the case, and closes. */
  void commit() {
    Target target = open;
    close();
    take(target);
  }

  private void take(@Nullable Target target) {
    Key<?> key = target == null ? null : target.key();
    String text = getText().strip();
    if (target == null || key == null || text.isEmpty() || text.equals(shown)) {
      return;
    }
    // A position that reads takes all at its x along; any other text is left for the form to
    // explain.
    Optional<Double> x =
        position(target).flatMap(part -> pane.shaft().draft().position(Node.typed(text)));
    document.edit(
        tree ->
            x.map(to -> ShaftEdits.moved(tree, target.element(), to, false))
                .orElseGet(() -> Field.of(key).written(tree, text)));
  }

  private void step(int way) {
    Target from = open;
    if (from == null) {
      return;
    }
    // It stays visible meanwhile, and so keeps the focus.
    open = null;
    take(from);
    List<Target> all = dimensions(from.element());
    int next = all.stream().map(Target::key).toList().indexOf(from.key()) + way;
    open = from;
    if (next >= 0 && next < all.size()) {
      open(all.get(next));
    } else {
      close();
    }
  }

  private void close() {
    if (open != null) {
      open = null;
      if (isFocusOwner()) {
        pane.requestFocusInWindow();
      }
      setVisible(false);
    }
  }

  private Optional<Part> position(Target target) {
    return pane.shaft().part(target.element()).filter(part -> part.at().equals(target.key()));
  }

  private List<Target> dimensions(Element element) {
    return pane.targets().stream()
        .filter(one -> one.key() != null && one.element().equals(element))
        .toList();
  }
}
