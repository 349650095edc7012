package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * A row to type a value in.
 *
 * @param unit the symbol of a bare number's unit
 * @param hint what holds if it is left blank; null if it must be filled in
 * @param offers the values that a table lists in a drop-down; empty if it has none
 */
public record Field(
    String label,
    String path,
    Kind kind,
    Function<UnitSystem, String> unit,
    @Nullable String hint,
    List<String> offers)
    implements Row {
  /** What it holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A length that also has a slider. */
    RADIUS
  }

  /** A field that offers no values. */
  public Field(
      String label,
      String path,
      Kind kind,
      Function<UnitSystem, String> unit,
      @Nullable String hint) {
    this(label, path, kind, unit, hint, List.of());
  }

  /** A quantity that must be given. */
  public static Field of(String label, String path, Dimension dimension) {
    return new Field(label, path, Kind.NUMBER, units -> units.symbol(dimension), null);
  }

  /** A number whose unit is the same in both systems, or empty. */
  public static Field of(String label, String path, String unit) {
    return new Field(label, path, Kind.NUMBER, units -> unit, null);
  }

  /** A length that must be given. */
  public static Field length(String label, String path) {
    return of(label, path, Dimension.LENGTH);
  }

  /** A length with a slider. */
  public static Field radius(String label, String path) {
    return new Field(label, path, Kind.RADIUS, units -> units.symbol(Dimension.LENGTH), null);
  }

  /** Words, which may be left out. */
  public static Field text(String label, String path) {
    return new Field(label, path, Kind.TEXT, units -> "", "");
  }

  /** The same, but it may be left blank, and then shows these words. */
  public Field optional(String whenBlank) {
    return new Field(label, path, kind, unit, whenBlank, offers);
  }

  /** The same as a table's column whose cells offer these values. */
  public Field among(String... values) {
    return new Field(label, path, kind, unit, hint, List.of(values));
  }

  @Override
  public String key() {
    return label + "|" + path + "|" + hint;
  }

  @Override
  public Editor create(CaseDocument document) {
    return new FieldEditor(this, document);
  }

  /** The tree with this typed. A needed key stays when blank, so that the form keeps its shape. */
  Document written(Document tree, String text) {
    if (text.isBlank()) {
      return hint == null ? tree.with(path, new Node.Null()) : Trees.pruned(tree, path);
    }
    return tree.with(path, kind == Kind.TEXT ? Node.of(text) : CellText.node(text));
  }
}
