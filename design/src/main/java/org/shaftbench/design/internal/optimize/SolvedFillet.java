package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.model.Load;

/** One solved fillet of a search, with its factors at the same shares of each of its curves. */
final class SolvedFillet {
  /** About so many places on a whole fillet, and no fewer than the least on each curve. */
  private static final int PLACES = 60;

  private static final int LEAST_ON_A_CURVE = 14;

  /** Readings closer than this share of their curve are one: a parabola through both is noise. */
  private static final double APART = 2e-3;

  private final double[] figures;
  private final NotchSetting.Solved solved;
  private final double cost;
  private final Map<Load, double[]> values = new EnumMap<>(Load.class);

  SolvedFillet(
      double[] figures,
      ContourFamily family,
      NotchSetting.Solved solved,
      Map<Load, List<Goal.Reading>> readings,
      double cost) {
    this.figures = figures;
    this.solved = solved;
    this.cost = cost;
    int curves = family.curves();
    int steps = Math.max(LEAST_ON_A_CURVE, PLACES / curves);
    IntUnaryOperator slots = family.slots(figures);
    readings.forEach(
        (load, all) -> {
          Map<Integer, List<Goal.Reading>> bySlot =
              all.stream()
                  .collect(
                      Collectors.groupingBy(
                          one ->
                              one.curve() == Goal.Reading.BORE
                                  ? one.curve()
                                  : slots.applyAsInt(one.curve())));
          DoubleStream outside =
              IntStream.range(0, curves)
                  .mapToObj(slot -> sample(bySlot.getOrDefault(slot, List.of()), steps))
                  .flatMapToDouble(Arrays::stream);
          double inside =
              bySlot.getOrDefault(Goal.Reading.BORE, List.of()).stream()
                  .mapToDouble(Goal.Reading::value)
                  .max()
                  .orElse(0);
          values.put(load, DoubleStream.concat(outside, DoubleStream.of(inside)).toArray());
        });
  }

  double[] figures() {
    return figures.clone();
  }

  NotchSetting.Solved solved() {
    return solved;
  }

  double cost() {
    return cost;
  }

  /** The loads that count. */
  Set<Load> loads() {
    return values.keySet();
  }

  /** A load's factors along the fillet, then the bore's largest. */
  double[] values(Load load) {
    return Objects.requireNonNull(values.get(load)).clone();
  }

  /** Each curve on its own, since the stress has a kink at each join. One that is cut off has 0. */
  private static double[] sample(List<Goal.Reading> own, int steps) {
    double[] sampled = new double[steps + 1];
    if (own.isEmpty()) {
      return sampled;
    }
    double start = own.get(0).distance();
    double length = own.get(own.size() - 1).distance() - start;
    List<Goal.Reading> apart = new ArrayList<>(own.subList(0, 1));
    for (Goal.Reading reading : own) {
      if (reading.distance() - apart.get(apart.size() - 1).distance() > APART * length) {
        apart.add(reading);
      }
    }
    if (apart.size() < 3) {
      // A hub's edge leaves hardly any of this curve to be read.
      Arrays.fill(sampled, own.get(0).value());
      return sampled;
    }
    int next = 2;
    for (int k = 0; k <= steps; k++) {
      double distance = start + length * k / steps;
      while (next < apart.size() - 1 && apart.get(next).distance() < distance) {
        next++;
      }
      sampled[k] = parabola(apart.subList(next - 2, next + 1), distance);
    }
    return sampled;
  }

  private static double parabola(List<Goal.Reading> three, double distance) {
    double value = 0;
    for (int k = 0; k < 3; k++) {
      double own = three.get(k).distance();
      double a = three.get((k + 1) % 3).distance();
      double b = three.get((k + 2) % 3).distance();
      value += three.get(k).value() * (distance - a) * (distance - b) / ((own - a) * (own - b));
    }
    return value;
  }
}
