package org.shaftbench.report.internal.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a plot: a mark beside the mouse, else the nearest curve over or under it. */
record CurveProbe(List<Series> series, Frame frame) implements Reading.Probe {
  /** How near a mark must be, in pixels. */
  private static final double REACH = 8;

  private record Found(String label, Point2D at) {}

  @Override
  public Optional<Reading> at(Point2D mouse) {
    if (!frame.holds(mouse)) {
      return Optional.empty();
    }
    Optional<Found> found =
        nearest(mouse, each -> each.marks(frame))
            .filter(mark -> mark.at().distance(mouse) <= REACH)
            .or(() -> nearest(mouse, each -> each.crossings(frame, mouse)));
    Point2D at = found.map(Found::at).orElse(mouse);
    List<String> lines = new ArrayList<>(frame.words(at));
    if (found.isEmpty()) {
      lines.add(0, "No curve here; the pointer is at");
    }
    found.map(Found::label).filter(label -> !label.isEmpty()).ifPresent(lines::add);
    return Optional.of(new Reading(at, lines));
  }

  private Optional<Found> nearest(Point2D mouse, Function<Series, Stream<Point2D>> pixels) {
    return series.stream()
        .flatMap(each -> pixels.apply(each).map(at -> new Found(each.label(), at)))
        .filter(found -> frame.holds(found.at()))
        .min(Comparator.comparingDouble(found -> found.at().distance(mouse)));
  }
}
