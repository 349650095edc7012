package org.shaftbench.viewer.internal.document;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;

/** Edits of a shaft that keep it in one piece. They hold for trees that are no valid case too. */
public final class ShaftEdits {
  /** A segment that is added at an end has this share of its neighbour's diameter. */
  private static final double STEP_DOWN = 0.8;

  private static final Pattern TOLERANCED =
      Pattern.compile("Ø?[\\d.]+ ?((?:[a-df-z]|js)\\d\\d?|[±+-][-+/\\d. ]+)");

  private ShaftEdits() {}

  /**
   * The tree after an edit, with what follows from it if it changed a segment: bearings, loads and
   * features come along, a new step gets a fillet, and a step that is gone loses its own.
   */
  public static Document following(Document before, Document after) {
    String segments = Kind.SEGMENT.listIn(Element.SHAFT);
    if (!(before.get(segments) instanceof Node.Items old
            && after.get(segments) instanceof Node.Items now)
        || old.items().size() != now.items().size()
        || old.equals(now)) {
      return after;
    }
    ShaftParts was = new ShaftParts(before);
    ShaftParts is = new ShaftParts(after);
    // Rounding a step moves nothing, so the layout of the edit alone serves both.
    return Following.fillets(was, is, Following.lengths(was, is));
  }

  /** With a segment's length set, which pushes all that lies to its right. */
  public static Document lengthened(Document tree, int segment, double length) {
    return following(tree, withLength(new ShaftParts(tree), tree, segment, length));
  }

  /** With a segment's diameter set. It keeps a fit or a tolerance that is written after it. */
  public static Document thickened(Document tree, int segment, double diameter) {
    ShaftParts shaft = new ShaftParts(tree);
    if (!isObject(tree, segment) || shaft.layout().segments().get(segment).diameter() == diameter) {
      return tree;
    }
    Key<?> key = SegmentKeys.DIAMETER.in(Element.of(Kind.SEGMENT, segment).key());
    Matcher written = TOLERANCED.matcher(Trees.text(tree, key));
    Node bare = shaft.bare(diameter);
    return following(
        tree,
        key.set(tree, written.matches() ? Node.of(bare.display() + " " + written.group(1)) : bare));
  }

  /** With the step at a segment's right end at x, and the other steps where they are. */
  public static Document stepMoved(Document tree, int segment, double x) {
    ShaftParts shaft = new ShaftParts(tree);
    Document left = withLength(shaft, tree, segment, x - shaft.layout().start(segment));
    return following(
        tree, withLength(shaft, left, segment + 1, shaft.layout().end(segment + 1) - x));
  }

  /** With a part at x; unless it goes alone, also all that lay at its place, in any load case. */
  public static Document moved(Document tree, Element element, double x, boolean alone) {
    ShaftParts shaft = new ShaftParts(tree);
    Double from = shaft.part(element).map(Part::x).orElse(null);
    Document next = tree;
    for (Part part : shaft.parts()) {
      boolean with =
          !alone
              && from != null
              && part.x() != null
              && Math.abs(part.x() - from) <= shaft.layout().slack();
      boolean there = part.x() != null && Math.abs(part.x() - x) <= shaft.layout().slack();
      if ((with || part.element().equals(element))
          && !there
          && !(tree.get(part.element().path()) instanceof Node.Items)) {
        next = part.at().set(next, shaft.position(x, part.at().get(tree)));
      }
    }
    return next;
  }

  /** With a new segment of this number, whose steps have fillets. */
  public static Document withSegment(Document tree, int index) {
    ShaftParts shaft = new ShaftParts(tree);
    List<Segment> all = shaft.layout().segments();
    int count = Element.SHAFT.children(tree, Kind.SEGMENT).size();
    double left = index > 0 ? all.get(index - 1).endDiameter() : 0;
    double right = index < count || count == 0 ? all.get(index).diameter() : 0;
    double between = left == right ? left / STEP_DOWN : (left + right) / 2;
    double diameter = shaft.rounded(left * right == 0 ? STEP_DOWN * (left + right) : between, 2);
    double bore = all.get(Math.max(0, index - 1)).bore();
    double length = shaft.rounded(diameter, 1);
    Node.Members entry =
        Node.EMPTY
            .with(SegmentKeys.SPAN.name(), shaft.bare(length))
            .with(SegmentKeys.DIAMETER.name(), shaft.bare(diameter));
    entry =
        bore > 0 && bore < diameter ? entry.with(SegmentKeys.BORE.name(), shaft.bare(bore)) : entry;
    double seam =
        index == 0
            ? Double.NEGATIVE_INFINITY
            : shaft.layout().end(index - 1) + shaft.layout().slack();
    Document longer =
        Following.renumbered(
            shaft,
            inserted(tree, index, entry),
            x -> x > seam ? x + length : x,
            old -> old < index ? old : old + 1);
    return Following.filletsAt(new ShaftParts(longer), index - 1, index);
  }

