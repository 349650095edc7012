package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;

/** Draws a groove into its segment. */
final class GrooveCuts {
  /** A cut-off flank's top moves with its height; on a cone, so many rounds settle both. */
  private static final int ROUNDS = 60;

  private GrooveCuts() {}

  static PlacedOutline draw(Layout layout, String place, Feature feature, Groove groove) {
    double at = feature.at();
    int segment = layout.segmentAt(at);
    boolean cylinder = layout.segments().get(segment).taper() == 0;
    List<Curve> curves = new ArrayList<>(Outlines.of(groove).shifted(at).curves());
    if (!cylinder) {
      try {
        List<Curve> left = flank(layout, segment, at, groove, Side.LEFT);
        List<Curve> right = flank(layout, segment, at, groove, Side.RIGHT);
        List<Curve> flat =
            groove.flatBottomed() ? List.of(curves.get(curves.size() / 2)) : List.of();
        curves = Stream.of(left, flat, right).flatMap(List::stream).toList();
      } catch (BadInput fault) {
        throw new BadInput(place, "runs out of the cone on its thin side. Cut the groove deeper.");
      }
    }
    PlacedOutline cut =
        new PlacedOutline(place, at, groove, curves, at, false, cylinder, feature.treatment());
    if (cut.from() < layout.surfaceStart(segment) - layout.slack()
        || cut.to() > layout.surfaceEnd(segment) + layout.slack()) {
      throw new BadInput(
          place + ".at",
          "puts the groove from x = {} to {}, but its segment runs from {} to {}. Move it: \"at\""
              + " is its centre. A relief at a step is that step's \"undercut\" or \"profile\".",
          Quantity.length(cut.from()),
          Quantity.length(cut.to()),
          Quantity.length(layout.surfaceStart(segment)),
          Quantity.length(layout.surfaceEnd(segment)));
    }
    return cut;
  }

  /** One flank of the groove, rising until it meets the cone. */
  private static List<Curve> flank(
      Layout layout, int segment, double at, Groove groove, Side side) {
    double top = groove.largeDiameter();
    List<Curve> curves = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      Groove tried =
          new Groove(groove.smallDiameter(), top, groove.radius(), groove.width(), false, 0);
      Outline outline = Outlines.of(tried).shifted(at);
      curves = outline.curves();
      top = layout.diameter(segment, (side == Side.LEFT ? outline.start() : outline.end()).x());
    }
    int half = curves.size() / 2;
    return side == Side.LEFT
        ? curves.subList(0, half)
        : curves.subList(curves.size() - half, curves.size());
  }
}
