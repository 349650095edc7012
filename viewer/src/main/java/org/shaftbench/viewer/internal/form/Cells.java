package org.shaftbench.viewer.internal.form;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.input.Document;
import org.shaftbench.design.internal.input.Node;
import org.shaftbench.model.internal.BadInput;

/** A value as one line of text, and back. A range reads "1 to 5", and other objects as JSON. */
final class Cells {
  private static final Pattern RANGE = Pattern.compile("(.+?) to (.+)");

  private Cells() {}

  static String text(@Nullable Node node) {
    if (node instanceof Node.Members object
        && object.members().keySet().equals(Set.of("min", "max"))) {
      return text(object.get("min")) + " to " + text(object.get("max"));
    }
    return node == null || node instanceof Node.Null ? "" : node.display();
  }

  static Node node(String text) {
    String bare = text.strip();
    if (bare.startsWith("{") || bare.startsWith("[")) {
      try {
        return Document.parse(bare).root();
      } catch (BadInput unfinished) {
        return Node.of(bare);
      }
    }
    Matcher range = RANGE.matcher(bare);
    return range.matches()
        ? Node.EMPTY.with("min", Node.typed(range.group(1))).with("max", Node.typed(range.group(2)))
        : Node.typed(bare);
  }
}
