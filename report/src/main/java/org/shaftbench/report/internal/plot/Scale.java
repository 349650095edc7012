package org.shaftbench.report.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis with its ends settled, and its ticks. */
record Scale(Axis axis, double min, double max) {
  /** Data that differ by less than this share are drawn as level. */
  private static final double LEVEL = 1e-7;

  /** Of a value that is read off the axis. */
  private static final int DIGITS = 4;

  /** Settles the free ends on round values beyond the data, for about so many intervals. */
  static Scale of(Axis axis, DoubleStream data, double intervals) {
    DoubleSummaryStatistics seen =
        DoubleStream.concat(data, DoubleStream.of(axis.reach(), axis.min(), axis.max()))
            .filter(axis::shows)
            .summaryStatistics();
    double low = axis.shows(axis.min()) ? axis.min() : seen.getCount() == 0 ? 1 : seen.getMin();
    double high = axis.shows(axis.max()) ? axis.max() : Math.max(low, seen.getMax());
    if (high - low <= LEVEL * Math.abs(high)) {
      double pad = high == 0 ? 1 : Math.abs(high) / 10;
      return new Scale(axis, axis.shows(axis.min()) ? low : low - pad, high + pad);
    }
    double step = Ticks.step(high - low, intervals);
    double roundLow = Math.floor(low / step + LEVEL) * step;
    double roundHigh = Math.ceil(high / step - LEVEL) * step;
    if (axis.logarithmic()) {
      List<Double> below = Ticks.decades(low / 10, low, 1, 2, 5);
      roundLow = below.get(below.size() - 1);
      roundHigh = Ticks.decades(high, high * 10, 1, 2, 5).get(0);
    }
    return new Scale(
        axis, axis.shows(axis.min()) ? low : roundLow, axis.shows(axis.max()) ? high : roundHigh);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return axis.logarithmic()
        ? Math.log(value / min) / Math.log(max / min)
        : (value - min) / (max - min);
  }

  /** The value at a share of the way along the axis, with the axis's name and unit. */
  String words(double share) {
    double value =
        axis.logarithmic() ? min * Math.pow(max / min, share) : min + share * (max - min);
    if (!axis.names().isEmpty()) {
      int name = (int) Math.max(0, Math.min(axis.names().size() - 1, Math.round(value)));
      return axis.words(axis.names().get(name));
    }
    if (axis.logarithmic()) {
      return axis.words(Ticks.label(value, DIGITS));
    }
    // A narrow axis far from 0 needs more digits, and the rounding of a 0 needs none.
    double spans = Math.abs(value) / (max - min);
    int more = (int) Math.max(0, Math.log10(spans));
    return axis.words(Ticks.label(spans < LEVEL ? 0 : value, DIGITS + more));
  }

  /** The same scale stretched about its middle. */
  Scale stretched(double factor) {
    double more = (max - min) * (factor - 1) / 2;
    return new Scale(axis, min - more, max + more);
  }

  List<Double> ticks(double intervals) {
    if (!axis.names().isEmpty()) {
      return Ticks.multiples(min, max, 1);
    }
    if (axis.logarithmic() && max / min > 4) {
      return powers() ? Ticks.decades(min, max, 1) : Ticks.decades(min, max, 1, 2, 5);
    }
    return Ticks.multiples(min, max, Ticks.step(max - min, intervals + 1));
  }

  /** Grid lines without a label. */
  List<Double> minorTicks() {
    return axis.logarithmic() && max / min > 4 && max / min < 1e7
        ? Ticks.decades(min, max, 1, 2, 3, 4, 5, 6, 7, 8, 9)
        : List.of();
  }

  String label(double tick) {
    if (!axis.names().isEmpty()) {
      return axis.names().get((int) Math.round(tick));
    }
    boolean extreme = max > 1e5 || min < 1e-5;
    return axis.logarithmic() && powers() && extreme ? Ticks.power(tick) : Ticks.label(tick, 10);
  }

  private boolean powers() {
    return max / min > 600;
  }
}
