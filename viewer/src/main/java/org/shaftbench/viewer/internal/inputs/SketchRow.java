package org.shaftbench.viewer.internal.inputs;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.ShaftNotchDraft;
import org.shaftbench.viewer.internal.kit.Theme;

/** The row that sketches a shaft's step or feature from its inputs. */
record SketchRow(Element element) implements Row {
  private static final int HEIGHT = 190;

  @Override
  public String path() {
    return "";
  }

  @Override
  public String id() {
    return "sketch|" + element;
  }

  @Override
  public Editor create(CaseDocument document) {
    NotchPicture picture = new NotchPicture(element.path());
    picture.setPreferredSize(new Dimension(0, HEIGHT));
    picture.setBorder(BorderFactory.createLineBorder(Theme.RULE));
    return new Editor() {
      @Override
      public JComponent component() {
        return picture;
      }

      @Override
      public void refresh() {
        ShaftNotchDraft.of(document.tree(), element)
            .ifPresentOrElse(
                notch -> picture.show(notch, document.units()),
                () -> picture.clear("No sketch of these sizes"));
      }

      @Override
      public void mark(String place) {
        // It has no place, so no fault is its own.
      }
    };
  }
}
