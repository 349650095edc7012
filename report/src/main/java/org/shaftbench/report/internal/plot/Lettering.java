package org.shaftbench.report.internal.plot;

import java.awt.Color;

/**
 * How text is set. Widths are those of Helvetica and its metric twins, so that layout needs no font
 * on the machine and is the same everywhere.
 *
 * @param upright whether it reads from bottom to top
 * @param halo whether a white rim keeps it legible over lines and colours
 */
public record Lettering(
    double size, Color colour, Anchor anchor, boolean bold, boolean upright, boolean halo) {
  /** The text of labels and legends. */
  public static final Lettering NORMAL =
      new Lettering(11, Palette.INK, Anchor.START, false, false, false);

  /** The text of ticks and notes. */
  public static final Lettering SMALL = NORMAL.sized(10);

  /** The baseline lies this share of the size under the middle of a line. */
  static final double BASELINE = 0.35;

  private static final double BOLD_WIDENING = 1.08;

  /** Which point of the text lies at its x. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The same in another size. */
  public Lettering sized(double other) {
    return new Lettering(other, colour, anchor, bold, upright, halo);
  }

  /** The same in another colour. */
  public Lettering in(Color other) {
    return new Lettering(size, other, anchor, bold, upright, halo);
  }

  /** The same, centred on its x. */
  public Lettering centred() {
    return new Lettering(size, colour, Anchor.MIDDLE, bold, upright, halo);
  }

  /** The same, ending at its x. */
  public Lettering ending() {
    return new Lettering(size, colour, Anchor.END, bold, upright, halo);
  }

  /** The same in bold. */
  public Lettering strong() {
    return new Lettering(size, colour, anchor, true, upright, halo);
  }

  /** The same, reading from bottom to top. */
  public Lettering turned() {
    return new Lettering(size, colour, anchor, bold, true, halo);
  }

  /** The same with a white rim. */
  public Lettering haloed() {
    return new Lettering(size, colour, anchor, bold, upright, true);
  }

  /** The width of a text, a little on the generous side. */
  public double width(String text) {
    return text.codePoints().mapToDouble(Lettering::ems).sum() * size * (bold ? BOLD_WIDENING : 1);
  }

  /** The text, shortened with an ellipsis if it is wider than the room. */
  public String fit(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    double used = width("…");
    int end = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next));
      if (used > room) {
        break;
      }
      end = next;
    }
    return text.substring(0, end) + "…";
  }

  /** How far before its x a text of this width starts. */
  double lead(double width) {
    return anchor == Anchor.START ? 0 : anchor == Anchor.END ? width : width / 2;
  }

  private static double ems(int letter) {
    if (" !,./:;'|[]\\Iijlft·".indexOf(letter) >= 0) {
      return 0.28;
    }
    if ("()-r*\"°²³{}".indexOf(letter) >= 0) {
      return 0.36;
    }
    if ("mwMW%@…—Ø".indexOf(letter) >= 0 || letter >= 0x2E80) {
      return letter == 'w' || letter == 'Ø' ? 0.78 : 1;
    }
    if (Character.isUpperCase(letter)) {
      return 0.73;
    }
    return letter < 0x80 && Character.isLetterOrDigit(letter) ? 0.56 : 0.62;
  }
}
