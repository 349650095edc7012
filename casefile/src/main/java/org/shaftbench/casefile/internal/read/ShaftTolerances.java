package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;

/** Lifts the drawing's tolerances out of a shaft's segments and features. */
final class ShaftTolerances {
  private static final List<Key<?>> OF_SEGMENTS =
      List.of(
          SegmentKeys.DIAMETER,
          SegmentKeys.END_DIAMETER,
          SegmentKeys.BORE,
          NotchKeys.FILLET,
          SegmentKeys.UNDERCUT,
          SegmentKeys.PROFILE);
  private static final List<Key<?>> OF_FEATURES =
      List.of(
          FeatureKeys.ROOT, FeatureKeys.DEPTH, NotchKeys.RADIUS, NotchKeys.WIDTH, NotchKeys.HOLE);

  private final Tolerances lifted = new Tolerances();

  /** The paths of the features that are cut to a depth. */
  private final Set<String> byDepth = new HashSet<>();

  /** The shaft with each toleranced length replaced by its nominal value. */
  Value lift(Value value) {
    Fields shaft = lift(value.anyFields(), ShaftKeys.BODY, OF_SEGMENTS);
    return new Value(lift(shaft, ShaftKeys.FEATURES, OF_FEATURES).object(), value.units());
  }

  /** One segment, whose step is without its tolerances. */
  static Value nominalStep(Value segment) {
    return nominal(segment, List.of(NotchKeys.FILLET, SegmentKeys.UNDERCUT, SegmentKeys.PROFILE));
  }

  /** One feature without its tolerances. */
  static Value nominalFeature(Value feature) {
    return nominal(feature, OF_FEATURES);
  }

  private static Value nominal(Value entry, List<Key<?>> keys) {
    return new Value(
        new ShaftTolerances().lift(entry.anyFields(), "entry", keys).object(), entry.units());
  }

  /** What was lifted, by the paths that {@link ShaftLengths} has. */
  List<DrawingTolerance> of(Shaft shaft) {
    if (lifted.found().isEmpty()) {
      return List.of();
    }
    Map<String, String> paths = new HashMap<>();
    ShaftLengths.of(shaft).keySet().forEach(path -> paths.put(Names.fold(path), path));
    Map<String, DrawingTolerance> all = new LinkedHashMap<>();
    for (DrawingTolerance given : lifted.found()) {
      String written = given.key().replace("profile[", "profile.points[");
      boolean depth = byDepth.contains(written.replaceFirst("\\.depth$", ""));
      String oneArc = written.replaceFirst("(?i)\\.fillet(\\.radii\\[0])?$", ".fillet.radius");
      String path =
          depth
              ? written.replace(".depth", "." + FeatureKeys.ROOT)
              : paths.getOrDefault(Names.fold(written), paths.get(Names.fold(oneArc)));
      if (path == null) {
        throw new BadInput(
                given.key(),
                "cannot carry a tolerance. Give its nominal value; a diameter that is a segment's takes its tolerance there.")
            .under(CaseKeys.SHAFT.name());
      }
      all.put(
          path,
          depth
              ? new DrawingTolerance(path, -2 * given.upper(), -2 * given.lower())
              : new DrawingTolerance(path, given.lower(), given.upper()));
    }
    addSurfaceToRoots(shaft, all);
    return List.copyOf(all.values());
  }

  /** A depth is measured from the surface, so the root shares the surface's tolerance. */
  private void addSurfaceToRoots(Shaft shaft, Map<String, DrawingTolerance> all) {
    Layout layout = shaft.layout();
    for (int i = 0; i < shaft.features().size(); i++) {
      Key<?> feature = ShaftKeys.FEATURES.entry(i);
      Key<?> segment = ShaftKeys.BODY.entry(layout.segmentAt(shaft.features().get(i).at()));
      DrawingTolerance surface = all.get(SegmentKeys.DIAMETER.in(segment).name());
      if (surface != null && byDepth.contains(feature.name())) {
        String root = FeatureKeys.ROOT.in(feature).name();
        DrawingTolerance own = all.getOrDefault(root, new DrawingTolerance(root, 0, 0));
        all.put(
            root,
            new DrawingTolerance(
                root, own.lower() + surface.lower(), own.upper() + surface.upper()));
      }
    }
  }

  private Fields lift(Fields shaft, Key<?> list, List<Key<?>> keys) {
    if (!(shaft.node(list) instanceof Node.Items items)) {
      return shaft;
    }
    List<Node> entries = new ArrayList<>();
    for (Node item : items.items()) {
      entries.add(
          item instanceof Node.Members entry
              ? lift(new Fields(entry, shaft.units()), list + "[" + entries.size() + "]", keys)
                  .object()
              : item);
    }
    return shaft.with(list, Node.of(entries));
  }

  private Fields lift(Fields entry, String path, List<Key<?>> keys) {
    if (entry.has(FeatureKeys.DEPTH)
        && entry.optional(
            FeatureKeys.TYPE,
            type -> Names.same(type.node().display(), NotchType.GROOVE.key()),
            false)) {
      byDepth.add(path);
    }
    Fields nominal = entry;
    for (Key<?> key : keys) {
      Node node = entry.node(key);
      boolean designation = key.is(SegmentKeys.UNDERCUT) && node instanceof Node.Text;
      if (node != null && !(node instanceof Node.Numeral) && !designation) {
        nominal = nominal.with(key, lifted.lift(new Value(node, entry.units()), path + "." + key));
      }
    }
    return nominal;
  }
}
