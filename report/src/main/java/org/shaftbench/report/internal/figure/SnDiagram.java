package org.shaftbench.report.internal.figure;

import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The part's S-N line, with the working point or the blocks of a spectrum. */
public final class SnDiagram {
  /** The axis reaches at least so many times the cycles of the knee. */
  private static final double BEYOND_KNEE = 100;

  /** Beyond so many, blocks are not numbered. */
  private static final int NUMBERED = 12;

  private SnDiagram() {}

  /** The diagram of a check, under any method. */
  public static Plot of(CheckResult result) {
    UnitSystem units = result.input().units();
    double unit = units.toInternal(1, Dimension.STRESS);
    Proof proof = result.proof();
    Damage damage = proof.damage();
    Lifetime design = result.input().fatigue().lifetime();
    double first = SnLine.FIRST;
    SnLine line = proof.diagram().line();
    double last = Math.max(BEYOND_KNEE * line.knee(), design == null ? 0 : 2 * design.cycles());
    for (Damage.Block block : damage == null ? List.<Damage.Block>of() : damage.blocks()) {
      first = Math.min(first, block.cycles() / 2);
      last = Math.max(last, 2 * block.cycles());
    }
    if (damage == null && line.corroded() && Double.isFinite(proof.life())) {
      last = Math.max(last, Math.min(2 * proof.life(), BEYOND_KNEE * last));
    }
    String kind = proof.traits().stressKind().reversed();
    Plot plot =
        new Plot(
            "S-N diagram",
            Axis.log("Cycles [–]").range(first, last),
            Axis.log(Axis.label(kind, Dimension.STRESS, units)));
    double limit = line.enduranceLimit() / unit;
    String name = result.input().fatigue().own().snCurve() == null ? "S-N line" : "Your S-N curve";
    plot.add(
        Series.line(
            line.corroded() ? name + ", no limit under corrosion" : name,
            new double[] {SnLine.FIRST, line.knee(), last},
            new double[] {line.lowCycleStrength() / unit, limit, line.strength(last) / unit},
            Palette.pen(0).wide(2)));
    if (damage == null) {
      workingPoint(plot, proof.diagram().reversedStress() / unit, proof.life(), last);
    } else {
      underKnee(plot, line, damage.rule(), last, limit);
      blocks(plot, damage.blocks(), unit);
    }
    if (design != null && damage == null) {
      plot.upright("Life designed for", design.cycles(), Palette.pen(3));
    }
    return plot;
  }

  private static void underKnee(Plot plot, SnLine line, Miner rule, double last, double limit) {
    if (rule != Miner.ORIGINAL && !line.corroded()) {
      double slope = rule.slopeUnderKnee(1 / Math.abs(line.exponent()));
      double end = limit * Math.pow(line.knee() / last, 1 / slope);
      String label = rule == Miner.HAIBACH ? "Haibach's line" : "Elementary line";
      plot.add(Series.segment(label, line.knee(), limit, last, end, Palette.pen(2)));
    }
  }

  private static void workingPoint(Plot plot, double stress, double life, double last) {
    if (!(stress > 0) || Double.isInfinite(stress)) {
      String why =
          stress > 0 ? "The mean stress leaves no fatigue strength" : "No stress alternates";
      plot.add(Series.key(why, Pen.solid(Palette.INK, 0)));
      return;
    }
    double cycles = Math.max(SnLine.FIRST, Math.min(last, life));
    String label = "Working point: " + Terms.life(life);
    plot.add(Series.segment("", SnLine.FIRST, stress, cycles, stress, Palette.pen(1).wide(1.1)));
    plot.add(Series.point(label, cycles, stress, Marker.DIAMOND, Palette.INK));
  }

  private static void blocks(Plot plot, List<Damage.Block> blocks, double unit) {
    plot.add(
        Series.line(
                "Blocks, at their own cycles",
                blocks,
                Damage.Block::cycles,
                block -> block.stress() / unit,
                Pen.solid(Palette.INK, 0))
            .marked(Marker.DIAMOND));
    for (int i = 0; i < blocks.size() && blocks.size() <= NUMBERED; i++) {
      Damage.Block block = blocks.get(i);
      plot.note(Integer.toString(i + 1), block.cycles(), block.stress() / unit, Palette.INK);
    }
  }
}
