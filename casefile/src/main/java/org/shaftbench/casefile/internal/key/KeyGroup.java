package org.shaftbench.casefile.internal.key;

import java.util.ArrayList;
import java.util.List;

/**
 * The keys of one object, in the order in which messages list them. It may also have a note.
 *
 * @param needed those that the JSON Schema asks for
 */
public record KeyGroup(List<Key<?>> keys, List<Key<?>> needed) implements ValueKind<Fields> {
  public static KeyGroup of(Key<?>... keys) {
    return new KeyGroup(List.of(keys), List.of());
  }

  /** A group whose keys are all needed. */
  static KeyGroup needing(Key<?>... keys) {
    return new KeyGroup(List.of(keys), List.of(keys));
  }

  public KeyGroup and(Key<?>... more) {
    return and(of(more));
  }

  /** With the other's keys after its own, less those whose names it has. */
  public KeyGroup and(KeyGroup more) {
    List<Key<?>> all = new ArrayList<>(keys);
    for (Key<?> key : more.keys) {
      if (!has(key)) {
        all.add(key);
      }
    }
    List<Key<?>> wanted = new ArrayList<>(needed);
    wanted.addAll(more.needed);
    return new KeyGroup(List.copyOf(all), List.copyOf(wanted));
  }

  public boolean has(Key<?> key) {
    return names().contains(key.name());
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(keys.size());
    for (Key<?> key : keys) {
      names.add(key.name());
    }
    return names;
  }

  @Override
  public Fields read(Value value) {
    return value.fields(this);
  }
}
