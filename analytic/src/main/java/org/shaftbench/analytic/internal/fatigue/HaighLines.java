package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;

/**
 * What a Haigh diagram shows, in MPa.
 *
 * @param top the amplitude at which to cut the diagram off; infinite to show all of it
 */
public record HaighLines(
    String title,
    String caption,
    String meanAxis,
    String amplitudeAxis,
    double top,
    List<Trace> traces) {
  /** What a trace stands for. */
  public enum Role {
    LIMIT,
    OTHER_LIMIT,
    YIELD,
    LOAD_LINE,
    BLOCKS,
    BEARABLE,
    WORKING_POINT
  }

  /** A mean stress and an amplitude. */
  public record Pair(double mean, double amplitude) {}

  /**
   * A line or a set of points.
   *
   * @param load the one that it belongs to, where each has its own limit
   */
  public record Trace(String label, Role role, @Nullable Load load, List<Pair> points) {}
}
