package org.shaftbench.design.internal.shaft;

import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.model.internal.shaft.Layout;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.shaftbench.model.internal.notch.Notch;
import java.util.Objects;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How much of its strength a shaft uses along its length: the required safety over the one that it
 * has, so that it fails above 1. Plain sections are sampled; over a notch, the notch's value holds.
 */
public final class Utilisation {
  private static final int SAMPLES = 240;

  private final ShaftResult result;
  private final NavigableMap<Double, Double> plain = new TreeMap<>();

  /** Checks the plain sections of a checked shaft. */
  public Utilisation(ShaftResult result) {
    this.result = result;
    Layout layout = result.shaft().layout();
    Grid grid = result.duties().get(0).diagrams().grid();
    SectionCases cases = new SectionCases(result.input(), result.duties());
    int stride = Math.max(1, grid.size() / SAMPLES);
    for (int node = 0; node < grid.size() - 1; node += stride) {
      int point = 2 * node + 1;
      double x = grid.position(point);
      int segment = layout.segmentAt(x, Side.RIGHT);
      Notch section = new PlainSection(layout.diameter(segment, x), layout.segments().get(segment).bore());
      double margin =
          cases.required(Spot.at(section, point), Treatment.NONE).stream()
              .mapToDouble(input -> SectionCheck.assess(input, null).margin())
              .min()
              .orElseThrow();
      plain.put(x, 1 / margin);
    }
  }

  /** The positions at which the value changes, from left to right. */
  public NavigableSet<Double> breaks() {
    NavigableSet<Double> breaks = new TreeSet<>(plain.keySet());
    for (NotchResult notch : result.notches()) {
      breaks.addAll(List.of(notch.place().from(), notch.place().to()));
    }
    return breaks;
  }

  /** That of the plain section at a position. */
  public double ofPlainSection(double x) {
    return Objects.requireNonNullElse(plain.floorEntry(x), plain.firstEntry()).getValue();
  }

  /** That of the plain section or of a notch that reaches within a distance, whichever is higher. */
  public double at(double x, double reach) {
    double highest = ofPlainSection(x);
    for (NotchResult notch : result.notches()) {
      if (x >= notch.place().from() - reach && x <= notch.place().to() + reach) {
        highest = Math.max(highest, 1 / notch.margin());
      }
    }
    return highest;
  }
}
