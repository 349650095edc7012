package org.shaftbench.viewer.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.viewer.internal.document.Element;

/**
 * A shaft's diameters, from left to right, and the case with others in their place. Segments that
 * meet without a step share one, so that no new step arises; a cone has two.
 */
final class ShaftDiameters {
  private final Document tree;
  private final Case input;
  private final Shaft shaft;
  private final DrawingSizes sizes;
  private final List<Double> drawn = new ArrayList<>();

  /** For each segment, the index of the diameter at its left end, and at its right. */
  private final int[] left;

  private final int[] right;

  ShaftDiameters(Document tree, Case input) {
    this.tree = tree;
    this.input = input;
    shaft = Objects.requireNonNull(input.shaft());
    sizes = new DrawingSizes(input.units());
    List<Segment> segments = shaft.segments();
    left = new int[segments.size()];
    right = new int[segments.size()];
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (i == 0 || !ShaftLengths.isLevel(segments.get(i - 1), segment)) {
        drawn.add(segment.diameter());
      }
      left[i] = drawn.size() - 1;
      if (segment.taper() != 0) {
        drawn.add(segment.endDiameter());
      }
      right[i] = drawn.size() - 1;
    }
  }

  int count() {
    return drawn.size();
  }

  double drawn(int index) {
    return drawn.get(index);
  }

  /** Those that a notch's stress is taken on: a step's smaller one, or else its segment's. */
  List<Integer> under(NotchResult notch) {
    int step = step(notch);
    if (step >= 0) {
      return List.of(smaller(step));
    }
    Side side = Objects.requireNonNullElse(notch.place().side(), Side.RIGHT);
    Element maker = Element.of(notch);
    int segment =
        maker.kind() == Element.Kind.SEGMENT
            ? maker.index()
            : shaft.layout().segmentAt(notch.checkedAt(), side);
    return List.of(left[segment], right[segment]);
  }

  /** The segment at whose right end a notch lies; -1 unless it is a step. */
  int step(NotchResult notch) {
    Element maker = Element.of(notch);
    return maker.kind() == Element.Kind.STEP && maker.index() + 1 < left.length
        ? maker.index()
        : -1;
  }

  /**
   * The diameters times their factors, rounded, and raised where a step would lose its height. A
   * step that is scaled keeps its proportions, and one down to a diameter that stays may be halved.
   */
  double[] fitted(double[] factors, Set<Integer> scaled, DoubleUnaryOperator round) {
    double[] next = new double[count()];
    Arrays.setAll(
        next, i -> factors[i] == 1 ? drawn(i) : round.applyAsDouble(factors[i] * drawn(i)));
    for (int pass = 0; pass < 2 * (count() - 1); pass++) {
      int pair = pass < count() - 1 ? pass : 2 * count() - 3 - pass;
      int small = drawn(pair) < drawn(pair + 1) ? pair : pair + 1;
      int large = 2 * pair + 1 - small;
      double ratio = next[small] / drawn(small);
      boolean inProportion =
          scaled.stream().anyMatch(step -> right[step] == pair && left[step + 1] > pair);
      double share = ratio == 1 ? 0.5 : inProportion ? ratio : Math.min(1, ratio);
      double least = next[small] + share * (drawn(large) - drawn(small));
      if (next[large] < least && !DrawingSizes.isSame(next[large], least)) {
        double raised = round.applyAsDouble(least);
        next[large] = least <= drawn(large) ? Math.min(raised, drawn(large)) : raised;
      }
    }
    return next;
  }

  /**
   * The case with these diameters. The fillets of the scaled steps follow, if a rounding is given.
   */
  Document written(double[] next, Set<Integer> scaled, DrawingSizes.@Nullable Rounding how) {
    Document edited = tree;
    for (int i = 0; i < left.length; i++) {
      Key<?> entry = Element.of(Element.Kind.SEGMENT, i).key();
      edited = set(edited, SegmentKeys.DIAMETER.in(entry), left[i], next);
      edited = set(edited, SegmentKeys.END_DIAMETER.in(entry), right[i], next);
      Transition step = shaft.segments().get(i).transition();
      if (step instanceof Transition.Profiled cut) {
        edited = withProfile(edited, i, cut.profile(), next);
      } else if (how != null && scaled.contains(i) && step instanceof Transition.Filleted plain) {
        double ratio = next[smaller(i)] / drawn(smaller(i));
        Fillet fillet = plain.fillet().withLengths((key, mm) -> sizes.radius(ratio * mm, how));
        edited = DrawingSizes.isSame(ratio, 1) ? edited : NotchEdits.fillet(edited, i, fillet);
      }
    }
    for (int i = 0; i < shaft.features().size(); i++) {
      edited = withRoot(edited, i, next);
    }
    return sizes.withTolerances(edited, tree, input);
  }

  private int smaller(int step) {
    return drawn(right[step]) <= drawn(left[step + 1]) ? right[step] : left[step + 1];
  }

  private Document set(Document edited, Key<?> key, int index, double[] next) {
    return key.get(tree) == null || DrawingSizes.isSame(next[index], drawn(index))
        ? edited
        : key.set(edited, sizes.bare(next[index]));
  }

  /** A groove's or a spline's root, where the case gives it as a diameter, keeps its depth. */
  private Document withRoot(Document edited, int feature, double[] next) {
    Feature old = shaft.features().get(feature);
    int under = left[shaft.layout().segmentAt(old.at())];
    Document moved = edited;
    for (Key<?> root : List.of(FeatureKeys.ROOT, FeatureKeys.TEETH_ROOT)) {
      Key<?> key = root.in(Element.of(Element.Kind.FEATURE, feature).key());
      Double given = NotchLengths.of(old.notch()).get(root.name());
      if (given != null && key.get(tree) != null && next[under] != drawn(under)) {
        moved = key.set(moved, sizes.bare(given + next[under] - drawn(under)));
      }
    }
    return moved;
  }

  /** A free profile keeps its shape above the smaller diameter, and its face takes up the rest. */
  private Document withProfile(Document edited, int step, Profile profile, double[] next) {
    int small = smaller(step);
    int large = right[step] + left[step + 1] - small;
    Key<?> key = SegmentKeys.PROFILE.in(Element.of(Element.Kind.SEGMENT, step).key());
    Key<?> points = key.get(tree) instanceof Node.Items ? key : NotchKeys.POINTS.in(key);
    Document moved = edited;
    for (int i = 0; i < profile.points().size(); i++) {
      double old = profile.points().get(i).diameter();
      int with = DrawingSizes.isSame(old, drawn(large)) ? large : small;
      if (next[with] != drawn(with)) {
        moved =
            NotchKeys.PointKeys.DIAMETER
                .in(points.named(points.name() + "[" + i + "]"))
                .set(moved, sizes.bare(old + next[with] - drawn(with)));
      }
    }
    return moved;
  }
}
