package org.shaftbench.casefile.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.model.internal.Numbers;

/** An immutable JSON value, spelt as the user wrote it. */
public sealed interface Node {
  /** The object without members. */
  Members EMPTY = new Members(Map.of());

  /** A number, to 12 digits: enough for any drawing, and free of the noise of changing units. */
  static Node of(double number) {
    return new Numeral(Numbers.significant(number, 12));
  }

  /** A string. */
  static Node of(String text) {
    return new Text(text);
  }

  /** True or false. */
  static Node of(boolean flag) {
    return new Flag(flag);
  }

  /** A list. */
  static Node of(List<? extends Node> items) {
    return new Items(List.copyOf(items));
  }

  /** What a user typed in a field, a cell or a flag: a JSON number, true or false, else text. */
  static Node typed(String text) {
    String bare = text.strip();
    if (bare.equalsIgnoreCase("true") || bare.equalsIgnoreCase("false")) {
      return new Flag(bare.equalsIgnoreCase("true"));
    }
    return NumberText.isJson(bare) ? new Numeral(bare) : new Text(bare);
  }

  /** A plain value as a field would show it, without quotes; an object or a list as JSON. */
  String display();

  /** An object. Keys keep their order and spelling, and match in any letter case. */
  record Members(Map<String, Node> members) implements Node {
    /** Keeps a copy. */
    public Members {
      members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    /** The member's value; null if it is absent or JSON's null. */
    public @Nullable Node get(String key) {
      Node value = members.get(spelling(key));
      return value instanceof Null ? null : value;
    }

    /** With the member set, in its old place and spelling if it had one. */
    public Members with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(members);
      changed.put(spelling(key), value);
      return new Members(changed);
    }

    /** Without the member. */
    public Members without(String key) {
      Map<String, Node> changed = new LinkedHashMap<>(members);
      changed.remove(spelling(key));
      return new Members(changed);
    }

    @Override
    public String display() {
      return JsonText.oneLine(this);
    }

    private String spelling(String key) {
      if (!members.containsKey(key)) {
        for (String written : members.keySet()) {
          if (Names.same(written, key)) {
            return written;
          }
        }
      }
      return key;
    }
  }

  /** A list. */
  record Items(List<Node> items) implements Node {
    /** Keeps a copy. */
    public Items {
      items = List.copyOf(items);
    }

    @Override
    public String display() {
      return JsonText.oneLine(this);
    }

    /** With the item replaced, or added if the index is the list's size. */
    public Items with(int index, Node item) {
      List<Node> changed = new ArrayList<>(items);
      if (index == items.size()) {
        changed.add(item);
      } else {
        changed.set(index, item);
      }
      return new Items(changed);
    }

    /** Without the item; those after it move up. */
    public Items without(int index) {
      List<Node> changed = new ArrayList<>(items);
      changed.remove(index);
      return new Items(changed);
    }
  }

  /** A string. */
  record Text(String text) implements Node {
    @Override
    public String display() {
      return text;
    }
  }

  /** A number, with the digits that were written. */
  record Numeral(String literal) implements Node {
    @Override
    public String display() {
      return literal;
    }
  }

  /** True or false. */
  record Flag(boolean value) implements Node {
    @Override
    public String display() {
      return Boolean.toString(value);
    }
  }

  /** JSON's null, which readers take as a value left out. */
  record Null() implements Node {
    @Override
    public String display() {
      return "null";
    }
  }
}
