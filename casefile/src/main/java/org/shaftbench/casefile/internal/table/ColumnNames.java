package org.shaftbench.casefile.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;

/** Finds columns by any of their names. Letter case is free, except that it tells d from D. */
final class ColumnNames {
  private static final String ORNAMENTS = "Øø⌀∅:*.";

  private final Map<String, Column> columns = new HashMap<>();

  ColumnNames(List<Column> known) {
    for (Column column : known) {
      columns.put(fold(column.key()), column);
      column.otherNames().forEach(name -> columns.put(fold(name), column));
    }
  }

  @Nullable Column named(String name) {
    return columns.get(fold(name));
  }

  private static String fold(String name) {
    StringBuilder bare = new StringBuilder();
    name.chars().filter(c -> ORNAMENTS.indexOf(c) < 0).forEach(bare::appendCodePoint);
    String folded = Names.fold(bare.toString());
    return folded.equals("d") && name.contains("D") ? "D" : folded;
  }
}
