package org.shaftbench.casefile.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.model.internal.BadInput;

/** A place in a tree: {@code notch.fillet.radii[0]}, or {@code notch.fillet.radii.0}. */
public record KeyPath(List<String> steps) {
  private static final int INDEX_DIGITS = 7;

  /** Keeps a copy. */
  public KeyPath {
    steps = List.copyOf(steps);
  }

  /** Reads a path; the empty one is the root. */
  public static KeyPath of(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.replace('[', '.').replace(']', '.').split("\\.", -1)) {
      if (!step.isBlank()) {
        steps.add(step.strip());
      }
    }
    if (steps.size() > FileLimits.NESTING) {
      throw new BadInput(
          Names.shortened(path), "has over {} steps. Give a key of the case.", FileLimits.NESTING);
    }
    return new KeyPath(steps);
  }

  /** The value here; null if there is none. */
  public @Nullable Node get(Node root) {
    Node node = root;
    for (String step : steps) {
      node = child(node, step);
    }
    return node;
  }

  /**
   * The tree with the value here. Objects and lists on the way are made, or replace plain values.
   */
  public Node set(Node root, Node value) {
    return set(root, 0, value);
  }

  /** The tree without the value here. */
  public Node remove(Node root) {
    if (steps.isEmpty()) {
      return Node.EMPTY;
    }
    KeyPath parent = parent();
    Node holder = parent.get(root);
    if (holder instanceof Node.Members object) {
      return parent.set(root, object.without(last()));
    }
    if (holder instanceof Node.Items list && child(list, last()) != null) {
      return parent.set(root, list.without(index(last())));
    }
    return root;
  }

  /** The path of the object or list that holds this value. */
  public KeyPath parent() {
    return new KeyPath(steps.subList(0, steps.size() - 1));
  }

  /** The key or index at the end. */
  public String last() {
    return steps.get(steps.size() - 1);
  }

  /** The same for all spellings of one place. */
  public String folded() {
    return Names.fold(String.join(".", steps));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String step : steps) {
      text.append(index(step) >= 0 ? "[" + step + "]" : (text.isEmpty() ? "" : ".") + step);
    }
    return text.toString();
  }

  private Node set(@Nullable Node node, int depth, Node value) {
    if (depth == steps.size()) {
      return value;
    }
    String step = steps.get(depth);
    Node changed = set(child(node, step), depth + 1, value);
    if (node instanceof Node.Members object) {
      return object.with(step, changed);
    }
    int index = index(step);
    if (index < 0 && !(node instanceof Node.Items)) {
      return Node.EMPTY.with(step, changed);
    }
    Node.Items list = node instanceof Node.Items items ? items : new Node.Items(List.of());
    if (index < 0 || index > list.items().size()) {
      throw new BadInput(
          new KeyPath(steps.subList(0, depth)).toString(),
          "is a list of {}, which has no entry {}. Give an entry's number, counting from 0.",
          list.items().size(),
          Names.quoted(step));
    }
    return list.with(index, changed);
  }

  private static @Nullable Node child(@Nullable Node node, String step) {
    if (node instanceof Node.Members object) {
      return object.get(step);
    }
    int index = index(step);
    return node instanceof Node.Items list && index >= 0 && index < list.items().size()
        ? list.items().get(index)
        : null;
  }

  /** The step as an index, or −1 if it is a key. */
  private static int index(String step) {
    return step.length() <= INDEX_DIGITS && NumberText.isDigits(step) ? Integer.parseInt(step) : -1;
  }
}
