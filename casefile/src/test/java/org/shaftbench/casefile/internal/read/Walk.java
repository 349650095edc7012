package org.shaftbench.casefile.internal.read;

import java.util.function.BiConsumer;
import org.shaftbench.casefile.internal.tree.Node;

/** Visits every value of a tree with its path. */
final class Walk {
  private Walk() {}

  static void over(Node root, BiConsumer<String, Node> visitor) {
    over(root, "", visitor);
  }

  private static void over(Node node, String path, BiConsumer<String, Node> visitor) {
    visitor.accept(path, node);
    if (node instanceof Node.Members object) {
      object.members().forEach((k, v) -> over(v, path.isEmpty() ? k : path + "." + k, visitor));
    } else if (node instanceof Node.Items list) {
      for (int index = 0; index < list.items().size(); index++) {
        over(list.items().get(index), path + "[" + index + "]", visitor);
      }
    }
  }
}
