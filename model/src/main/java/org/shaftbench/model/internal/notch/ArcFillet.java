package org.shaftbench.model.internal.notch;

import java.util.Collections;
import java.util.List;

/** A fillet of tangent circular arcs, the first on the small cylinder. */
public sealed interface ArcFillet extends Fillet permits SingleArc, TwoArcs, ArcChain {
  /** The radii, from the cylinder to the face. */
  List<Double> radii();

  /** The slopes, in degrees, at which each arc hands over to the next. */
  List<Double> joinAngles(double faceAngle);

  /** The slope, in degrees, at which an arc ends. */
  default double endAngle(int arc, double faceAngle) {
    return arc == radii().size() - 1 ? faceAngle : joinAngles(faceAngle).get(arc);
  }

  @Override
  default double height(double faceAngle) {
    double height = 0;
    double from = 0;
    for (int arc = 0; arc < radii().size(); arc++) {
      double to = Math.toRadians(endAngle(arc, faceAngle));
      height += radii().get(arc) * (Math.cos(from) - Math.cos(to));
      from = to;
    }
    return height;
  }

  @Override
  default double length(double faceAngle) {
    double length = 0;
    double from = 0;
    for (int arc = 0; arc < radii().size(); arc++) {
      double to = Math.toRadians(endAngle(arc, faceAngle));
      length += radii().get(arc) * (Math.sin(to) - Math.sin(from));
      from = to;
    }
    return length;
  }

  @Override
  default double largestRadius() {
    return Collections.max(radii());
  }

  @Override
  default double smallestRadius(double faceAngle) {
    return Collections.min(radii());
  }
}
