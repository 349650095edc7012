package org.shaftbench.casefile.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;

/**
 * A column that a table may have.
 *
 * @param key the path at which its cells go in a row's object, and its first name
 * @param dimension absent for a column of text
 */
public record Column(
    String key, @Nullable Dimension dimension, List<String> otherNames, boolean needed) {
  /** A column of quantities. */
  public static Column of(String key, Dimension dimension, String... otherNames) {
    return new Column(key, dimension, List.of(otherNames), false);
  }

  /** A column of text. */
  public static Column text(String key, String... otherNames) {
    return new Column(key, null, List.of(otherNames), false);
  }

  /** The same, as a column that the table must have. */
  public Column required() {
    return new Column(key, dimension, otherNames, true);
  }
}
