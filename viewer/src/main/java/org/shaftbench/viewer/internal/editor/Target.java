package org.shaftbench.viewer.internal.editor;

import java.awt.Cursor;
import java.awt.Shape;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.viewer.internal.document.Element;

/**
 * A piece of the drawing that answers to the mouse.
 *
 * @param key the dimension that it shows, by its path in the case
 */
record Target(Element element, Shape area, Grip grip, @Nullable Key<?> key) {
  /** What a drag of it changes, with the pointer and the words that say so. */
  enum Grip {
    NONE(Cursor.DEFAULT_CURSOR, "Click to select, right-click to insert, split or delete"),
    VALUE(Cursor.TEXT_CURSOR, "Click and type"),
    STEP(Cursor.E_RESIZE_CURSOR, "Drag to move it; with Shift it pushes the rest along"),
    LEFT_END(Cursor.W_RESIZE_CURSOR, "Drag to change its length"),
    RIGHT_END(Cursor.E_RESIZE_CURSOR, "Drag to change its length"),
    DIAMETER(Cursor.N_RESIZE_CURSOR, "Drag to change its diameter"),
    POSITION(Cursor.MOVE_CURSOR, "Drag to move it with all at its x; with Shift, alone");

    final int cursor;
    final String hint;

    Grip(int cursor, String hint) {
      this.cursor = cursor;
      this.hint = hint;
    }
  }
}
