package org.shaftbench.viewer.internal.editor;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * What can be put on a shaft. Its first sizes are in proportion to the seat, to be overwritten; a
 * load starts at 0, but for the torque that balances the others.
 */
enum NewPart {
  BEARING("Bearing", Kind.BEARING),
  GEAR("Gear", Kind.GEAR),
  FORCE("Force or torque", Kind.FORCE),
  MASS("Mass", Kind.MASS),
  KEYSEAT("Keyseat", Kind.FEATURE),
  HUB("Hub or press fit", Kind.FEATURE),
  SPLINE("Spline", Kind.FEATURE),
  GROOVE("Groove", Kind.FEATURE),
  RING_GROOVE("Retaining-ring groove", Kind.FEATURE),
  CROSS_HOLE("Cross hole", Kind.FEATURE),
  STATION("Station to report at", Kind.STATION);

  final String words;
  final Kind kind;

  NewPart(String words, Kind kind) {
    this.words = words;
    this.kind = kind;
  }

  /** Its entry in a list of the shaft, or of a load case. */
  Node entry(ShaftParts shaft, Element owner, double x) {
    double d = shaft.diameter(x);
    Layout layout = shaft.layout();
    int segment = layout.segmentAt(x);
    double room = 2 * Math.min(x - layout.surfaceStart(segment), layout.surfaceEnd(segment) - x);
    Node seat = shaft.bare(shaft.rounded(Math.max(d / 10, Math.min(d, 0.7 * room)), 2));
    Fields placed =
        new Fields(Node.EMPTY, Trees.units(shaft.tree())).with(Shared.AT, shaft.bare(x));
    DoubleFunction<Node> size = share -> shaft.bare(shaft.roundBelow(share * d));
    Function<NotchType, Fields> feature = type -> placed.choosing(FeatureKeys.TYPE, type);
    return switch (this) {
      case STATION -> shaft.bare(x);
      case BEARING -> {
        boolean first = owner.children(shaft.tree(), kind).isEmpty();
        yield (first ? placed.choosing(BearingKeys.LOCATING, true) : placed).object();
      }
      case GEAR ->
          placed
              .with(GearKeys.PITCH_DIAMETER, shaft.bare(shaft.rounded(3 * d, 2)))
              .with(GearKeys.TORQUE, unbalanced(shaft, owner))
              .object();
      case FORCE ->
          placed
              .with(ForceKeys.FY, Node.of(0))
              .with(ForceKeys.TORQUE, unbalanced(shaft, owner))
              .object();
      case MASS -> placed.with(MassKeys.MASS, Node.of(1)).object();
      case KEYSEAT -> feature.apply(NotchType.KEYSEAT).with(FeatureKeys.SPAN, seat).object();
      case HUB -> feature.apply(NotchType.PRESS_FIT).with(FeatureKeys.SPAN, seat).object();
      case SPLINE ->
          feature
              .apply(NotchType.SPLINE)
              .choosing(NotchKeys.TEETH, Spline.Form.INVOLUTE)
              .with(FeatureKeys.SPAN, seat)
              .object();
      case GROOVE ->
          feature
              .apply(NotchType.GROOVE)
              .with(FeatureKeys.DEPTH, size.apply(0.04))
              .with(NotchKeys.RADIUS, size.apply(0.04))
              .object();
      case RING_GROOVE -> {
        Fields groove = feature.apply(NotchType.GROOVE).with(NotchKeys.RADIUS, size.apply(0.004));
        Node standard = groove.choosing(FeatureKeys.DIN471, true).object();
        yield shaft.draft().feature(standard).isPresent()
            ? standard
            : groove
                .choosing(NotchKeys.RING, true)
                .with(FeatureKeys.DEPTH, size.apply(0.03))
                .with(NotchKeys.GROOVE_WIDTH, size.apply(0.05))
                .object();
      }
      case CROSS_HOLE ->
          feature.apply(NotchType.CROSS_HOLE).with(NotchKeys.HOLE, size.apply(0.15)).object();
    };
  }

  /** The torque that the other loads leave over, if each of theirs is one plain value. */
  private static Node unbalanced(ShaftParts shaft, Element owner) {
    Document tree = shaft.tree();
    double sum = 0;
    for (Part part : shaft.parts()) {
      Element holder = part.element().owner();
      if (holder.equals(owner) || holder.equals(Element.SHAFT)) {
        Key<?> load = part.element().key();
        Node torque = ForceKeys.TORQUE.in(load).get(tree);
        if (torque instanceof Node.Members || GearKeys.POWER.in(load).get(tree) != null) {
          return Node.of(0);
        }
        sum += Trees.read(tree, ForceKeys.TORQUE.in(load), LoadRange.ZERO).max();
      }
    }
    return Node.of(Trees.units(tree).fromInternal(0 - sum, Dimension.MOMENT));
  }
}
