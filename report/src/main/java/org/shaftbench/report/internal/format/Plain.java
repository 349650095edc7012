package org.shaftbench.report.internal.format;

/** Makes users' text safe to print: nothing in it can steer a terminal or break a line. */
public final class Plain {
  private Plain() {}

  /** White space becomes a blank; other control characters are spelt out by their code. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' || c == '\t') {
        safe.append(' ');
      } else if (isControl(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Also counts line separators and the marks that reverse the direction of writing. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** The columns that the text fills: accents take none, East Asian characters two. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < 0x300) {
        width++;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        width += (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) ? 2 : 1;
      }
    }
    return width;
  }
}
