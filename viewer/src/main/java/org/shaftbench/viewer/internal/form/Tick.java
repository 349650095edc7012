package org.shaftbench.viewer.internal.form;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JCheckBox;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * A row with a box to tick.
 *
 * @param write the tree changed to stand for a tick, or for none
 */
public record Tick(
    Key<?> key, Predicate<Document> read, BiFunction<Document, Boolean, Document> write)
    implements Row {
  /** Sets a flag, which is left out of the case while it has its usual value. */
  static Tick of(Key<?> key, boolean usual) {
    Key<Boolean> flag = Word.FLAG.key(key.name(), key.label());
    return new Tick(
        key,
        tree -> Trees.read(tree, flag, usual),
        (tree, on) -> on == usual ? Trees.pruned(tree, key.name()) : key.set(tree, Node.of(on)));
  }

  /** Makes an object, with a first value, or removes it. */
  public static Tick making(Key<?> object, Function<Document, Node> fresh) {
    return new Tick(
        object,
        tree -> Trees.holds(tree, object),
        (tree, on) -> on ? object.set(tree, fresh.apply(tree)) : Trees.pruned(tree, object.name()));
  }

  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return "tick|" + key.label() + "|" + key;
  }

  @Override
  public Editor create(CaseDocument document) {
    JCheckBox box = new JCheckBox();
    box.addActionListener(event -> document.edit(tree -> write.apply(tree, box.isSelected())));
    return new Labelled(key, key + " tick", box) {
      @Override
      public void refresh() {
        box.setSelected(read.test(document.tree()));
      }
    };
  }
}
