package org.shaftbench.viewer.internal.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.ValueKind;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * A row to type a value in.
 *
 * @param key named by its path
 * @param slider whether it is a length that also has a slider
 */
public record Field(Key<?> key, boolean slider) implements Row {
  /** The field of a key. */
  public static Field of(Key<?> key) {
    return new Field(key, false);
  }

  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return key.label() + "|" + path() + "|" + hint();
  }

  @Override
  public Editor create(CaseDocument document) {
    return new FieldEditor(this, document);
  }

  boolean isText() {
    return key.measure() == null && !(key.kind() instanceof ValueKind.ListOf);
  }

  /** The symbol of a bare number's unit. */
  String unit(UnitSystem units) {
    Measure measure = (key.kind() instanceof ValueKind.ListOf ? key.entry(0) : key).measure();
    return measure == null ? "" : measure.symbol(units);
  }

  /** What holds if it is left blank; null if it must be filled in. */
  @Nullable String hint() {
    Object fallback = key.fallback();
    if (key.blank() != null) {
      return key.blank();
    }
    return fallback != null ? Word.spelling(fallback) : Word.TEXT.equals(key.kind()) ? "" : null;
  }

  /** The values that a table lists in a drop-down. */
  List<String> offers() {
    return Word.FLAG.equals(key.kind()) ? List.of("yes", "no") : key.options();
  }

  /** The tree with this typed. A needed key stays when blank, so that the form keeps its shape. */
  public Document written(Document tree, String text) {
    if (text.isBlank()) {
      return hint() == null ? key.set(tree, new Node.Null()) : Trees.pruned(tree, path());
    }
    if (!key.options().isEmpty()) {
      return key.set(tree, option(text));
    }
    if (key.kind().equals(PositionKeys.KIND)) {
      return key.set(tree, CellText.position(text));
    }
    return key.set(tree, isText() ? Node.of(text) : CellText.node(text));
  }

  /** As the schema spells it: yes is true, and a numbered choice is a number. */
  private Node option(String text) {
    boolean answer = Word.FLAG.equals(key.kind()) && Names.find(text, offers()) != null;
    return answer ? Node.of(Names.same(text, "yes")) : Node.typed(text);
  }
}
