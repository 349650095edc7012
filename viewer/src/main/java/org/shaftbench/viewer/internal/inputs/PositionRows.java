package org.shaftbench.viewer.internal.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Row;

/** The controls of a position: an x, or an offset from one end of a segment. */
final class PositionRows {
  private final Key<?> at;
  private final Key<?> segment;
  private final Key<?> offset;
  private final Key<Side> from;

  private PositionRows(Element element) {
    at = new Part(element, null, 0).at();
    segment = PositionKeys.SEGMENT.in(at).labelled("Measured along");
    offset = PositionKeys.OFFSET.in(at);
    from = PositionKeys.FROM.in(at).labelled("From its").shownAs("Left end", "Right end");
  }

  static List<Row> of(Document tree, Element element) {
    return new PositionRows(element).rows(tree);
  }

  private List<Row> rows(Document tree) {
    List<Choice.Option> options = Choice.options("", "The whole shaft");
    for (Element one : Element.SHAFT.children(tree, Kind.SEGMENT)) {
      options.add(new Choice.Option(String.valueOf(one.index()), one.name(tree)));
    }
    Row along =
        new Choice(segment, options, this::index, (now, index) -> moved(now, index, Side.LEFT));
    if (!(at.get(tree) instanceof Node.Members)) {
      return List.of(Row.of(at), along);
    }
    Row end =
        Choice.of(from)
            .writing(
                (now, side) -> moved(now, index(now), Side.valueOf(side.toUpperCase(Locale.ROOT))));
    return List.of(Row.of(offset), along, end);
  }

  /** That of the segment which the position names; what it says if there is no such segment. */
  private String index(Document tree) {
    if (!(at.get(tree) instanceof Node.Members)) {
      return "";
    }
    String named = Trees.text(tree, segment).strip();
    return Element.SHAFT.children(tree, Kind.SEGMENT).stream()
        .filter(
            one ->
                segment.get(tree) instanceof Node.Text
                    && label(tree, one.index()).equalsIgnoreCase(named))
        .map(one -> String.valueOf(one.index()))
        .findFirst()
        .orElse(named.isEmpty() ? "Choose" : named);
  }

  /** The same place, told another way; or the middle of a segment in which it did not lie. */
  private Document moved(Document tree, String index, Side side) {
    ShaftParts shaft = new ShaftParts(tree);
    Layout layout = shaft.layout();
    Optional<Double> x = shaft.draft().position(at.get(tree));
    if (!index.matches("\\d{1,7}") || Integer.parseInt(index) >= layout.segments().size()) {
      return at.set(tree, x.map(shaft::bare).orElse(new Node.Null()));
    }
    int i = Integer.parseInt(index);
    double there =
        x.filter(on -> on >= layout.start(i) && on <= layout.end(i))
            .orElse((layout.start(i) + layout.end(i)) / 2);
    String label = label(tree, i);
    Fields position =
        new Fields(Node.EMPTY, Trees.units(tree))
            .with(PositionKeys.SEGMENT, label.isEmpty() ? Node.of(i) : Node.of(label))
            .with(
                PositionKeys.OFFSET,
                shaft.bare(side == Side.LEFT ? there - layout.start(i) : layout.end(i) - there));
    return at.set(
        tree, (side == Side.LEFT ? position : position.choosing(PositionKeys.FROM, side)).object());
  }

  private static String label(Document tree, int index) {
    return Trees.text(tree, Shared.LABEL.in(Element.of(Kind.SEGMENT, index).key())).strip();
  }
}
