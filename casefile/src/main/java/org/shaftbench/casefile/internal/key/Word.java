package org.shaftbench.casefile.internal.key;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.UnitSystem;

/**
 * Text, a flag, or one of some options.
 *
 * @param options empty for text
 */
public record Word<T>(List<T> options, Function<Value, T> reader) implements ValueKind<T> {
  public static final Word<String> TEXT = new Word<>(List.of(), Value::text);
  public static final Word<Boolean> FLAG = new Word<>(List.of(true, false), Value::flag);

  /** One of these constants, by name. */
  public static <E extends Enum<E>> Word<E> choice(List<E> options) {
    return new Word<>(options, value -> value.choice(options, Word::spelling));
  }

  /** Any of an enum's {@code values()}. */
  public static <E extends Enum<E>> Word<E> choice(E[] options) {
    return choice(List.of(options));
  }

  /** One of these numbers. The model refuses any other, and says why. */
  static Word<Integer> numbered(Integer... options) {
    return new Word<>(List.of(options), Value::integer);
  }

  /** An option or a default, as a case file spells it. */
  public static String spelling(Object value) {
    if (value instanceof Keyed keyed) {
      return keyed.key();
    }
    if (value instanceof Enum<?> constant && !(value instanceof UnitSystem)) {
      return Names.of(constant);
    }
    return value instanceof Double number ? Node.of(number).display() : value.toString();
  }

  public List<String> names() {
    return options.stream().map(Word::spelling).toList();
  }

  @Override
  public T read(Value value) {
    return reader.apply(value);
  }
}
