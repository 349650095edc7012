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
  private static final double LAST_CYCLES = 1e8;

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
    double last = Math.max(LAST_CYCLES, design == null ? 0 : 2 * design.cycles());
    for (Damage.Block block : damage == null ? List.<Damage.Block>of() : damage.blocks()) {
      first = Math.min(first, block.cycles() / 2);
      last = Math.max(last, 2 * block.cycles());
    }
    String kind = proof.traits().nominal() ? "Nominal reversed stress" : "Reversed stress";
    Plot plot =
        new Plot(
            "S-N diagram",
            Axis.log("Cycles [–]").range(first, last),
            Axis.log(Axis.label(kind, Dimension.STRESS, units)));
    SnLine line = proof.diagram().line();
    double limit = line.enduranceLimit() / unit;
    plot.add(
        Series.line(
            "S-N line",
            new double[] {SnLine.FIRST, SnLine.KNEE, last},
            new double[] {line.lowCycleStrength() / unit, limit, limit},
            Palette.pen(0).wide(2)));
    if (damage == null) {
      workingPoint(plot, proof.diagram().reversedStress() / unit, proof.life(), last);
    } else {
      if (damage.rule() == Miner.HAIBACH) {
        double slope = 2 / Math.abs(line.exponent()) - 1;
        double end = limit * Math.pow(SnLine.KNEE / last, 1 / slope);
        plot.add(Series.segment("Haibach's line", SnLine.KNEE, limit, last, end, Palette.pen(2)));
      }
      blocks(plot, damage.blocks(), unit);
    }
    if (design != null && damage == null) {
      plot.upright("Life designed for", design.cycles(), Palette.pen(3));
    }
    return plot;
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
