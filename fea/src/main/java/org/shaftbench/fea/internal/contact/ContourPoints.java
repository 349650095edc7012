package org.shaftbench.fea.internal.contact;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.linear.Cores;

/** Words a settled cycle as the points that a fatigue proof needs. */
final class ContourPoints {
  /** Under standing loads each ring has so many points, the first where bending peaks. */
  private static final int STANDING_ANGLES = 16;

  /** An amplitude under this share of the largest stress has no gradient. */
  private static final double NEGLIGIBLE = 1e-4;

  /** A time and an angle: in the state max or min. */
  private record Instant(boolean atMax, double angle) {}

  /** When a stress is largest, and when least. */
  private record Peaks(Instant high, Instant low) {}

  private final CycleReading reading;
  private final double negligible;
  private final List<ContourPoint> points = new ArrayList<>();
  private final int perRing;

  ContourPoints(CycleReading reading, Cores cores) {
    this.reading = reading;
    negligible = NEGLIGIBLE * reading.largestStress();
    perRing = reading.cycle.turns() ? 1 : STANDING_ANGLES;
    double first = reading.cycle.turns() ? 0 : reading.bending(reading.peakSample()).highAt();
    cores
        .map(reading.max.contour.samples.size(), sample -> ring(sample, first))
        .forEach(points::addAll);
  }

  private List<ContourPoint> ring(int sample, double first) {
    double[][] fallAtMax = reading.max.fall(sample);
    double[][] fallAtMin = reading.cycle.steady() ? fallAtMax : reading.min.fall(sample);
    List<ContourPoint> ring = new ArrayList<>();
    for (int j = 0; j < perRing; j++) {
      ring.add(
          point(sample, (first + 2 * Math.PI * j / perRing) % (2 * Math.PI), fallAtMin, fallAtMax));
    }
    return ring;
  }

  List<ContourPoint> all() {
    return List.copyOf(points);
  }

  ContourPoint peak() {
    return points.get(perRing * reading.peakSample());
  }

  private ContourPoint point(int index, double angle, double[][] fallAtMin, double[][] fallAtMax) {
    ContourPoint.Swing[] swings = new ContourPoint.Swing[3];
    double[] gradients = new double[3];
    Peaks[] peaks = new Peaks[3];
    for (int kind = 0; kind < 3; kind++) {
      peaks[kind] = peaks(index, kind, angle);
      double high = stress(index, kind, peaks[kind].high);
      double low = stress(index, kind, peaks[kind].low);
      double fall =
          value(fallAtMin[kind], fallAtMax[kind], kind, peaks[kind].high)
              - value(fallAtMin[kind], fallAtMax[kind], kind, peaks[kind].low);
      Peaks meridional = peaks[ContourStress.MERIDIONAL];
      boolean against =
          kind == ContourStress.HOOP
              && stress(index, kind, meridional.high) < stress(index, kind, meridional.low);
      swings[kind] =
          new ContourPoint.Swing((against ? -1 : 1) * Math.abs(high - low) / 2, (high + low) / 2);
      gradients[kind] = high - low > negligible ? fall / (high - low) : 0;
    }
    Contour.Sample sample = reading.max.contour.samples.get(index);
    return new ContourPoint(
        sample.side().span().boundary(),
        sample.inside(),
        sample.point(),
        angle,
        sample.curvature() == 0 ? Double.POSITIVE_INFINITY : 1 / sample.curvature(),
        sample.area() / perRing,
        swings[ContourStress.MERIDIONAL],
        swings[ContourStress.HOOP],
        swings[ContourStress.SHEAR],
        reading.fit.term(index, 0),
        gradients[ContourStress.MERIDIONAL],
        gradients[ContourStress.SHEAR]);
  }

  /** In a settled turn, a point meets in time what its ring holds at once. */
  private Peaks peaks(int sample, int kind, double angle) {
    if (!reading.cycle.turns()) {
      Instant max = new Instant(true, angle);
      Instant min = new Instant(false, angle);
      return stress(sample, kind, max) >= stress(sample, kind, min)
          ? new Peaks(max, min)
          : new Peaks(min, max);
    }
    ContourStress.Extremes max = reading.max.extremes(reading.max.series(sample, kind), kind);
    ContourStress.Extremes min = reading.min.extremes(reading.min.series(sample, kind), kind);
    return new Peaks(
        max.high() >= min.high()
            ? new Instant(true, max.highAt())
            : new Instant(false, min.highAt()),
        max.low() <= min.low() ? new Instant(true, max.lowAt()) : new Instant(false, min.lowAt()));
  }

  private double stress(int sample, int kind, Instant instant) {
    return value(reading.min.series(sample, kind), reading.max.series(sample, kind), kind, instant);
  }

  private static double value(double[] atMin, double[] atMax, int kind, Instant instant) {
    return ContourStress.at(instant.atMax ? atMax : atMin, kind, instant.angle);
  }
}
