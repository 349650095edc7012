package org.shaftbench.viewer.internal.kit;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the controls of a window, for those that work it from outside. */
public final class Components {
  private Components() {}

  /** All of a type, in the order of the tree. */
  public static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> inside =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), inside) : inside;
  }

  /** The first of a type with a name. */
  public static <T extends Component> Optional<T> named(
      Component root, String name, Class<T> type) {
    return all(root, type).filter(found -> name.equals(found.getName())).findFirst();
  }
}
