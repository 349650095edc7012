package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.LoadDamage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.CycleCount.Stretch;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Panels;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** A history's loads over time, its counted spectrum, and where its damage comes from. */
public final class HistoryFigures {
  private static final int BANDS = 16;

  private record Trace(String label, Load load, Function<Stretch, LoadRange> range, Color colour) {}

  private HistoryFigures() {}

  /** The loads that act in a record, in the order in which they are drawn. */
  public static List<Load> acting(History.Part part) {
    return Terms.LOADS.stream().filter(load -> part.extremes(load).largest() > 0).toList();
  }

  /** A plot of the moments and one of the axial force, which keep every peak of a long record. */
  public static Figure loads(History.Part part, Show show) {
    Panels panels = Panels.column("Load history");
    if (part.extremes(Load.BENDING).largest() > 0 || part.extremes(Load.TORSION).largest() > 0) {
      panels.add(
          plot(
              part,
              "Moment",
              Dimension.MOMENT,
              show,
              List.of(
                  new Trace("Bending y", Load.BENDING, Stretch::bendingY, colour(Load.BENDING)),
                  new Trace("Bending z", Load.BENDING, Stretch::bendingZ, Palette.pen(3).colour()),
                  new Trace("Torque", Load.TORSION, Stretch::torque, colour(Load.TORSION)))),
          3);
    }
    if (part.extremes(Load.AXIAL).largest() > 0) {
      panels.add(
          plot(
              part,
              "Axial",
              Dimension.FORCE,
              show,
              List.of(new Trace("", Load.AXIAL, Stretch::axial, colour(Load.AXIAL)))),
          2);
    }
    return panels;
  }

  private static Plot plot(
      History.Part part, String name, Dimension dimension, Show plain, List<Trace> traces) {
    List<Stretch> outline = part.count().outline();
    Show show =
        plain.upTo(
            traces.stream()
                .mapToDouble(trace -> part.extremes(trace.load).largest())
                .max()
                .orElse(0),
            dimension);
    Plot plot =
        new Plot(
                name,
                Axis.linear("Time [s]")
                    .range(outline.get(0).time(), outline.get(outline.size() - 1).time()),
                Axis.linear(show.head(name, dimension)).including(0))
            .margins(66, 14);
    for (Trace trace : traces) {
      double scale = part.factors().get(trace.load) * show.value(1, dimension);
      if (outline.stream().anyMatch(stretch -> scale * trace.range.apply(stretch).largest() > 0)) {
        plot.add(trace(trace.label, outline, trace.range, scale, trace.colour));
      }
    }
    return plot;
  }

  /** How many cycles of each load reach each stress, against that load's S-N line. */
  public static Plot spectrum(Proof proof, UnitSystem units) {
    Damage damage = Objects.requireNonNull(proof.damage());
    double unit = units.toInternal(1, Dimension.STRESS);
    double last = 1e8;
    double first = SnLine.FIRST;
    double highest = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (LoadDamage one : damage.byLoad()) {
      List<Damage.Block> blocks = largestFirst(one);
      last = Math.max(last, 2 * blocks.stream().mapToDouble(Damage.Block::cycles).sum());
      first = Math.min(first, blocks.isEmpty() ? first : blocks.get(0).cycles() / 2);
      highest =
          Math.max(
              highest,
              Math.max(
                  one.line().lowCycleStrength(), blocks.isEmpty() ? 0 : blocks.get(0).stress()));
      lowest =
          Math.min(
              lowest,
              Math.min(
                  one.line().enduranceLimit() / 30,
                  blocks.isEmpty() ? lowest : blocks.get(0).stress() / 3));
    }
    Plot plot =
        new Plot(
            "Counted spectrum",
            Axis.log("Cycles that reach the stress [–]").range(first, last),
            Axis.log(Axis.label(stressName(proof), Dimension.STRESS, units))
                .range(Math.max(lowest, highest / 3000) / unit, 1.3 * highest / unit));
    Set<SnLine> lines = new HashSet<>();
    boolean oneLine = damage.byLoad().stream().map(LoadDamage::line).distinct().count() == 1;
    for (LoadDamage one : damage.byLoad()) {
      if (lines.add(one.line())) {
        plot.add(
            line(
                oneLine ? "S-N line" : "S-N, " + name(one.load()).toLowerCase(Locale.ROOT),
                one.line(),
                damage.rule(),
                last,
                unit,
                Pen.solid(oneLine ? Palette.INK : colour(one.load()), 1.1)));
      }
      List<Damage.Block> blocks = largestFirst(one);
      double[] cycles = new double[2 * blocks.size()];
      double[] stress = new double[cycles.length];
      for (int i = 0; i < blocks.size(); i++) {
        cycles[2 * i] = i == 0 ? first : cycles[2 * i - 1];
        cycles[2 * i + 1] = (i == 0 ? 0 : cycles[2 * i]) + blocks.get(i).cycles();
        Arrays.fill(stress, 2 * i, 2 * i + 2, blocks.get(i).stress() / unit);
      }
      plot.add(Series.line(name(one.load()), cycles, stress, Pen.solid(colour(one.load()), 2.2)));
    }
    return plot;
  }

