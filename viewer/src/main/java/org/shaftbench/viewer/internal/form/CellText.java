package org.shaftbench.viewer.internal.form;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.shaft.Side;

/**
 * A value as one line of text, and back. A range reads "1 to 5", a history's column "2 × [name]", a
 * position "20 in journal", and other objects as JSON.
 */
public final class CellText {
  private static final Pattern COLUMN =
      Pattern.compile("(?:([-+.\\deE]+) ?[×x*] ?)?\\[(\\p{L}.*)]");
  private static final Pattern RANGE = Pattern.compile("(.+?) to (.+)");

  private static final Pattern POSITION =
      Pattern.compile("(.+?)( from right)? in (?!in |from right in )(.+)");

  /** A longer number was computed, by a change of units perhaps; the case keeps all its digits. */
  private static final int TYPED_DIGITS = 10;

  private static final int SHOWN_DIGITS = 6;

  private CellText() {}

  public static String text(@Nullable Node node) {
    if (node instanceof Node.Members object
        && object.members().keySet().equals(Set.of("min", "max"))) {
      return text(object.get("min")) + " to " + text(object.get("max"));
    }
    if (node instanceof Node.Members load
        && load.get("column") instanceof Node.Text column
        && Set.of("column", "times").containsAll(load.members().keySet())) {
      return (load.get("times") == null ? "" : text(load.get("times")) + " × ")
          + "["
          + column.text()
          + "]";
    }
    if (node instanceof Node.Members object && isPosition(object)) {
      return inSegment(object);
    }
    if (node instanceof Node.Flag flag) {
      return flag.value() ? "yes" : "no";
    }
    if (node instanceof Node.Numeral number
        && number.literal().replaceAll("\\D", "").length() > TYPED_DIGITS) {
      return Numbers.significant(Double.parseDouble(number.literal()), SHOWN_DIGITS);
    }
    return node == null || node instanceof Node.Null ? "" : node.display();
  }

  private static boolean isPosition(Node.Members object) {
    return object.get(PositionKeys.SEGMENT.name()) != null
        && PositionKeys.GROUP.names().containsAll(object.members().keySet());
  }

  private static String inSegment(Node.Members position) {
    String offset = text(position.get(PositionKeys.OFFSET.name()));
    boolean right =
        Names.same(text(position.get(PositionKeys.FROM.name())), Word.spelling(Side.RIGHT));
    return (offset.isEmpty() ? "0" : offset)
        + (right ? " from right in " : " in ")
        + text(position.get(PositionKeys.SEGMENT.name()));
  }

  /** The value of a position, which may lie in a segment. */
  static Node position(String text) {
    Matcher parts = POSITION.matcher(text.strip());
    if (!parts.matches() || text.strip().startsWith("{")) {
      return node(text);
    }
    Node.Members position =
        Node.EMPTY
            .with(PositionKeys.SEGMENT.name(), Node.typed(parts.group(3)))
            .with(PositionKeys.OFFSET.name(), Node.typed(parts.group(1)));
    return parts.group(2) == null
        ? position
        : position.with(PositionKeys.FROM.name(), Node.of(Word.spelling(Side.RIGHT)));
  }

  static Node node(String text) {
    String bare = text.strip();
    Matcher column = COLUMN.matcher(bare);
    if (column.matches()) {
      Node.Members load = Node.EMPTY.with("column", Node.of(column.group(2)));
      return column.group(1) == null ? load : load.with("times", Node.typed(column.group(1)));
    }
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
