package org.shaftbench.report.internal.html;

import static org.shaftbench.model.internal.Dimension.NUMBER;
import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.figure.Haigh;
import org.shaftbench.report.internal.figure.SnDiagram;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;

/** The proof of a section against fatigue and yield. */
public final class ProofSections {
  /** A longer spectrum is listed in part. */
  static final int LISTED_BLOCKS = 60;

  private static final int HEIGHT = 280;

  /** A caret, a sign, and a bracket with brackets in it, a number or a symbol. */
  private static final Pattern POWER =
      Pattern.compile("\\^([−-]?(?:\\((?:[^()]|\\([^()]*\\))*\\)|\\d+(?:\\.\\d+)?|\\p{L}+′?))");

  private ProofSections() {}

  /** Adds the section with the Haigh and S-N diagrams and what the other sources of Kt give. */
  public static void strength(Page page, CheckResult result) {
    Shown shown = new Shown(result.input().units());
    Proof proof = result.proof();
    page.section("Fatigue and yield");
    page.figures(
        Haigh.of(result),
        proof.diagram().haigh().get().caption(),
        SnDiagram.of(result),
        "S-N diagram, at the fully reversed stress that does the same harm.",
        HEIGHT);
    page.add(
        Html.tag(
            "div.pair",
            Html.tag("div", criteria(proof, shown).html()),
            Html.tag("div", sources(result).html())));
    Damage damage = proof.damage();
    if (damage != null) {
      damage(page, damage, shown);
    }
    WorstCase worst = result.worstCase();
    if (worst != null) {
      Table table = new Table("The weakest part that the tolerances allow", "").numbers(1, 1);
      worst
          .lengths()
          .forEach((key, mm) -> table.row(NotchInputs.name(key), shown.given(Quantity.length(mm))));
      table.strongRow("Safety in fatigue", Show.safety(worst.safety().fatigue()));
      page.table(
          table.strongRow("Safety against yield", Show.safety(worst.safety().againstYield())));
    }
  }

  /** Adds each formula with its numbers, its result and its source. */
  public static void steps(Page page, List<Step> steps, UnitSystem units) {
    Shown shown = new Shown(units);
    Table table =
        new Table("Step", "Formula and values", "Result", "Source").numbers(2, 2).styled("steps");
    for (Step step : steps) {
      String values = step.values().in(units);
      table.row(
          Show.capital(step.name()),
          Html.of(
              Html.tag("b", step.symbol()),
              step.formula().isEmpty() ? Html.EMPTY : raised(" = " + step.formula()),
              values.isEmpty() ? Html.EMPTY : Html.tag("div.values", values)),
          Html.tag("b", shown.computed(step.result())),
          Html.tag("small", step.source()));
    }
    page.table(table);
  }

  /** A formula with its exponents, written a^b or a^(b), set as superscripts. */
  static Html raised(String formula) {
    List<Object> parts = new ArrayList<>();
    Matcher power = POWER.matcher(formula);
    int from = 0;
    while (power.find()) {
      parts.add(formula.substring(from, power.start()));
      parts.add(Html.tag("sup", power.group(1).replaceFirst("^\\((.*)\\)$", "$1")));
      from = power.end();
    }
    return Html.of(parts, formula.substring(from));
  }

  /** A source's key in words. */
  static String source(String key) {
    for (ScfSource source : ScfSource.values()) {
      if (source.key().equals(key)) {
        return Words.name(source);
      }
    }
    return key.equals("singleRadius") ? "FE, single radius" : Show.capital(key);
  }

  private static Table criteria(Proof proof, Shown shown) {
    Table table = new Table("Result", "").numbers(1, 1);
    boolean nominal = proof.traits().nominal();
    table.row(
        nominal ? "Nominal alternating stress" : "Alternating stress σa′",
        shown.computed(STRESS.of(proof.stress().alternating())));
    table.row(
        nominal ? "Nominal mean stress" : "Mean stress σm′",
        shown.computed(STRESS.of(proof.stress().mean())));
    table.row("Peak stress, with Kt", shown.computed(STRESS.of(proof.stress().peak())));
    table.row("The part's endurance limit", shown.computed(STRESS.of(proof.enduranceLimit())));
    proof
        .safety()
        .criteria()
        .forEach(
            (criterion, safety) -> {
              String name = "Fatigue safety, " + Words.name(criterion);
              if (proof.diagram().rule().equals(criterion.title())) {
                table.strongRow(name, Show.safety(safety));
              } else {
                table.row(name, Show.safety(safety));
              }
            });
    return table;
  }

  private static Table sources(CheckResult result) {
    Table table = new Table("With Kt from", "Fatigue safety", "").numbers(1, 1);
    for (CheckResult.SourceSafety other : result.bySource()) {
      Object[] cells = {
        source(other.source()), Show.safety(other.fatigue()), other.inRange() ? "" : "out of range"
      };
      if (other.source().equals(result.assessment().source())) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table;
  }

  private static void damage(Page page, Damage damage, Shown shown) {
    List<Damage.Block> blocks = damage.blocks();
    List<String> heads = new ArrayList<>(List.of("Block", "Cycles n"));
    List.of("Alternating", "Mean", "Reversed").forEach(name -> heads.add(shown.head(name, STRESS)));
    heads.addAll(List.of("Life N", "n/N", "Share"));
    Table table = new Table(heads).numbers(1, 7);
    IntStream.range(0, blocks.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -blocks.get(i).damage()))
        .limit(LISTED_BLOCKS)
        .sorted()
        .forEach(i -> table.row(block(i, blocks.get(i), shown)));
    String sum = shown.computed(NUMBER.of(damage.sum()));
    page.subsection(
        damage.rule() == Miner.HAIBACH
            ? "Damage by Miner's rule, with Haibach's line"
            : "Damage by Miner's original rule");
    page.table(table.strongRow("Sum", "", "", "", "", "", sum, ""));
    if (blocks.size() > LISTED_BLOCKS) {
      page.note("The sum is of all ", blocks.size(), " blocks; the most damaging are listed.");
    }
  }

  private static Object[] block(int index, Damage.Block block, Shown shown) {
    return new Object[] {
      Shown.free((index + 1) + " " + Objects.requireNonNullElse(block.name(), "")),
      Words.count(block.cycles(), 7),
      shown.bare(block.stresses().alternating(), STRESS, 4),
      shown.bare(block.stresses().mean(), STRESS, 4),
      shown.bare(block.stress(), STRESS, 4),
      block.life() == 0 ? "under 1,000" : Words.count(block.life(), 4),
      shown.computed(NUMBER.of(block.damage())),
      Words.percent(block.share(), 3)
    };
  }
}
