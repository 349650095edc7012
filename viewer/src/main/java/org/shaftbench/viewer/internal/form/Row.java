package org.shaftbench.viewer.internal.form;

import javax.swing.JComponent;
import org.shaftbench.viewer.internal.document.CaseDocument;

/** The description of a line of a {@link Form}. */
public interface Row {
  /** The place in the case that it edits; empty if none. */
  String path();

  /** Rows with one key are one row, which keeps its component and so the keyboard's focus. */
  String key();

  /** Makes its component. */
  Editor create(CaseDocument document);

  /** A row on the screen. */
  interface Editor {
    /** The component. */
    JComponent component();

    /** Shows what the document holds now. */
    void refresh();

    /** Marks the row as the place of a fault, or clears the mark if the place is empty. */
    void mark(String place);
  }
}
