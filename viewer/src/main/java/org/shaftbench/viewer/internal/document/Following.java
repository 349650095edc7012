package org.shaftbench.viewer.internal.document;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.shaft.outline.DraftOutline;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;

/**
 * What follows from a change to a shaft's segments: its parts come along, and steps are rounded.
 */
final class Following {
  /** A new fillet's radius is at most these shares of the diameter, the step and the segment. */
  private static final double OF_DIAMETER = 0.04;

  private static final double OF_HEIGHT = 0.8;
  private static final double OF_LENGTH = 0.25;

  private Following() {}

  /**
   * Each part keeps its distance from the nearer end of its segment, or stays in the middle. Where
   * the segment becomes too short for that, they all keep their shares of it.
   */
  static Document lengths(ShaftParts before, ShaftParts after) {
    Layout old = before.layout();
    Layout now = after.layout();
    if (!before.allHave(SegmentKeys.SPAN) || !after.allHave(SegmentKeys.SPAN)) {
      return after.tree();
    }
    double[] deepest = new double[old.segments().size()];
    for (Part part : before.parts()) {
      if (part.x() != null) {
        int segment = old.segmentAt(part.x());
        double half = old.segments().get(segment).length() / 2;
        double offCentre = Math.abs(part.x() - old.start(segment) - half);
        deepest[segment] =
            Math.max(deepest[segment], offCentre > old.slack() ? half - offCentre : 0);
      }
    }
    DoubleUnaryOperator moved =
        x -> {
          int segment = old.segmentAt(x);
          double was = old.segments().get(segment).length();
          double is = now.segments().get(segment).length();
          double in = x - old.start(segment);
          if (Math.abs(in - was / 2) <= old.slack()) {
            return now.start(segment) + is / 2;
          }
          double depth = Math.min(in, was - in);
          double kept = is > 2 * deepest[segment] ? depth : after.rounded(depth * is / was, 4);
          return in < was / 2 ? now.start(segment) + kept : now.end(segment) - kept;
        };
    Document tree = after.tree();
    for (Part part : before.parts()) {
      Node written = part.at().get(before.tree());
      boolean free = written != null && !(written instanceof Node.Members);
      if (free && part.x() != null && Objects.equals(written, part.at().get(tree))) {
        double x = moved.applyAsDouble(part.x());
        tree = Math.abs(x - part.x()) <= old.slack() ? tree : part.at().set(tree, after.bare(x));
      }
    }
    return profiles(before, tree, IntUnaryOperator.identity());
  }

  /** Puts each part where a function of its old x says, after segments were added or taken out. */
  static Document renumbered(
      ShaftParts before, Document tree, DoubleUnaryOperator moved, IntUnaryOperator step) {
    ShaftParts after = new ShaftParts(tree);
    Document next = tree;
    for (Part part : before.parts()) {
      if (part.x() != null) {
        double x = moved.applyAsDouble(part.x());
        Node written = part.at().get(tree);
        if (after
            .draft()
            .position(written)
            .filter(is -> Math.abs(is - x) <= before.layout().slack())
            .isEmpty()) {
          next = part.at().set(next, after.position(x, written));
        }
      }
    }
    return profiles(before, next, step);
  }

  /**
   * A step that was not there gets a fillet, and one that is gone loses it; likewise in the bore.
   */
  static Document fillets(ShaftParts before, ShaftParts after, Document tree) {
    return fillets(before, after, tree, 0, Integer.MAX_VALUE);
  }

  /** The same at the right ends of these segments, whatever was there before. */
  static Document filletsAt(ShaftParts shaft, int first, int last) {
    return fillets(null, shaft, shaft.tree(), first, last);
  }

