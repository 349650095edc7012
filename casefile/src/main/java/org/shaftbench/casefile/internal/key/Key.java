package org.shaftbench.casefile.internal.key;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.option.FatigueOptions.Method;

/**
 * A key of a case file, as one of the {@code *Keys} interfaces declares it. The readers, the
 * writer, sweeps, tables, forms and the JSON Schema all go by these.
 *
 * @param name as the documentation spells it; a path after {@link #in}
 * @param label its name in a form
 * @param fallback its default, in the internal unit
 * @param blank words for what holds if it is left out, where no default says so
 * @param shown a form's names for the options of a choice, in their order
 * @param methods those that it is for; empty for all
 */
public record Key<T>(
    String name,
    ValueKind<T> kind,
    String label,
    String help,
    @Nullable T fallback,
    @Nullable String blank,
    List<String> shown,
    List<Method> methods) {
  public Key<T> orElse(T value) {
    return new Key<>(name, kind, label, help, value, blank, shown, methods);
  }

  public Key<T> ifBlank(String words) {
    return new Key<>(name, kind, label, help, fallback, words, shown, methods);
  }

  public Key<T> shownAs(String... options) {
    return new Key<>(name, kind, label, help, fallback, blank, List.of(options), methods);
  }

  public Key<T> onlyFor(Method... only) {
    return new Key<>(name, kind, label, help, fallback, blank, shown, List.of(only));
  }

  public Key<T> labelled(String other) {
    return new Key<>(name, kind, other, help, fallback, blank, shown, methods);
  }

  public Key<T> named(String other) {
    return new Key<>(other, kind, label, help, fallback, blank, shown, methods);
  }

  /** The same key under another, and so named by its path: {@code fillet.radius}. */
  public Key<T> in(Key<?> parent) {
    return named(parent.name + "." + name);
  }

  /** An entry of this list, by its path: {@code radii[0]}. */
  public Key<?> entry(int index) {
    return ((ValueKind.ListOf<?>) kind).entry().key(name + "[" + index + "]", label, help);
  }

  /** The value at this path of a case; null if there is none. */
  public @Nullable Node get(Document document) {
    return document.get(name);
  }

  /** The case with a value at this path. */
  public Document set(Document document, Node value) {
    return document.with(name, value);
  }

  /** Whether the two have one name. */
  public boolean is(Key<?> other) {
    return name.equals(other.name);
  }

  public boolean isFor(Method method) {
    return methods.isEmpty() || methods.contains(method);
  }

  /** What its number measures; absent if it takes none. */
  public @Nullable Measure measure() {
    return kind.forms().get(0) instanceof Measure measure ? measure : null;
  }

  /** The names that it is one of; empty if it is no choice. */
  public List<String> options() {
    return kind instanceof Word<T> word ? word.names() : List.of();
  }

  /** Bad input at this key. */
  public BadInput fault(String template, Object... values) {
    return new BadInput(name, template, values);
  }

  @Override
  public String toString() {
    return name;
  }
}
