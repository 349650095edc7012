package org.shaftbench.report.internal.block;

/**
 * An entry of a table or a list.
 *
 * @param aside a remark in smaller type, beside the text or under it
 * @param tone of the aside if there is one, else of the text
 * @param tip what the window says under the mouse; never the only place of a fact
 */
public record Phrase(String text, String aside, Tone tone, boolean strong, String tip) {
  /** A cell as it is, and anything else as plain text. */
  public static Phrase of(Object content) {
    return content instanceof Phrase cell
        ? cell
        : new Phrase(content.toString(), "", Tone.PLAIN, false, "");
  }

  /** The same with a remark. */
  public Phrase aside(String remark) {
    return new Phrase(text, remark, tone, strong, tip);
  }

  /** The same in a tone. */
  public Phrase tone(Tone other) {
    return new Phrase(text, aside, other, strong, tip);
  }

  /** The same in bold, or not. */
  public Phrase strong(boolean bold) {
    return new Phrase(text, aside, tone, bold, tip);
  }

  /** The same with a tip. */
  public Phrase tip(String words) {
    return new Phrase(text, aside, tone, strong, words);
  }

  /** The text and its remark in one line. */
  public String joined() {
    return aside.isEmpty() ? text : text + ", " + aside;
  }

  @Override
  public String toString() {
    return text;
  }
}