  private static Document fillets(
      @Nullable ShaftParts before, ShaftParts after, Document given, int first, int last) {
    Document tree = given;
    if (!after.allHave(SegmentKeys.DIAMETER)) {
      return tree;
    }
    List<Segment> now = after.layout().segments();
    for (int i = Math.max(0, first); i <= Math.min(last, now.size() - 1); i++) {
      tree = outer(before, after, tree, i);
      boolean stepped = after.boreSteps(i);
      if (before == null || before.boreSteps(i) != stepped) {
        Key<?> fillet = SegmentKeys.BORE_FILLET.in(Element.of(Kind.SEGMENT, i).key());
        if (!stepped) {
          tree =
              Trees.without(
                  tree,
                  Element.of(Kind.SEGMENT, i).key(),
                  List.of(SegmentKeys.BORE_FILLET, SegmentKeys.BORE_FACE));
        } else if (fillet.get(tree) == null) {
          Segment wide = now.get(i).bore() > now.get(i + 1).bore() ? now.get(i) : now.get(i + 1);
          double height = Math.abs(now.get(i).bore() - now.get(i + 1).bore()) / 2;
          tree = fillet.set(tree, radius(after, wide.bore(), height, wide.length()));
        }
      }
    }
    return tree;
  }

  private static Document outer(
      @Nullable ShaftParts before, ShaftParts after, Document tree, int i) {
    boolean corner = after.hasCorner(i);
    Key<?> segment = Element.of(Kind.SEGMENT, i).key();
    if (before != null && before.hasCorner(i) == corner) {
      return tree;
    }
    if (!corner) {
      return Trees.without(
          tree, segment, List.of(NotchKeys.FILLET, NotchKeys.FACE_ANGLE, SegmentKeys.UNDERCUT));
    }
    if (Stream.of(NotchKeys.FILLET, SegmentKeys.UNDERCUT, SegmentKeys.PROFILE)
        .anyMatch(shape -> shape.in(segment).get(tree) != null)) {
      return tree;
    }
    Segment left = after.layout().segments().get(i);
    Segment right = after.layout().segments().get(i + 1);
    double small = Math.min(left.endDiameter(), right.diameter());
    double height = Math.abs(left.endDiameter() - right.diameter()) / 2;
    Node radius =
        radius(
            after,
            small,
            height > 1e-9 * small ? height : small,
            Math.min(left.length(), right.length()));
    return FilletKeys.RADIUS.in(NotchKeys.FILLET.in(segment)).set(tree, radius);
  }

  private static Node radius(ShaftParts shaft, double diameter, double height, double length) {
    return shaft.bare(
        shaft.roundBelow(
            Math.min(OF_DIAMETER * diameter, Math.min(OF_HEIGHT * height, OF_LENGTH * length))));
  }

  /**
   * A free profile may be measured from the shaft's left end. When its step moves, it is rewritten
   * from the step. The function gives each old step's new number, or -1.
   */
  private static Document profiles(ShaftParts before, Document tree, IntUnaryOperator step) {
    Document next = tree;
    for (int old = 0; old < before.layout().segments().size(); old++) {
      int index = step.applyAsInt(old);
      double at = before.layout().end(old);
      if (index < 0
          || SegmentKeys.PROFILE.in(Element.of(Kind.SEGMENT, index).key()).get(tree) == null
          || !(before.draft().withSteps().segments().get(old).transition()
              instanceof Transition.Profiled drawn)) {
        continue;
      }
      Key<?> profile = SegmentKeys.PROFILE.in(Element.of(Kind.SEGMENT, index).key());
      String points =
          profile.get(tree) instanceof Node.Members
              ? NotchKeys.POINTS.in(profile).name()
              : profile.name();
      if (DraftOutline.isFromLeftEnd(drawn.profile(), at)
          && new ShaftParts(tree).layout().end(index) != at) {
        for (int i = 0; i < drawn.profile().points().size(); i++) {
          String x = points + "[" + i + "]." + NotchKeys.PointKeys.X;
          next = next.with(x, before.bare(drawn.profile().points().get(i).x() - at));
        }
      }
    }
    return next;
  }
}
