package org.shaftbench.viewer.internal.form;

import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;

/**
 * A value as one line of text, and back. A range reads "1 to 5" or "3 ± 2", a history's column "2 ×
 * [name]", and a tolerance as on a drawing.
 */
public final class CellText {
  private static final Pattern COLUMN =
      Pattern.compile("(?:([-+.\\deE]+) ?[×x*] ?)?\\[(\\p{L}.*)]");
  private static final Pattern RANGE = Pattern.compile("(.+?) to (.+)");
  private static final Pattern AROUND = Pattern.compile("(.*?)(?:±|\\+/?-)(.+)");

  /** A longer number was computed, by a change of units perhaps; the case keeps all its digits. */
  private static final int TYPED_DIGITS = 10;

  private static final int SHOWN_DIGITS = 6;

  private CellText() {}

  /** Empty where there is no value. */
  public static String text(@Nullable Node node) {
    if (node instanceof Node.Members object) {
      return joined(object.without(Names.NOTE));
    }
    if (node instanceof Node.Numeral number
        && number.literal().replaceAll("\\D", "").length() > TYPED_DIGITS) {
      return Numbers.significant(Double.parseDouble(number.literal()), SHOWN_DIGITS);
    }
    return node == null || node instanceof Node.Null ? "" : node.display();
  }

  private static String joined(Node.Members object) {
    Function<String, String> part = key -> text(object.get(key));
    return switch (String.join(" ", new TreeSet<>(object.members().keySet()))) {
      case "max min" -> part.apply("min") + " to " + part.apply("max");
      case "amplitude mean" -> part.apply("mean") + " ± " + part.apply("amplitude");
      case "amplitude" -> "± " + part.apply("amplitude");
      case "column" -> "[" + part.apply("column") + "]";
      case "column times" -> part.apply("times") + " × [" + part.apply("column") + "]";
      case "nominal tolerance" -> part.apply("nominal") + " ±" + part.apply("tolerance");
      case "minus nominal plus" ->
          (part.apply("nominal") + " +" + part.apply("plus") + "/-" + part.apply("minus"))
              .replace("--", "+")
              .replace("+-", "-");
      default -> object.display();
    };
  }

  /** A load, which may also be a mean with an amplitude, or follow a column. */
  static Node load(String text) {
    Matcher column = COLUMN.matcher(text.strip());
    if (column.matches()) {
      Node.Members load = Node.EMPTY.with("column", Node.of(column.group(2)));
      return column.group(1) == null ? load : load.with("times", Node.typed(column.group(1)));
    }
    Matcher around = AROUND.matcher(text);
    if (!around.matches()) {
      return node(text);
    }
    Node.Members mean =
        around.group(1).isBlank()
            ? Node.EMPTY
            : Node.EMPTY.with("mean", Node.typed(around.group(1)));
    return mean.with("amplitude", Node.typed(around.group(2)));
  }

  static Node node(String text) {
    String bare = text.strip();
    if (bare.startsWith("{")) {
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