  /** Each load's share of the damage, in bands of stress. */
  public static Plot damage(Proof proof, UnitSystem units) {
    Damage damage = Objects.requireNonNull(proof.damage());
    double unit = units.toInternal(1, Dimension.STRESS);
    double band =
        1.001
            * damage.blocks().stream()
                .mapToDouble(Damage.Block::stress)
                .filter(Double::isFinite)
                .max()
                .orElse(unit)
            / BANDS;
    Plot plot =
        new Plot(
            "Where the damage comes from",
            Axis.of(stressName(proof), Dimension.STRESS, units).from(0),
            Axis.linear("Share of the damage [%]").from(0));
    for (LoadDamage one : damage.byLoad()) {
      double[] shares = new double[BANDS];
      one.damage()
          .blocks()
          .forEach(
              block ->
                  shares[(int) Math.min(BANDS - 1, block.stress() / band)] +=
                      100 * one.share() * block.share());
      double[] xs =
          IntStream.range(0, 2 * BANDS + 2)
              .mapToDouble(i -> Math.floorDiv(i, 2) * band / unit)
              .toArray();
      double[] ys =
          IntStream.range(0, xs.length)
              .mapToDouble(i -> i == 0 || i == xs.length - 1 ? 0 : shares[(i - 1) / 2])
              .toArray();
      plot.add(
          Series.line(
                  name(one.load()) + ", " + Show.percent(one.share()),
                  xs,
                  ys,
                  Pen.solid(colour(one.load()), 1.5))
              .filled());
    }
    return plot;
  }

  /** A load's name in a legend or a table. */
  public static String name(Load load) {
    return switch (load) {
      case AXIAL -> "Axial force";
      case BENDING -> "Bending";
      case TORSION -> "Torque";
    };
  }

  private static String stressName(Proof proof) {
    return proof.traits().stressKind().reversed();
  }

  private static Color colour(Load load) {
    return Palette.pen(Terms.LOADS.indexOf(load)).colour();
  }

  private static List<Damage.Block> largestFirst(LoadDamage load) {
    return load.damage().blocks().stream()
        .filter(block -> Double.isFinite(block.stress()))
        .sorted(Comparator.comparingDouble(Damage.Block::stress).reversed())
        .toList();
  }

  private static Series line(
      String label, SnLine line, Miner rule, double last, double unit, Pen pen) {
    double slope = rule.slopeUnderKnee(1 / Math.abs(line.exponent()));
    double limit = line.enduranceLimit() / unit;
    return Series.line(
        label,
        new double[] {SnLine.FIRST, line.knee(), last},
        new double[] {
          line.lowCycleStrength() / unit, limit, limit * Math.pow(line.knee() / last, 1 / slope)
        },
        pen);
  }

  /** Through both ends of each stretch's range, the nearer first. */
  private static Series trace(
      String label,
      List<Stretch> outline,
      Function<Stretch, LoadRange> load,
      double scale,
      Color colour) {
    double[] times = new double[2 * outline.size()];
    double[] values = new double[times.length];
    for (int i = 0; i < outline.size(); i++) {
      LoadRange range = load.apply(outline.get(i));
      boolean rising = i == 0 || values[2 * i - 1] <= scale * range.mean();
      double time = outline.get(i).time();
      times[2 * i] = time;
      times[2 * i + 1] =
          range.amplitude() == 0 || i + 1 == outline.size()
              ? time
              : (time + outline.get(i + 1).time()) / 2;
      values[2 * i] = scale * (rising ? range.min() : range.max());
      values[2 * i + 1] = scale * (rising ? range.max() : range.min());
    }
    return Series.line(label, times, values, Pen.solid(colour, 1));
  }
}
