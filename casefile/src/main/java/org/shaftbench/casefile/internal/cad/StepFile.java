package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** The instances of a STEP file (ISO 10303-21). Each is parsed when it is first asked for. */
final class StepFile {
  private static final int MAX_NESTING = 16;

  /** A reference to an instance. */
  record Reference(long id) {}

  private final String text;
  private final Map<Long, Integer> starts = new LinkedHashMap<>();
  private final Map<Long, StepEntity> parsed = new HashMap<>();
  private int at;
  private int values;

  /** Finds where each instance starts. Refuses a file that breaks off. */
  StepFile(String text) {
    this.text = text;
    while (true) {
      if (peek() == '#') {
        long id = id();
        expect('=');
        if (starts.put(id, at) != null) {
          throw fault(at, "defines #" + id + " a second time");
        }
        count();
      } else if (text.regionMatches(true, at, "END-ISO-10303-21", 0, 16)) {
        return;
      }
      for (char c = peek(); c != ';'; c = peek()) {
        if (c == '\'') {
          string();
        } else {
          at++;
        }
      }
      at++;
    }
  }

  /** The instances whose type, or first type of several, ends in one of these names. */
  List<StepEntity> all(String... endings) {
    List<StepEntity> found = new ArrayList<>();
    starts.forEach(
        (id, start) -> {
          at = start;
          String type = peek() == '(' ? "" : word();
          if (Stream.of(endings).anyMatch(type::endsWith)) {
            found.add(get(id, start));
          }
        });
    return found;
  }

  /** The instance that another, which starts at an offset, refers to. */
  StepEntity get(long id, int referrer) {
    StepEntity known = parsed.get(id);
    if (known != null) {
      return known;
    }
    Integer start = starts.get(id);
    if (start == null) {
      throw fault(referrer, "refers to #" + id + ", which the file does not hold");
    }
    at = start;
    Map<String, List<Object>> parts = new LinkedHashMap<>();
    boolean complex = peek() == '(';
    at += complex ? 1 : 0;
    do {
      parts.put(word(), list(0));
    } while (complex && peek() != ')');
    StepEntity entity = new StepEntity(this, start, parts);
    parsed.put(id, entity);
    return entity;
  }

  BadInput fault(int offset, String problem) {
    long line = Math.max(1, text.substring(0, Math.min(text.length(), offset + 1)).lines().count());
    return new BadInput("line " + line, "{}. Export or copy the STEP file again.", problem);
  }

  private List<Object> list(int depth) {
    if (depth > MAX_NESTING) {
      throw fault(at, "nests its lists too deep");
    }
    expect('(');
    List<Object> items = new ArrayList<>();
    while (peek() != ')') {
      if (!items.isEmpty()) {
        expect(',');
      }
      items.add(value(depth));
      count();
    }
    at++;
    return items;
  }

  /** A list, a reference, a number, or text; a typed value stands for its content. */
  private Object value(int depth) {
    char first = peek();
    if (first == '(') {
      return list(depth + 1);
    }
    if (first == '#') {
      return new Reference(id());
    }
    if (first == '\'') {
      return string();
    }
    String word = word();
    if (peek() == '(') {
      List<Object> content = list(depth + 1);
      return content.size() == 1 ? content.get(0) : content;
    }
    if (!Character.isDigit(first) && first != '-' && first != '+') {
      return word;
    }
    try {
      return Double.valueOf(word);
    } catch (NumberFormatException notNumber) {
      throw fault(at, "has " + Names.quoted(word) + " where a number belongs");
    }
  }

  /** A name, a number or an enumeration. A line may break anywhere in it. */
  private String word() {
    StringBuilder word = new StringBuilder();
    for (char c = peek(); "(),;=#'".indexOf(c) < 0; c = peek()) {
      word.append(Character.toUpperCase(c));
      at++;
    }
    if (word.length() == 0) {
      throw fault(
          at, "has " + Names.quoted(String.valueOf(peek())) + " where a name or a value belongs");
    }
    return word.toString();
  }

  private long id() {
    at++;
    String digits = word();
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException notNumber) {
      throw fault(at, "has " + Names.quoted(digits) + " where an instance's number belongs");
    }
  }

  private String string() {
    int start = at;
    do {
      at = past("'", at + 1);
    } while (text.startsWith("'", at));
    return text.substring(start + 1, at - 1).replace("''", "'");
  }

  private void expect(char wanted) {
    if (peek() != wanted) {
      throw fault(
          at, "has " + Names.quoted(String.valueOf(peek())) + " where \"" + wanted + "\" belongs");
    }
    at++;
  }

  /** The next character that is neither a space nor in a comment. */
  private char peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '/' && text.startsWith("/*", at)) {
        at = past("*/", at + 2);
      } else if (c <= ' ') {
        at++;
      } else {
        return c;
      }
    }
    throw fault(at, "ends the file before END-ISO-10303-21");
  }

  private int past(String mark, int from) {
    int found = text.indexOf(mark, from);
    if (found < 0) {
      throw fault(from - 1, "opens a text or a comment that never closes");
    }
    return found + mark.length();
  }

  private void count() {
    if (++values > CadLimits.VALUES) {
      throw new BadInput(
          "", "The file passes the limit of {} values. Export the shaft alone.", CadLimits.VALUES);
    }
  }
}
