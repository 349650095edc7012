package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.viewer.internal.document.CaseDocument;

/** The description of a line of a {@link Form}. */
public interface Row {
  /** The row of a key that is named by its path: a box to tick, a list or a field. */
  static Row of(Key<?> key) {
    if (Word.FLAG.equals(key.kind()) && key.fallback() instanceof Boolean usual) {
      return Tick.of(key, usual);
    }
    return key.options().isEmpty() ? Field.of(key) : Choice.of(key);
  }

  /** The rows of these keys of one object. */
  static List<Row> in(Key<?> parent, Key<?>... keys) {
    return Stream.of(keys).map(key -> of(key.in(parent))).toList();
  }

  /** The place in the case that it edits; empty if none. */
  String path();

  /** Rows with one id are one row, which keeps its component and so the keyboard's focus. */
  String id();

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

    /** Gives the keyboard to the control of a place. */
    default void focus(String place) {
      component().transferFocus();
    }
  }
}
