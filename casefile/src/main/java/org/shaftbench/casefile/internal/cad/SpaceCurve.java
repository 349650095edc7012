package org.shaftbench.casefile.internal.cad;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A curve of a solid, between two values of its parameter.
 *
 * @param closed whether it ends where it starts, and goes on from there
 */
record SpaceCurve(DoubleFunction<Vector3> shape, double from, double to, boolean closed) {
  private static final int PROBES = 64;

  static SpaceCurve line(Vector3 start, Vector3 end) {
    return new SpaceCurve(t -> start.plus(end.minus(start), t), 0, 1, false);
  }

  /** The point at a share of the way. */
  Vector3 at(double share) {
    return shape.apply(from + (to - from) * (closed ? share - Math.floor(share) : share));
  }

  List<Vector3> samples(int chords) {
    return IntStream.rangeClosed(0, chords).mapToObj(i -> at(i / (double) chords)).toList();
  }

  /** The share of the way at which a distance is least: the best of some probes, then by thirds. */
  double nearest(ToDoubleFunction<Vector3> distance) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= PROBES; i++) {
      double here = distance.applyAsDouble(at(i / (double) PROBES));
      best = here < least ? i / (double) PROBES : best;
      least = Math.min(least, here);
    }
    double low = closed ? best - 1.0 / PROBES : Math.max(0, best - 1.0 / PROBES);
    double high = closed ? best + 1.0 / PROBES : Math.min(1, best + 1.0 / PROBES);
    for (int i = 0; i < 56; i++) {
      double third = (high - low) / 3;
      if (distance.applyAsDouble(at(low + third)) < distance.applyAsDouble(at(high - third))) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  /** The part between two of its points, which on a closed curve runs with it or against it. */
  SpaceCurve between(Vector3 start, Vector3 end, boolean forwards) {
    double first = nearest(point -> point.minus(start).norm());
    double way = nearest(point -> point.minus(end).norm()) - first;
    if (closed) {
      double ahead = forwards ? way - Math.floor(way) : -way - Math.floor(-way);
      way = (forwards ? 1 : -1) * (ahead < 1e-7 ? 1 : ahead);
    }
    return new SpaceCurve(this::at, first, first + way, false);
  }
}
