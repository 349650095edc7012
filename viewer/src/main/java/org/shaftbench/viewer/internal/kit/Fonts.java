package org.shaftbench.viewer.internal.kit;

import java.awt.Font;
import java.util.Locale;
import javax.swing.text.StyleContext;

/** Chooses the window's font. */
final class Fonts {
  private Fonts() {}

  /**
   * The system's font at a size, except that the wide fallback of a bare Linux desktop gives way to
   * a narrower family if there is one. Missing symbols come from the system's other fonts.
   */
  static Font compact(Font system, int size) {
    String family = system.getFamily(Locale.ROOT);
    if (family.equals(Font.SANS_SERIF) || family.startsWith("DejaVu")) {
      String narrower = "Liberation Sans";
      if (new Font(narrower, Font.PLAIN, size).getFamily(Locale.ROOT).equals(narrower)) {
        family = narrower;
      }
    }
    return StyleContext.getDefaultStyleContext().getFont(family, Font.PLAIN, size);
  }
}
