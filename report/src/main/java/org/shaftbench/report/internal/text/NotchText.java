package org.shaftbench.report.internal.text;

import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.content.NotchWords;

/** A notch in the words of a drawing. */
public final class NotchText {
  private NotchText() {}

  /** One line. */
  public static String describe(TextPage page, Notch notch) {
    return NotchWords.describe(page.units(), notch);
  }
}
