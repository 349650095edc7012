package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * How much of its strength a shaft uses along its length: the required safety over the one that it
 * has, so that it fails above 1. Plain sections are sampled; over a notch, the notch's value holds.
 */
public final class Utilisation {
  private static final int SAMPLES = 240;
  private static final int LONG_RECORD = 100_000;

  private final ShaftResult result;
  private final NavigableMap<Double, Sample> plain = new TreeMap<>();

  private record Sample(double utilisation, Safety safety) {}

  /** Checks the plain sections of a checked shaft. */
  public Utilisation(ShaftResult result) {
    this(result, SAMPLES);
  }

  /** The same at about so many places, besides those of its notches and loads. */
  public Utilisation(ShaftResult result, int wanted) {
    this.result = result;
    Layout layout = result.shaft().layout();
    Grid grid = result.duties().get(0).diagrams().grid();
    SectionCases cases = new SectionCases(result.input(), result.duties());
    int stride = Math.max(1, grid.size() / Math.min(wanted, samples(result)));
    Set<Integer> points = new TreeSet<>();
    for (int point = 1; point < grid.points() - 1; point += 2 * stride) {
      points.add(point);
    }
    for (NotchResult notch : result.notches()) {
      points.addAll(List.of(grid.point(notch.at(), Side.LEFT), grid.point(notch.at(), Side.RIGHT)));
    }
    points.add(grid.points() - 2);
    points.removeAll(List.of(0, grid.points() - 1));
    for (int point : points) {
      double x = grid.position(point);
      int segment = layout.segmentAt(x, Grid.side(point));
      Section there = result.outline().section(segment, x);
      Notch section = new PlainSection(there.diameter(), there.bore());
      List<Assessment> all =
          cases
              .required(CheckedSection.at(section, point, result.duties()), Treatment.NONE)
              .stream()
              .map(SectionCheck::assess)
              .toList();
      double margin = all.stream().mapToDouble(Assessment::margin).min().orElseThrow();
      plain.put(
          Grid.side(point) == Side.LEFT ? x - layout.slack() : x,
          new Sample(1 / margin, Safety.lowest(all.stream().map(Assessment::safety).toList())));
    }
  }

  /** Each sample counts every record anew. */
  private static int samples(ShaftResult result) {
    long rows =
        result.shaft().loadCases().stream()
            .map(LoadCase::history)
            .filter(Objects::nonNull)
            .mapToLong(history -> history.source().signals().recording().rows())
            .sum();
    return rows == 0 ? SAMPLES : rows < LONG_RECORD ? SAMPLES / 4 : SAMPLES / 16;
  }

  /** The positions of the samples, from left to right. */
  public List<Double> samples() {
    return List.copyOf(plain.keySet());
  }

  /** The value within what can be drawn: a safety of 0 uses infinitely much. */
  public static double capped(double utilisation) {
    return Math.min(utilisation, 10);
  }

  /** That of the plain section at a position. */
  public double ofPlainSection(double x) {
    return sample(x).utilisation();
  }

  /** A safety of the plain section. Between two samples its inverse, like the stress, is linear. */
  public double safetyOfPlainSection(double x, ToDoubleFunction<Safety> kind) {
    Map.Entry<Double, Sample> left = plain.floorEntry(x);
    Map.Entry<Double, Sample> right = plain.higherEntry(x);
    if (left == null || right == null || left.getKey() == x) {
      return kind.applyAsDouble(sample(x).safety());
    }
    double share = (x - left.getKey()) / (right.getKey() - left.getKey());
    return 1
        / ((1 - share) / kind.applyAsDouble(left.getValue().safety())
            + share / kind.applyAsDouble(right.getValue().safety()));
  }

  private Sample sample(double x) {
    return Objects.requireNonNullElse(plain.floorEntry(x), plain.firstEntry()).getValue();
  }

  /**
   * That of the plain section or of a notch that reaches within a distance, whichever is higher.
   */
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
