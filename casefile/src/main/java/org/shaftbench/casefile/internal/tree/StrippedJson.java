package org.shaftbench.casefile.internal.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * JSON text with its comments lifted out, and the quotes and spaces of word processors made plain.
 * Every character keeps its offset.
 */
public record StrippedJson(String json, List<Remark> remarks) {
  private static final String CURLY_QUOTES = "“”„";

  /** Ctrl-Z, with which Windows' copy command ends a text file. */
  private static final char END_OF_FILE = 0x1a;

  /** A comment with its marks; it trails if something stands before it on its line. */
  record Remark(int offset, String text, boolean trails) {}

  public static StrippedJson of(String text) {
    char[] json = text.toCharArray();
    List<Remark> remarks = new ArrayList<>();
    boolean lineUsed = false;
    int at = 0;
    while (at < json.length) {
      int end = commentEnd(text, at);
      if (end < 0) {
        break; // The parser names the place of a comment that is never closed.
      } else if (end > at) {
        remarks.add(new Remark(at, text.substring(at, end).replace("\r", ""), lineUsed));
        blank(json, at, end);
        at = end;
      } else if (isLineEnd(json[at])) {
        lineUsed = false;
        at++;
      } else if (isSpace(json[at])) {
        json[at++] = ' ';
      } else {
        lineUsed = true;
        at = tokenEnd(json, at);
      }
    }
    return new StrippedJson(new String(json), remarks);
  }

  private static int commentEnd(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? close : close + 2;
    }
    int end = start;
    if (text.startsWith("//", start) || text.charAt(start) == '#') {
      while (end < text.length() && !isLineEnd(text.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  /** Steps over a whole string, or else over one character. */
  private static int tokenEnd(char[] json, int start) {
    char open = json[start];
    boolean curly = CURLY_QUOTES.indexOf(open) >= 0;
    if (!curly && open != '"' && open != '\'') {
      return start + 1;
    }
    int at = start + 1;
    while (at < json.length && !isLineEnd(json[at])) {
      if (curly && (json[at] == '"' || CURLY_QUOTES.indexOf(json[at]) >= 0)) {
        json[start] = '"';
        json[at] = '"';
        return at + 1;
      }
      if (json[at] == open) {
        return at + 1;
      }
      at += json[at] == '\\' ? 2 : 1;
    }
    return at;
  }

  private static void blank(char[] json, int from, int to) {
    for (int at = from; at < to; at++) {
      json[at] = isLineEnd(json[at]) ? json[at] : ' ';
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isSpace(char c) {
    return c == END_OF_FILE
        || Character.isSpaceChar(c)
        || Character.isWhitespace(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
