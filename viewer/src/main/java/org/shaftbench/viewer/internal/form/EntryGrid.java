package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;

/**
 * A row that edits a list of objects as a spreadsheet does.
 *
 * @param columns named within an entry
 * @param details the rows, for an entry's key, of what has no column; they follow the selection
 * @param fresh the entry that is added to an empty list; otherwise the selected one is copied
 */
public record EntryGrid(
    Key<?> key, List<Key<?>> columns, Function<Key<?>, List<Row>> details, Node fresh)
    implements Row {
  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return key + "|" + columns;
  }

  @Override
  public Editor create(CaseDocument document) {
    return new GridEditor(this, document);
  }

  /** The key of an entry. */
  public Key<?> entry(int row) {
    return key.named(key + "[" + row + "]");
  }
}
