package org.shaftbench.viewer.internal.form;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A row that shows no value of the case. */
public record Fixed(String id, Function<CaseDocument, JComponent> make) implements Row {
  /** The heading of a group of rows. */
  public static Fixed heading(String text) {
    return new Fixed("heading|" + text, document -> Widgets.heading(text));
  }

  /** A few words of help. */
  public static Fixed hint(String text) {
    return new Fixed("hint|" + text, document -> new Paragraph(text, Theme.small(), Theme.MUTED));
  }

  /** A button that edits the case. */
  public static Row button(String text, String tip, UnaryOperator<Document> change) {
    return new Push(text, tip, "", change);
  }

  @Override
  public String path() {
    return "";
  }

  @Override
  public Editor create(CaseDocument document) {
    return new Still(make.apply(document));
  }

  record Still(JComponent component) implements Editor {
    @Override
    public void refresh() {
      // It shows no value.
    }

    @Override
    public void mark(String place) {
      // It has no place, so no fault is its own.
    }
  }
}
