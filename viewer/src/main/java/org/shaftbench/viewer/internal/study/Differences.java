package org.shaftbench.viewer.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.CellText;

/** How one design differs from another, in a line. */
final class Differences {
  private static final int MOST_LISTED = 4;

  private Differences() {}

  /** The values of a design that the other does not have; empty if the two are the same. */
  static String of(Document design, Document other) {
    String title = Trees.text(design, "title");
    if (Trees.isShaft(design) != Trees.isShaft(other)
        || !title.equals(Trees.text(other, "title"))) {
      return title.isEmpty() ? "Another case" : title;
    }
    if (Trees.units(design) != Trees.units(other)) {
      return "In " + Trees.units(design) + " units";
    }
    List<String> paths = new ArrayList<>();
    collect("", design.root(), other.root(), paths);
    String listed =
        paths.stream()
            .limit(MOST_LISTED)
            .map(path -> KeyWords.place(design, path) + " = " + words(design, path))
            .collect(Collectors.joining("; "));
    return paths.size() > MOST_LISTED
        ? listed + "; and " + (paths.size() - MOST_LISTED) + " more"
        : listed;
  }

  private static String words(Document design, String path) {
    Node node = design.get(path);
    String text = CellText.text(node);
    if (node instanceof Node.Items list && text.contains("{")) {
      return "(" + list.items().size() + ")";
    }
    return text.isEmpty()
        ? "not given"
        : text.contains("{") ? "differs" : KeyWords.value(design, path, text);
  }

  private static void collect(
      String path, @Nullable Node own, @Nullable Node other, List<String> paths) {
    if (own instanceof Node.Members one && other instanceof Node.Members two) {
      Stream.concat(one.members().keySet().stream(), two.members().keySet().stream())
          .distinct()
          .filter(key -> key.matches("[A-Za-z]\\w*"))
          .forEach(
              key ->
                  collect(
                      path.isEmpty() ? key : path + "." + key, one.get(key), two.get(key), paths));
    } else if (own instanceof Node.Items one
        && other instanceof Node.Items two
        && one.items().size() == two.items().size()) {
      for (int i = 0; i < one.items().size(); i++) {
        collect(path + "[" + i + "]", one.items().get(i), two.items().get(i), paths);
      }
    } else if (!Objects.equals(own, other)) {
      paths.add(path);
    }
  }
}
