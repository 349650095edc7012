package org.shaftbench.casefile.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.model.internal.Dimension;

/**
 * A column that a table may have.
 *
 * @param key the path at which its cells go in a row's object, and its first name
 * @param dimension absent for a column of text
 * @param stress whether it holds a load that may also be given as a stress
 */
public record Column(
    String key,
    @Nullable Dimension dimension,
    List<String> otherNames,
    boolean needed,
    boolean stress) {
  /** The column of a key: of quantities if it takes a number, else of text. */
  public static Column of(Key<?> key, String... otherNames) {
    Measure measure = key.measure();
    return new Column(
        key.name(),
        measure == null ? null : measure.dimension(),
        List.of(otherNames),
        false,
        false);
  }

  /** The same, as a column that the table must have. */
  public Column required() {
    return new Column(key, dimension, otherNames, true, stress);
  }

  /** The same, as a load that may be given as a stress. */
  public Column orStress() {
    return new Column(key, dimension, otherNames, needed, true);
  }
}
