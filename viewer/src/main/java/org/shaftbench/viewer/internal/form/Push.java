package org.shaftbench.viewer.internal.form;

import java.awt.FlowLayout;
import java.util.function.UnaryOperator;
import javax.swing.JPanel;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * A row with a button that edits the case.
 *
 * @param about the path of what it edits, which tells it from its like
 */
public record Push(String text, String tip, String about, UnaryOperator<Document> change)
    implements Row {
  @Override
  public String path() {
    return "";
  }

  @Override
  public String id() {
    return "button|" + text + "|" + about;
  }

  @Override
  public Editor create(CaseDocument document) {
    JPanel panel = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
    panel.add(Widgets.button(text, tip, () -> document.edit(change)));
    return new Fixed.Still(panel);
  }
}
