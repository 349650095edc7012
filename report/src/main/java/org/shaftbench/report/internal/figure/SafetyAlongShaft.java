package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.Utilisation;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;

/**
 * The safeties along a shaft under all its load cases: of its plain sections, and over each notch.
 */
public final class SafetyAlongShaft {
  /** Higher safeties are drawn as this one. */
  public static final double CEILING = 20;

  private static final double FLOOR = 0.02;

  /** The plain sections that are checked, and the points that are drawn through them. */
  private static final int SAMPLES = 40;

  private static final int POINTS = 200;

  private final ShaftResult result;
  private final Utilisation plain;
  private final double reach;
  private final List<Dip> dips = new ArrayList<>();

  private record Dip(double from, double to, Safety safety) {}

  /** Checks the plain sections. A notch is drawn at least twice this reach wide, in mm. */
  public SafetyAlongShaft(ShaftResult result, double reach) {
    this.result = result;
    this.reach = reach;
    plain = new Utilisation(result, SAMPLES);
    for (NotchResult notch : result.notches()) {
      if (notch.notch() instanceof PressFit) {
        // It is a notch at its edges, and a plain section between them.
        notch.sections().forEach(edge -> dips.add(new Dip(edge.at(), edge.at(), edge.safety())));
      } else {
        dips.add(new Dip(notch.place().from(), notch.place().to(), notch.safety()));
      }
    }
  }

  /** The safety against fatigue, and that against yield. */
  public ShaftDiagram diagram() {
    return new ShaftDiagram(
        "Safety",
        "",
        List.of(
            trace("fatigue", Safety::fatigue, Pen.solid(Palette.INK, 1.6)),
            trace("yield", Safety::againstYield, Pen.solid(Palette.BLUE, 1))));
  }

  private ShaftDiagram.Trace trace(String name, ToDoubleFunction<Safety> kind, Pen pen) {
    NavigableSet<Double> places = new TreeSet<>(plain.samples());
    IntStream.range(0, POINTS)
        .forEach(i -> places.add(result.shaft().layout().length() * i / POINTS));
    double hair = result.shaft().layout().slack();
    for (Dip dip : dips) {
      for (double edge : new double[] {dip.from() - reach, dip.to() + reach}) {
        places.addAll(List.of(edge - hair, edge + hair));
      }
    }
    double[] xs =
        places.subSet(0.0, true, result.shaft().layout().length(), true).stream()
            .mapToDouble(x -> x)
            .toArray();
    return new ShaftDiagram.Trace(
        name,
        pen,
        false,
        Arrays.stream(xs)
            .map(x -> result.input().units().fromInternal(x, Dimension.LENGTH))
            .toArray(),
        Arrays.stream(xs).map(x -> Math.max(FLOOR, Math.min(CEILING, at(x, kind)))).toArray());
  }

  /** A safety at x: that of the plain section, or of a notch within reach if that is lower. */
  public double at(double x, ToDoubleFunction<Safety> kind) {
    double lowest = plain.safetyOfPlainSection(x, kind);
    for (Dip dip : dips) {
      if (x >= dip.from() - reach && x <= dip.to() + reach) {
        lowest = Math.min(lowest, kind.applyAsDouble(dip.safety()));
      }
    }
    return lowest;
  }
}
