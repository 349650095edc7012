package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.Haigh;
import org.shaftbench.report.internal.figure.SafetyContourPlot;
import org.shaftbench.report.internal.figure.SnDiagram;
import org.shaftbench.report.internal.format.Show;

/** The proof of a section against fatigue and yield. */
public final class ProofContent {
  /** A report lists a longer spectrum in part. */
  static final int LISTED_BLOCKS = 60;

  private static final int HEIGHT = 215;
  private static final int CONTOUR_HEIGHT = 150;

  private ProofContent() {}

  /** Each formula with its numbers, its result and its source. */
  public static Block steps(List<Step> steps, UnitSystem units) {
    return steps(steps, new Show(units));
  }

  static Block steps(List<Step> steps, Show show) {
    List<Block.Calculation.Line> lines = new ArrayList<>();
    for (Step original : steps) {
      Step step = original.in(show.units());
      Dimension dimension = step.result().dimension();
      double value = step.result().value();
      boolean count = dimension == Dimension.NUMBER && value >= 1e4;
      lines.add(
          new Block.Calculation.Line(
              step.name(),
              step.symbol(),
              count ? Show.cycles(value) : show.number(value, dimension),
              show.unit(dimension),
              step.formula(),
              show.words(step.values().template(), step.values().values().toArray()),
              step.source()));
    }
    return new Block.Calculation(lines);
  }

  /** The diagrams, the calculation, and a spectrum's damage. */
  static Block of(CheckResult result) {
    Show show = new Show(result.input().units());
    Damage damage = result.proof().damage();
    boolean counted = result.input().duty() instanceof History;
    return Block.of(
        counted
            ? HistoryContent.of(result)
            : Block.from(Detail.REPORT, () -> diagrams(result, show)),
        Block.section(
            "Calculation",
            steps(result.proof().steps(), DutyWords.scaled(result.input().requireDuty(), show)),
            damage == null || counted
                ? Block.of()
                : new Block.Group(detail -> List.of(damage(damage, show, detail)))));
  }

  private static Block diagrams(CheckResult result, Show show) {
    Proof proof = result.proof();
    return Block.section(
        "Fatigue and yield",
        Block.text(
            show.words(
                "The {} is {} alternating on a mean of {}. The peak stress, with Kt, is {}.",
                proof.traits().stressKind().words(),
                show.quantity(proof.stress().alternating(), STRESS),
                show.quantity(proof.stress().mean(), STRESS),
                show.quantity(proof.stress().peak(), STRESS))),
        new Block.Pair(
            new Block.Picture(
                () -> Haigh.inUse(result), HEIGHT, proof.diagram().haigh().get().caption()),
            new Block.Picture(
                () -> SnDiagram.of(result),
                HEIGHT,
                "S-N diagram, at the fully reversed stress that does the same harm.")),
        Block.of(
            SafetyContourPlot.of(result).stream()
                .map(
                    plot ->
                        new Block.Picture(
                            () -> plot,
                            CONTOUR_HEIGHT,
                            "Each point under its own stress and loads, from the start of the notch. Where the loads peak at different points, the notch is rated as if they met."))
                .toList()));
  }

  static Table damage(Damage damage, Show show, Detail detail) {
    Table table =
        new Table(
            "Damage by Miner's rule, "
                + (damage.rule() == FatigueOptions.Miner.HAIBACH
                    ? "after Haibach"
                    : damage.rule().key())
                + (damage.decides() ? "" : ", for information"),
            "lrrrrrrr",
            "Block",
            "Cycles",
            show.head("Alternating", STRESS),
            show.head("Mean", STRESS),
            show.head("Reversed stress", STRESS),
            "Life",
            "Damage",
            "Share");
    List<Damage.Block> blocks = damage.blocks();
    int listed = detail == Detail.REPORT ? Math.min(LISTED_BLOCKS, blocks.size()) : blocks.size();
    Comparator<Integer> worstFirst = Comparator.comparingDouble(at -> -blocks.get(at).damage());
    for (int at :
        IntStream.range(0, blocks.size())
            .boxed()
            .sorted(worstFirst)
            .limit(listed)
            .sorted()
            .toList()) {
      Damage.Block block = blocks.get(at);
      table.row(
          Objects.requireNonNullElse(block.name(), at + 1),
          Show.cycles(block.cycles()),
          show.number(block.stresses().alternating(), STRESS),
          show.number(block.stresses().mean(), STRESS),
          show.number(block.stress(), STRESS),
          block.life() == 0 ? "under 1000" : Show.cycles(block.life()),
          Numbers.significant(block.damage(), 3),
          Show.percent(block.share()));
    }
    return table.note(
        listed < blocks.size()
            ? "These are the most damaging of " + blocks.size() + " blocks."
            : "");
  }
}
