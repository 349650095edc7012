package org.shaftbench.casefile.internal.tree;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Pattern;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** Says in a designer's words what is wrong with broken JSON. */
final class JsonFaults {
  private static final int CONTEXT = 24;
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d+\\s*$");
  private static final Pattern TABLE_ROWS =
      Pattern.compile("[\\r\\n][^\\r\\n\"\\[,;\\t]*+[,;\\t]\\d");

  /** A part of the parser's message, and what it means; the first that fits is taken. */
  private static final String[][] CAUSES = {
    {"end-of-input", "the file ends too early. Close each quote, bracket and brace."},
    {"close marker", "this bracket does not match the one that is open. Check the brackets."},
    {"comment", "a comment is not closed, or a / stands alone. Put a fraction in quotes."},
    {
      "expecting comma",
      "a comma or a closing bracket is missing. Add it, or put a value that has a unit in quotes."
    },
    {"colon", "a colon is missing after a key. Write \"key\": value."},
    {"Illegal character", "this is a control character. Save the case as plain text."},
    {"CTRL-CHAR", "a string holds a line break or a tab. Close its quote."},
    {"escape", "a string holds a lone backslash. Double it, or write / in a file's path."},
    {"Non-standard token", "this is not a finite number. Give a number, or leave the key out."},
    {"Unrecognized token", "this word is not in quotes. Put names and units in double quotes."},
    {"numeric value", "this number is malformed. Write it like 1250.5 or 1.25e3."},
    {"exceeds the maximum", "a number or a key is too long. Shorten it."},
    {"field name", "a key should start here. Remove a stray comma, or put the key in quotes."},
  };

  private JsonFaults() {}

  static String place(int line, int column) {
    return "line " + line + ", column " + column;
  }

  static BadInput explain(JsonProcessingException broken, String text) {
    JsonLocation at = broken.getLocation();
    String cause = cause(String.valueOf(broken.getOriginalMessage()));
    if (text.indexOf('{') < 0 && TABLE_ROWS.matcher(text).find()) {
      cause = "a case is one object in braces. If this is a table of notches, use scf --table.";
    }
    if (at == null || at.getLineNr() < 1) {
      return new BadInput("", "The JSON is broken: {}", cause);
    }
    int offset = (int) Math.max(0, Math.min(text.length(), at.getCharOffset()));
    String before = text.substring(Math.max(0, offset - CONTEXT), offset);
    if (COMMA_IN_NUMBER.matcher(before).find()) {
      cause += " A number takes a decimal point and no commas.";
    }
    String after = text.substring(offset, Math.min(text.length(), offset + CONTEXT / 2));
    return new BadInput(
        place(at.getLineNr(), Math.max(1, at.getColumnNr())),
        "the JSON is broken near `{}`: {}",
        Names.shortened((before + after).strip().replaceAll("\\s+", " ")),
        cause);
  }

  private static String cause(String message) {
    for (String[] cause : CAUSES) {
      if (message.contains(cause[0])) {
        return cause[1];
      }
    }
    return "a value should start here. Give a number, a string in quotes, an object or a list.";
  }
}
