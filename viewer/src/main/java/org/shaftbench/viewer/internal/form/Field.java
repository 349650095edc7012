package org.shaftbench.viewer.internal.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.ValueKind;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.SegmentReferences;
import org.shaftbench.viewer.internal.document.ShaftEdits;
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

  /** The field of a key that stays in the case while it is blank. */
  public static Field needed(Key<?> key) {
    // Plain text is never needed, so the kind is wrapped.
    ValueKind<?> kind =
        Word.TEXT.equals(key.kind()) ? new ValueKind.OneOf(List.of(key.kind())) : key.kind();
    return of(
        new Key<>(
            key.name(), kind, key.label(), key.help(), null, null, key.shown(), key.methods()));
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
    return key.measure() == null;
  }

  /** The symbol of a bare number's unit. */
  public String unit(UnitSystem units) {
    Measure measure = key.measure();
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

  /** The value as the field shows it. */
  public String text(Document tree) {
    return CellText.text(key.get(tree));
  }

  /** The tree with this typed, and with all that follows from it in a shaft. */
  public Document written(Document tree, String text) {
    Document next = text.isBlank() ? cleared(tree) : CaseReader.edited(tree, path(), node(text));
    Element element = Element.at(path());
    if (element.kind() != Element.Kind.SEGMENT) {
      return next;
    }
    return key.is(Shared.LABEL.in(element.key()))
        ? SegmentReferences.relabelled(
            tree, next, Element.Kind.SEGMENT.listIn(Element.SHAFT), element.index())
        : ShaftEdits.following(tree, next);
  }

  /** A needed key stays when blank, so that the form keeps its shape. */
  private Document cleared(Document tree) {
    return hint() == null ? key.set(tree, new Node.Null()) : Trees.pruned(tree, path());
  }

  private Node node(String text) {
    if (isText()) {
      return Node.of(text);
    }
    return key.kind() instanceof Range ? CellText.load(text) : CellText.node(text);
  }
}
