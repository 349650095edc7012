package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Diagram;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The Haigh diagram: alternating against mean stress, with the limits and the working point. */
public final class Haigh {
  private static final int POINTS = 48;
  private static final Pen LOAD_LINE = Pen.solid(Palette.INK, 0.7);

  private Haigh() {}

  /** The diagram of a check, under either method. */
  public static Plot of(CheckResult result) {
    double unit = result.input().units().toInternal(1, Dimension.STRESS);
    Proof proof = result.proof();
    return proof.diagram() instanceof Diagram.Shigley diagram
        ? shigley(proof, diagram, result.input().units(), unit)
        : din((Diagram.Din) proof.diagram(), result.input().units(), unit);
  }

  private static Plot shigley(Proof proof, Diagram.Shigley diagram, UnitSystem units, double unit) {
    double mean = proof.stress().mean() / unit;
    double alternating = proof.stress().alternating() / unit;
    double strength = diagram.fatigueStrength() / unit;
    double ultimate = proof.strengths().ultimate() / unit;
    double yielding = proof.strengths().yieldStrength() / unit;
    Damage damage = proof.damage();
    List<Stresses> blocks =
        damage == null ? List.of() : damage.blocks().stream().map(Damage.Block::stresses).toList();
    double top = Math.max(strength, alternating);
    for (Stresses block : blocks) {
      top = Math.max(top, block.alternating() / unit);
    }
    Plot plot =
        new Plot(
            "Haigh diagram",
            Axis.of("Mean stress σm′", Dimension.STRESS, units).from(0),
            Axis.of("Alternating stress σa′", Dimension.STRESS, units).range(0, 1.25 * top));
    plot.add(
        limit(diagram.criterion(), strength, ultimate, yielding, Palette.pen(0).wide(2)).filled());
    int others = 0;
    for (Criterion criterion : Criterion.values()) {
      if (criterion != diagram.criterion()) {
        plot.add(limit(criterion, strength, ultimate, yielding, Palette.pen(++others).wide(1.1)));
      }
    }
    Pen yieldPen = new Pen(Palette.GREY, 1.1, Pen.Dash.LONG_DASH);
    plot.add(Series.segment("Yield", 0, yielding, yielding, 0, yieldPen));
    if (damage == null) {
      double safety = proof.safety().fatigue();
      double reach = Double.isFinite(safety) ? Math.max(1, safety) : 1;
      plot.add(Series.segment("Load line", 0, 0, reach * mean, reach * alternating, LOAD_LINE));
    } else {
      plot.add(
          Series.line(
                  "Blocks",
                  blocks,
                  block -> block.mean() / unit,
                  block -> block.alternating() / unit,
                  LOAD_LINE.wide(0))
              .marked(Marker.RING));
    }
    String label = damage == null ? "Working point" : "Most severe block";
    return plot.add(Series.point(label, mean, alternating, Marker.DIAMOND, Palette.INK));
  }

  private static Series limit(
      Criterion criterion, double strength, double ultimate, double yielding, Pen pen) {
    double[] means = new double[POINTS + 1];
    double[] amplitudes = new double[POINTS + 1];
    for (int i = 0; i <= POINTS; i++) {
      double share = Math.sin(Math.PI / 2 * i / POINTS);
      boolean toUltimate = criterion == Criterion.GOODMAN || criterion == Criterion.GERBER;
      means[i] = share * (toUltimate ? ultimate : yielding);
      amplitudes[i] =
          strength
              * switch (criterion) {
                case GOODMAN, SODERBERG -> 1 - share;
                case GERBER -> 1 - share * share;
                case ELLIPTIC -> Math.sqrt(1 - share * share);
              };
    }
    return Series.line(Words.name(criterion), means, amplitudes, pen);
  }

  private static Plot din(Diagram.Din diagram, UnitSystem units, double unit) {
    Plot plot =
        new Plot(
            "Haigh diagram of DIN 743, overload case " + diagram.overloadCase(),
            Axis.of("Equivalent nominal mean stress", Dimension.STRESS, units).including(0),
            Axis.of("Nominal amplitude", Dimension.STRESS, units).from(0));
    List<Load> loads = new ArrayList<>(Words.LOADS);
    loads.removeIf(load -> diagram.loads().get(load).amplitude() == 0);
    for (Load load : loads.isEmpty() ? List.of(Load.BENDING) : loads) {
      Diagram.Limits limits = diagram.loads().get(load);
      Pen pen = Palette.pen(load);
      double mean = limits.mean() / unit;
      double amplitude = limits.amplitude() / unit;
      plot.add(dinLimit(Words.name(load) + " limit", limits, unit, pen));
      if (limits.bearable() > 0 && amplitude > 0) {
        double reach = Math.max(1, limits.bearable() / limits.amplitude());
        double growth = diagram.overloadCase() == 1 ? 1 : limits.bearable() / limits.amplitude();
        double from = diagram.overloadCase() == 1 ? mean : 0;
        double to = diagram.overloadCase() == 1 ? mean : reach * mean;
        plot.add(Series.segment("", from, 0, to, reach * amplitude, LOAD_LINE));
        plot.add(
            Series.point("", growth * mean, limits.bearable() / unit, Marker.RING, pen.colour()));
      }
      String label = Words.name(load) + " working point";
      plot.add(Series.point(label, mean, amplitude, Palette.marker(load), pen.colour()));
    }
    return plot.add(Series.key("Bearable amplitude", LOAD_LINE).marked(Marker.RING));
  }

  /** The lower of the fatigue line and the yield lines, through its corners. */
  private static Series dinLimit(String label, Diagram.Limits limits, double unit, Pen pen) {
    double yielding = limits.yieldLimit();
    double left = limits.mean() < 0 ? -yielding : 0;
    List<Double> means =
        List.of(
                left,
                (limits.fatigueLimit() - yielding) / (1 + limits.psi()),
                0.0,
                (yielding - limits.fatigueLimit()) / (1 - limits.psi()),
                yielding)
            .stream()
            .filter(mean -> mean >= left && mean <= yielding)
            .sorted()
            .toList();
    return Series.line(
        label,
        means,
        mean -> mean / unit,
        mean ->
            Math.min(limits.fatigueLimit() - limits.psi() * mean, yielding - Math.abs(mean)) / unit,
        pen);
  }
}
