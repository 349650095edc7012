package org.shaftbench.casefile.internal.key;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/** The members of an object, by key in any letter case. Faults come out under their key. */
public record Fields(Node.Members object, UnitSystem units) {
  /** The value as it is written; null if it is left out. */
  public @Nullable Node node(Key<?> key) {
    return object.get(key.name());
  }

  /** Whether the key has a value. */
  public boolean has(Key<?> key) {
    return node(key) != null;
  }

  /** Refuses, beside one key, others that say the same thing in another way. */
  public void notBoth(Key<?> one, Key<?>... others) {
    for (Key<?> other : others) {
      if (has(one) && has(other)) {
        throw other.fault("cannot stand beside \"{}\". Keep one of the two.", one);
      }
    }
  }

  /** The value or the key's default. A key without a default must be there. */
  public <T> T get(Key<T> key) {
    T fallback = key.fallback();
    return fallback != null && !has(key) ? fallback : required(key, key.kind()::read);
  }

  /** The value or this fallback. */
  public <T> T get(Key<T> key, T fallback) {
    return has(key) ? get(key) : fallback;
  }

  /** The value; null if it is left out, so that the calculation can list what it assumes. */
  public <T> @Nullable T optional(Key<T> key) {
    return has(key) ? get(key) : null;
  }

  /** A member through its own reader; null if it is left out. */
  public <T> @Nullable T optional(Key<?> key, Function<Value, T> reader) {
    return has(key) ? required(key, reader) : null;
  }

  /** A member through its own reader, or the fallback. */
  public <T> T optional(Key<?> key, Function<Value, T> reader, T fallback) {
    return has(key) ? required(key, reader) : fallback;
  }

  /** A member that must be there, through its own reader. */
  public <T> T required(Key<?> key, Function<Value, T> reader) {
    Node node = node(key);
    if (node == null) {
      String options = String.join(", ", key.options());
      throw key.fault("is missing. {}.", options.isEmpty() ? "Add it" : "Choose from: " + options);
    }
    return new Value(node, units).read(key.name(), reader);
  }

  /** A list's entries through their own reader; empty if it is left out. */
  public <T> List<T> list(Key<? extends List<?>> key, Function<Value, T> reader) {
    int limit = ((ValueKind.ListOf<?>) key.kind()).limit();
    return optional(key, value -> value.list(limit, reader), List.of());
  }

  /** With the member set; null leaves it as it is. */
  public Fields with(Key<?> key, @Nullable Node value) {
    return value == null ? this : new Fields(object.with(key.name(), value), units);
  }

  /** Without these members. */
  public Fields without(Key<?>... keys) {
    Node.Members rest = object;
    for (Key<?> key : keys) {
      rest = rest.without(key.name());
    }
    return new Fields(rest, units);
  }

  /** With a quantity, given in its internal unit, as a bare number. */
  public Fields with(Key<Double> key, double value) {
    Dimension dimension = Objects.requireNonNull(key.measure()).dimension();
    return with(key, Node.of(units.fromInternal(value, dimension)));
  }

  /** With a quantity, unless it is absent, zero or the key's default. */
  public Fields unlessDefault(Key<Double> key, @Nullable Double value) {
    return value == null || value == 0 || value.equals(key.fallback()) ? this : with(key, value);
  }

  /** With an option of a choice. */
  public <T> Fields choosing(Key<T> key, T option) {
    return with(key, Node.typed(Word.spelling(option)));
  }
}
