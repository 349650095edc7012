package org.shaftbench.viewer.internal.window;

import java.awt.Font;
import java.awt.Window;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.InputException;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Theme;

/** Edits the case as text: with its comments and its own spellings. */
final class TextDialog {
  private TextDialog() {}

  static void open(Window owner, CaseDocument document) {
    JTextArea text = new JTextArea(document.tree().text(), 28, 84);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, Theme.font().getSize()));
    JScrollPane pane = new JScrollPane(text);
    while (JOptionPane.showConfirmDialog(
            owner,
            pane,
            "The case as text",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      try {
        Document typed = Source.object(Document.parse(text.getText()));
        document.edit(tree -> new Document(typed.root(), typed.comments(), tree.folder()));
        return;
      } catch (InputException fault) {
        Faults.tell(owner, "The text could not be read", fault);
      }
    }
  }
}
