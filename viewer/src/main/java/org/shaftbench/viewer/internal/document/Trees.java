package org.shaftbench.viewer.internal.document;

import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;

/** Questions and edits that the forms share. They hold for trees that are no valid case too. */
public final class Trees {
  private Trees() {}

  /** The units of the bare numbers. */
  public static UnitSystem units(Document tree) {
    try {
      return CaseReader.units(tree);
    } catch (BadInput unreadable) {
      return UnitSystem.SI;
    }
  }

  /** Whether the case describes a whole shaft, and not one notch. */
  public static boolean isShaft(Document tree) {
    return CaseKeys.SHAFT.get(tree) != null;
  }

  /** The value as a field shows it; empty if there is none. */
  public static String text(Document tree, Key<?> key) {
    return text(tree, key.name());
  }

  /** The same by a path. */
  public static String text(Document tree, String path) {
    Node node = tree.get(path);
    return node == null || node instanceof Node.Null ? "" : node.display();
  }

  /** Whether the key is there, even with its field left blank. */
  public static boolean holds(Document tree, Key<?> key) {
    KeyPath path = KeyPath.of(key.name());
    return path.parent().get(tree.root()) instanceof Node.Members object
        && Names.find(path.last(), object.members().keySet()) != null;
  }

  /** The number of entries of the list there; 0 if it is no list. */
  public static int size(Document tree, Key<?> key) {
    return key.get(tree) instanceof Node.Items list ? list.items().size() : 0;
  }

  /** The value there, in its internal unit; the fallback if there is none that reads. */
  public static <T> T read(Document tree, Key<T> key, T fallback) {
    Node node = key.get(tree);
    try {
      return node == null ? fallback : key.kind().read(new Value(node, units(tree)));
    } catch (BadInput unreadable) {
      return fallback;
    }
  }

  /** Without the value, and without the objects that held nothing else. List entries stay. */
  public static Document pruned(Document tree, String path) {
    Document rest = tree.without(path);
    KeyPath parent = KeyPath.of(path).parent();
    boolean hollow = !parent.steps().isEmpty() && Node.EMPTY.equals(parent.get(rest.root()));
    return hollow && parent.parent().get(rest.root()) instanceof Node.Members
        ? pruned(rest, parent.toString())
        : rest;
  }

  /** Without all these keys of the object there. */
  public static Document without(Document tree, Key<?> parent, List<Key<?>> keys) {
    Document rest = tree;
    for (Key<?> key : keys) {
      rest = rest.without(key.in(parent).name());
    }
    return rest;
  }

  /** Whether one place is the other, or lies inside it. */
  public static boolean within(String place, String path) {
    return (folded(place) + ".").startsWith(folded(path) + ".");
  }

  private static String folded(String path) {
    return Names.fold(path.replace('[', '.').replace("]", ""));
  }
}
