package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;

/**
 * A row that edits a list of objects as a table. A cell takes a value, a range such as "1 to 5", or
 * JSON. Keys that have no column are kept.
 *
 * @param columns their paths are relative to an entry, such as {@code fillet.radius}
 * @param fresh the entry that Add makes in an empty list; otherwise it copies the selected one
 */
public record ListTable(Key<?> key, List<Key<?>> columns, Function<Document, Node> fresh)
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
    return new ListEditor(this, document);
  }
}
