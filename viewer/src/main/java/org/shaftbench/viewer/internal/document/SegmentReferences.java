package org.shaftbench.viewer.internal.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;

/** Keeps the positions that name a segment on that segment while the list of segments is edited. */
public final class SegmentReferences {
  private static final Key<?> SEGMENTS = ShaftKeys.BODY.in(CaseKeys.SHAFT);

  private SegmentReferences() {}

  /** The tree after an entry was put into a list. */
  public static Document inserted(Document tree, String list, int index) {
    return !isBody(list) ? tree : renumbered(tree, old -> Node.of(old < index ? old : old + 1));
  }

  /** The tree after an entry was taken out. What lay in it is left without a segment. */
  public static Document removed(Document tree, String list, int index) {
    return !isBody(list)
        ? tree
        : renumbered(
            tree,
            old ->
                old == index ? Node.of("removed segment") : Node.of(old < index ? old : old - 1));
  }

  /** The tree after a cell of an entry was edited, which may have been its label. */
  public static Document relabelled(Document before, Document after, String list, int index) {
    Key<?> label = Shared.LABEL.in(SEGMENTS.entry(index));
    String old = Trees.text(before, label).strip();
    String fresh = Trees.text(after, label).strip();
    boolean taken =
        IntStream.range(0, Trees.size(after, SEGMENTS))
            .anyMatch(
                i ->
                    i != index
                        && Trees.text(after, Shared.LABEL.in(SEGMENTS.entry(i)))
                            .strip()
                            .equalsIgnoreCase(fresh));
    if (!isBody(list) || old.isEmpty() || old.equals(fresh)) {
      return after;
    }
    Node name = fresh.isEmpty() || taken ? Node.of(index) : Node.of(fresh);
    return changed(
        after,
        named ->
            named instanceof Node.Text text && text.text().strip().equalsIgnoreCase(old)
                ? name
                : named);
  }

  private static boolean isBody(String list) {
    return list.equals(SEGMENTS.name());
  }

  private static Document renumbered(Document tree, IntFunction<Node> index) {
    return changed(
        tree,
        named ->
            named instanceof Node.Numeral && named.display().matches("\\d{1,9}")
                ? index.apply(Integer.parseInt(named.display()))
                : named);
  }

  private static Document changed(Document tree, UnaryOperator<Node> change) {
    Node shaft = CaseKeys.SHAFT.get(tree);
    return shaft == null ? tree : CaseKeys.SHAFT.set(tree, changed(shaft, change));
  }

  private static Node changed(Node node, UnaryOperator<Node> change) {
    if (node instanceof Node.Members object) {
      Map<String, Node> members = new LinkedHashMap<>(object.members());
      members.replaceAll(
          (key, member) ->
              Names.same(key, PositionKeys.SEGMENT.name())
                  ? change.apply(member)
                  : changed(member, change));
      return new Node.Members(members);
    }
    return node instanceof Node.Items list
        ? Node.of(list.items().stream().map(item -> changed(item, change)).toList())
        : node;
  }
}
