package org.shaftbench.viewer.internal.form;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.BiFunction;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.CaseDocument.Gesture;

/** Writes each keystroke of a text component into the case, so that the two never differ. */
final class Typing extends DocumentFilter {
  private final JTextComponent input;
  private final Runnable write;

  /** Set while one of the text and the case is being made to follow the other. */
  private boolean syncing;

  Typing(
      JTextComponent input,
      String path,
      CaseDocument document,
      BiFunction<Document, String, Document> written) {
    this.input = input;
    write =
        () ->
            document.revise(new Gesture(path, true), tree -> written.apply(tree, input.getText()));
    ((AbstractDocument) input.getDocument()).setDocumentFilter(this);
    input.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            document.endGesture();
          }
        });
  }

  /** Shows the case's text, unless that is just being typed. */
  void show(String text) {
    if (!syncing && !text.equals(input.getText())) {
      syncing = true;
      input.setText(text);
      input.setCaretPosition(0);
      if (input.isFocusOwner()) {
        input.selectAll();
      }
      syncing = false;
    }
  }

  @Override
  public void insertString(FilterBypass to, int offset, String text, AttributeSet style)
      throws BadLocationException {
    replace(to, offset, 0, text, style);
  }

  @Override
  public void remove(FilterBypass to, int offset, int length) throws BadLocationException {
    to.remove(offset, length);
    typed();
  }

  /** One edit, so that the case never sees the blank between the old text and the new. */
  @Override
  public void replace(FilterBypass to, int offset, int length, String text, AttributeSet style)
      throws BadLocationException {
    to.replace(offset, length, text, style);
    typed();
  }

  private void typed() {
    if (!syncing) {
      syncing = true;
      try {
        write.run();
      } finally {
        syncing = false;
      }
    }
  }
}
