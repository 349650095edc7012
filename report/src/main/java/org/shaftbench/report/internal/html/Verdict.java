package org.shaftbench.report.internal.html;

/** How a result stands, in a word and a sign as well as a colour. */
public enum Verdict {
  PASSED("pass", "✓"),
  FAILED("fail", "✗"),
  /** The result stands, but not without a second look. */
  CAUTION("caution", "!"),
  /** There was no requirement to meet. */
  NEUTRAL("neutral", "");

  private final String style;
  private final String sign;

  Verdict(String style, String sign) {
    this.style = style;
    this.sign = sign;
  }

  /** Passed or failed. */
  public static Verdict of(boolean passed) {
    return passed ? PASSED : FAILED;
  }

  /** A few words in this verdict's colour, for a table's cell. */
  public Html badge(String words) {
    return Html.tag("span.badge." + style, signed(words));
  }

  /** The same for words that may need more than a line. */
  Html phrase(String words) {
    return Html.tag("span.badge.free." + style, signed(words));
  }

  /** The box that opens a report. */
  Html box(String headline, Object... details) {
    return Html.tag(
        "div.verdict." + style, Html.tag("p.headline", signed(headline)), Html.of(details));
  }

  private String signed(String words) {
    return sign.isEmpty() ? words : sign + " " + words;
  }
}
