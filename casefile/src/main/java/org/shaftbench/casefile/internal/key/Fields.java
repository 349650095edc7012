package org.shaftbench.casefile.internal.key;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** The members of an object, read by key in any letter case. Faults come out under their key. */
public record Fields(Node.Members object, UnitSystem units) {
  /** The key that any object may have, for the user's own remarks. */
  public static final String NOTE = "note";

  /** Refuses any other key, and suggests the nearest of these. */
  public Fields only(List<String> keys) {
    for (String key : object.members().keySet()) {
      if (Names.find(key, keys) == null && !Names.same(key, NOTE)) {
        throw new BadInput(
            key.isBlank() ? Names.quoted(key) : Names.shortened(key),
            "is an unknown key. {}The keys here are: {}.",
            Names.suggestion(key, keys),
            String.join(", ", keys));
      }
    }
    return this;
  }

  /** Whether the key has a value. */
  public boolean has(String key) {
    return object.get(key) != null;
  }

  /** Refuses two keys that say the same thing in two ways. */
  public void notBoth(String one, String other) {
    if (has(one) && has(other)) {
      throw new BadInput(other, "cannot stand beside \"{}\". Keep one of the two.", one);
    }
  }

  /** Reads a member that must be there. */
  public <T> T required(String key, Function<Value, T> reader) {
    Node node = object.get(key);
    if (node == null) {
      throw new BadInput(key, "is missing. Add it.");
    }
    return new Value(node, units).read(key, reader);
  }

  /** Reads a member; null if it is left out. */
  public <T> @Nullable T optional(String key, Function<Value, T> reader) {
    return has(key) ? required(key, reader) : null;
  }

  /** Reads a member, or gives the fallback. */
  public <T> T optional(String key, Function<Value, T> reader, T fallback) {
    return has(key) ? required(key, reader) : fallback;
  }

  /** A quantity that must be there, in its internal unit. */
  public double quantity(String key, Dimension dimension) {
    return required(key, value -> value.quantity(dimension));
  }

  /** A quantity or the fallback, both in the internal unit. */
  public double quantity(String key, Dimension dimension, double fallback) {
    return has(key) ? quantity(key, dimension) : fallback;
  }

  /** A quantity in its internal unit; null if it is left out. */
  public @Nullable Double optionalQuantity(String key, Dimension dimension) {
    return optional(key, value -> value.quantity(dimension));
  }

  /** A length that must be there, in mm. */
  public double length(String key) {
    return quantity(key, Dimension.LENGTH);
  }

  /** A length or the fallback, in mm. */
  public double length(String key, double fallback) {
    return quantity(key, Dimension.LENGTH, fallback);
  }

  /** A list of at most so many entries; empty if it is left out. */
  public <T> List<T> list(String key, int limit, Function<Value, T> reader) {
    return optional(key, value -> value.list(limit, reader), List.of());
  }
}
