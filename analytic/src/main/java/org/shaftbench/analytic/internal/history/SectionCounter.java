package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.CycleCount.Stretch;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.SignalSum;
import org.shaftbench.model.internal.load.Signals;

/**
 * Counts a record's cycles at one section, in one pass: each load on its own, with the others'
 * means.
 */
public final class SectionCounter {
  /** The stretches of time in a plot. */
  private static final int STRETCHES = 300;

  private static final int REPORTED_ROWS = 1 << 14;

  private final Signals signals;
  private final SectionLoads loads;
  private final PerLoad<Double> bounds;
  private final CycleBins torqueBins;
  private final CycleBins axialBins;
  private final Rainflow<Integrals> torque;
  private final Rainflow<Integrals> axial;
  private final PeakLoads peaks;
  private final double[][] stretches = new double[STRETCHES][];
  private @Nullable TurningPoints points;
  private @Nullable Instant last;
  private double turned;
  private double longestStep;
  private long rows;

  /** A section's loads in the fixed frame. */
  public record SectionLoads(
      SignalSum bendingY, SignalSum bendingZ, SignalSum torque, SignalSum axial) {}

  private SectionCounter(Signals signals, SectionLoads loads) {
    this.signals = signals;
    this.loads = loads;
    bounds =
        new PerLoad<>(
            loads.axial.bound(signals),
            Math.hypot(loads.bendingY.bound(signals), loads.bendingZ.bound(signals)),
            loads.torque.bound(signals));
    CycleBins ofTorque = new CycleBins(Load.TORSION, bounds);
    CycleBins ofAxial = new CycleBins(Load.AXIAL, bounds);
    torque =
        new Rainflow<>(
            (from, start, to, end, whole) ->
                ofTorque.add(
                    whole ? 1 : 0.5,
                    !whole,
                    Math.abs(to - from) / 2,
                    end.meanBending(start),
                    (from + to) / 2,
                    end.meanAxial(start)));
    axial =
        new Rainflow<>(
            (from, start, to, end, whole) ->
                ofAxial.add(
                    whole ? 1 : 0.5,
                    !whole,
                    Math.abs(to - from) / 2,
                    end.meanBending(start),
                    end.meanTorque(start),
                    (from + to) / 2));
    torqueBins = ofTorque;
    axialBins = ofAxial;
    peaks = new PeakLoads(bounds);
  }

  /** The count, which the record remembers. The listener hears the share that is done. */
  public static CycleCount count(Signals signals, SectionLoads loads, DoubleConsumer progress) {
    return signals
        .recording()
        .remembered(
            List.of(signals, loads),
            CycleCount.class,
            () -> new SectionCounter(signals, loads).run(progress));
  }

  private CycleCount run(DoubleConsumer progress) {
    signals.replay(
        (time, angle, values) -> {
          add(
              new Instant(
                  time,
                  Math.toRadians(angle),
                  loads.bendingY.at(values),
                  loads.bendingZ.at(values),
                  loads.torque.at(values),
                  loads.axial.at(values)));
          if (++rows % REPORTED_ROWS == 0) {
            progress.accept((double) rows / signals.recording().rows());
          }
        });
    torque.finish();
    axial.finish();
    TurningPoints round = Objects.requireNonNull(points);
    List<Stretch> outline = new ArrayList<>();
    for (double[] ends : stretches) {
      if (ends != null) {
        outline.add(
            new Stretch(
                signals.recording().start() + ends[8],
                range(ends, 0),
                range(ends, 2),
                range(ends, 4),
                range(ends, 6)));
      }
    }
    return new CycleCount(
        signals,
        round.finish(),
        torqueBins.cycles(),
        axialBins.cycles(),
        peaks.peaks(),
        new PerLoad<>(
            whole(outline, Stretch::axial), round.extremes(), whole(outline, Stretch::torque)),
        turned / (2 * Math.PI),
        Math.toDegrees(longestStep),
        List.copyOf(outline));
  }

  private void add(Instant now) {
    if (points == null || last == null) {
      points = new TurningPoints(now, bounds, signals.hasTurningLoads());
    } else {
      double step = Math.abs(now.angle() - last.angle());
      turned += step;
      longestStep = Math.max(longestStep, step);
      points.advance(last, now);
    }
    last = now;
    torque.add(now.torque(), points.integrals());
    axial.add(now.axial(), points.integrals());
    peaks.add(now);
    int index = (int) (now.time() / signals.recording().duration() * (STRETCHES - 1));
    if (stretches[index] == null) {
      stretches[index] =
          new double[] {
            now.bendingY(),
            now.bendingY(),
            now.bendingZ(),
            now.bendingZ(),
            now.torque(),
            now.torque(),
            now.axial(),
            now.axial(),
            now.time()
          };
    }
    double[] ends = stretches[index];
    widen(ends, 0, now.bendingY());
    widen(ends, 2, now.bendingZ());
    widen(ends, 4, now.torque());
    widen(ends, 6, now.axial());
  }

  private static void widen(double[] ends, int at, double value) {
    ends[at] = Math.min(ends[at], value);
    ends[at + 1] = Math.max(ends[at + 1], value);
  }

  private static LoadRange range(double[] ends, int at) {
    return new LoadRange(ends[at], ends[at + 1], false);
  }

  private static LoadRange whole(List<Stretch> outline, Function<Stretch, LoadRange> load) {
    return outline.stream()
        .map(load)
        .reduce(
            (one, other) ->
                new LoadRange(
                    Math.min(one.min(), other.min()), Math.max(one.max(), other.max()), false))
        .orElseThrow();
  }
}
