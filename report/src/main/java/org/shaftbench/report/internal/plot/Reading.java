package org.shaftbench.report.internal.plot;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;

/**
 * The value under the mouse.
 *
 * @param at the pixel that it belongs to, such as the nearest point of a curve
 */
public record Reading(Point2D at, List<String> lines) {
  /** Reads a figure as it was drawn. */
  @FunctionalInterface
  public interface Probe {
    /** Reads nothing. */
    Probe NONE = pixel -> Optional.empty();

    /** What there is to say at a pixel. */
    Optional<Reading> at(Point2D pixel);
  }
}