  /** With the segment at x cut in two, which leaves the shaft as it is. */
  public static Document split(Document tree, double x) {
    ShaftParts shaft = new ShaftParts(tree);
    Layout layout = shaft.layout();
    int index = layout.segmentAt(x);
    Element right = Element.of(Kind.SEGMENT, index);
    if (!(tree.get(right.path()) instanceof Node.Members whole)
        || Math.min(x - layout.start(index), layout.end(index) - x) <= layout.slack()) {
      return tree;
    }
    // The label, the finish and the factors belong to the step, which stays with the right half.
    Fields given = new Fields(whole, Trees.units(tree));
    Fields left =
        new Fields(Node.EMPTY, given.units())
            .with(SegmentKeys.SPAN, shaft.bare(x - layout.start(index)));
    Fields rest = given.with(SegmentKeys.SPAN, shaft.bare(layout.end(index) - x));
    left = left.with(SegmentKeys.DIAMETER, given.node(SegmentKeys.DIAMETER));
    if (layout.segments().get(index).taper() != 0) {
      Node middle = shaft.bare(layout.diameter(index, x));
      left = left.with(SegmentKeys.END_DIAMETER, middle);
      rest = rest.with(SegmentKeys.DIAMETER, middle);
    }
    left = left.with(SegmentKeys.BORE, given.node(SegmentKeys.BORE));
    if (index == 0) {
      left = left.with(SegmentKeys.FLANGE, given.node(SegmentKeys.FLANGE));
      rest = rest.without(SegmentKeys.FLANGE);
    }
    return Following.renumbered(
        shaft,
        inserted(tree.with(right.path(), rest.object()), index, left.object()),
        DoubleUnaryOperator.identity(),
        old -> old < index ? old : old + 1);
  }

  /**
   * Without an element. A segment takes its features along; the bearings and loads that stood on it
   * stay where it was. A step goes by giving the next segment this one's diameter.
   */
  public static Document removed(Document tree, Element element) {
    if (element.kind() == Kind.STEP) {
      Key<?> left = element.key();
      Node end = SegmentKeys.END_DIAMETER.in(left).get(tree);
      Node diameter = end != null ? end : SegmentKeys.DIAMETER.in(left).get(tree);
      Key<?> next = SegmentKeys.DIAMETER.in(Element.of(Kind.SEGMENT, element.index() + 1).key());
      return diameter == null || !isObject(tree, element.index() + 1)
          ? tree
          : following(tree, next.set(tree.without(SegmentKeys.PROFILE.in(left).name()), diameter));
    }
    if (element.kind() == Kind.SEGMENT) {
      return withoutSegment(tree, element.index());
    }
    Document rest = tree.without(element.path());
    Element owner = element.owner();
    boolean last = owner.children(rest, element.kind()).isEmpty() && element.kind() != Kind.BEARING;
    return last ? rest.without(element.kind().listIn(owner)) : rest;
  }

  private static Document withoutSegment(Document tree, int index) {
    ShaftParts first = new ShaftParts(tree);
    Layout layout = first.layout();
    Document bare = tree;
    List<Part> parts = first.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      if (part.element().kind() == Kind.FEATURE
          && part.x() != null
          && layout.segmentAt(part.x()) == index) {
        bare = removed(bare, part.element());
      }
    }
    Element gone = Element.of(Kind.SEGMENT, index);
    double from = layout.start(index);
    double length = layout.end(index) - from;
    Document shorter =
        Following.renumbered(
            new ShaftParts(bare),
            SegmentReferences.removed(
                bare.without(gone.path()), Kind.SEGMENT.listIn(Element.SHAFT), index),
            x -> x <= from ? x : Math.max(from, x - length),
            old -> old == index ? -1 : old < index ? old : old - 1);
    return Following.filletsAt(new ShaftParts(shorter), index - 1, index - 1);
  }

  private static boolean isObject(Document tree, int segment) {
    return tree.get(Element.of(Kind.SEGMENT, segment).path()) instanceof Node.Members;
  }

  private static Document inserted(Document tree, int index, Node segment) {
    String list = Kind.SEGMENT.listIn(Element.SHAFT);
    Document base =
        CaseKeys.SHAFT.get(tree) instanceof Node.Members
            ? tree
            : CaseKeys.SHAFT.set(tree, Node.EMPTY);
    return SegmentReferences.inserted(base.inserted(list, index, segment), list, index);
  }

  private static Document withLength(ShaftParts shaft, Document tree, int segment, double length) {
    boolean same =
        !isObject(tree, segment)
            || Math.abs(shaft.layout().segments().get(segment).length() - length)
                <= shaft.layout().slack();
    return same
        ? tree
        : SegmentKeys.SPAN
            .in(Element.of(Kind.SEGMENT, segment).key())
            .set(tree, shaft.bare(length));
  }
}
