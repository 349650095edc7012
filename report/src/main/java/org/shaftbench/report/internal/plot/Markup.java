package org.shaftbench.report.internal.plot;

/** Keeps text from being read as HTML or XML. */
public final class Markup {
  private Markup() {}

  /** The text, safe in an element or a quoted attribute. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(allowed(letter) ? letter : 0xFFFD);
              }
            });
    return safe.toString();
  }

  private static boolean allowed(int letter) {
    if (letter < ' ') {
      return letter == '\n' || letter == '\t' || letter == '\r';
    }
    return Character.getType(letter) != Character.SURROGATE && letter != 0xFFFE && letter != 0xFFFF;
  }
}
