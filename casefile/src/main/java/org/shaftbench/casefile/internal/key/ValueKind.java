package org.shaftbench.casefile.internal.key;

import java.util.List;

/** What a key holds, and how that is read. */
public sealed interface ValueKind<T>
    permits Measure, Word, Range, KeyGroup, ValueKind.ListOf, ValueKind.OneOf {
  /** The value as this kind, or bad input. */
  T read(Value value);

  /** The ways in which it may be written: each a measure, a word, a group or a list. */
  default List<ValueKind<?>> forms() {
    return List.of(this);
  }

  /** Declares a key of this kind. */
  default Key<T> key(String name, String label, String help) {
    return new Key<>(name, this, label, help, null, null, List.of(), List.of());
  }

  /** Declares a key whose label says all. */
  default Key<T> key(String name, String label) {
    return key(name, label, "");
  }

  /** A list of at most so many of this kind. */
  default ListOf<T> list(int limit) {
    return new ListOf<>(this, limit);
  }

  /** This kind or another, which the key's reader tells apart. */
  default OneOf or(ValueKind<?> other) {
    return new OneOf(List.of(this, other));
  }

  /** A list. */
  record ListOf<T>(ValueKind<T> entry, int limit) implements ValueKind<List<T>> {
    @Override
    public List<T> read(Value value) {
      return value.list(limit, entry::read);
    }
  }

  /** Any one of several kinds. */
  record OneOf(List<ValueKind<?>> forms) implements ValueKind<Value> {
    @Override
    public Value read(Value value) {
      return value;
    }
  }
}
