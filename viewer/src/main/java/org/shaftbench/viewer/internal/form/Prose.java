package org.shaftbench.viewer.internal.form;

import java.awt.KeyboardFocusManager;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Theme;

/** A row for text of several lines. A list of paragraphs is shown as its lines. */
public record Prose(Key<?> key) implements Row {
  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return "prose|" + key;
  }

  @Override
  public Editor create(CaseDocument document) {
    return new Area(key, document, new JTextArea(4, 1));
  }

  private static final class Area extends Labelled {
    private final Key<?> key;
    private final CaseDocument document;
    private final Typing typing;

    Area(Key<?> key, CaseDocument document, JTextArea text) {
      super(key, key.name(), text);
      this.key = key;
      this.document = document;
      stacked();
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      text.setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createLineBorder(Theme.RULE),
              BorderFactory.createEmptyBorder(3, 6, 3, 6)));
      // Null gives Tab back to the form.
      text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
      text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
      typing = new Typing(text, key.name(), document, Field.of(key.ifBlank(""))::written);
    }

    @Override
    public void refresh() {
      Node node = key.get(document.tree());
      typing.show(
          node instanceof Node.Items list
              ? list.items().stream().map(Node::display).collect(Collectors.joining("\n"))
              : CellText.text(node));
    }
  }
}
