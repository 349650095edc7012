package org.shaftbench.report.internal.text;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.report.internal.format.Show;

/** A section's check as text: the verdict first, then how it came about. */
public final class CheckText {
  private CheckText() {}

  /** The whole result. */
  public static void write(TextPage page, CheckResult result) {
    Titles.write(page, result.input().titleBlock());
    page.line(NotchText.describe(page, result.scf().notch()));
    inputs(page, result);
    VerdictText.write(page, result);
    advice(page, result.advice());
    page.warnings(result.warnings());
    body(page, result);
    // The page is longer than a screen, and its end is what stays in sight.
    page.assumed(result.assumed()).heading(VerdictText.sentence(result));
  }

  /** The factors and the calculation, without title, verdict and notes. */
  public static void body(TextPage page, CheckResult result) {
    ScfText.body(page, result.scf());
    page.heading("Calculation");
    StepsText.write(page, result.proof().steps());
    Damage damage = result.proof().damage();
    if (damage != null) {
      blocks(page, damage);
    }
    bySource(page, result);
  }

  /** A line for the material and one for the loads. */
  static void inputs(TextPage page, CheckResult result) {
    String name = result.input().material().name();
    page.line(
        (name == null ? "Material" : name)
            + ": ultimate "
            + page.quantity(result.proof().strengths().ultimate(), STRESS)
            + ", yield "
            + page.quantity(result.proof().strengths().yieldStrength(), STRESS));
    if (result.input().duty() instanceof Loads loads) {
      StringBuilder line = new StringBuilder();
      for (Load load : List.of(Load.BENDING, Load.TORSION, Load.AXIAL)) {
        if (loads.has(load)) {
          line.append(line.isEmpty() ? "" : ", ").append(load(page, loads, load));
        }
      }
      page.line("Loads: " + (line.isEmpty() ? "none" : line));
    } else if (result.input().duty() instanceof Spectrum spectrum) {
      int blocks = spectrum.blocks().size();
      page.line("Loads: a spectrum of " + blocks + (blocks == 1 ? " block" : " blocks"));
    }
  }

  private static String load(TextPage page, Loads loads, Load load) {
    Dimension kind = load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
    String name = load == Load.TORSION ? "torque" : Show.name(load);
    LoadRange range = loads.get(load);
    if (load == Load.BENDING && loads.rotates()) {
      return "rotating bending " + amount(page, range.largest(), kind);
    }
    return range.amplitude() == 0
        ? "steady " + name + " " + amount(page, range.max(), kind)
        : name
            + " from "
            + amount(page, range.min(), kind)
            + " to "
            + amount(page, range.max(), kind);
  }

  /** A row of zeros is easily miscounted, so heavy loads are shown in kN and kN·m. */
  private static String amount(TextPage page, double value, Dimension kind) {
    double shown = page.units().fromInternal(value, kind);
    return page.units() == UnitSystem.SI && Math.abs(shown) >= 1e5
        ? page.words("{} k{}", shown / 1000, page.unit(kind))
        : page.words("{}", kind.of(value));
  }

  private static void advice(TextPage page, List<Advice> advice) {
    if (!advice.isEmpty()) {
      page.heading("What would mend it, each change on its own");
      advice.forEach(each -> page.item(each.message()));
    }
  }

  private static void blocks(TextPage page, Damage damage) {
    TextTable table =
        new TextTable("lrrrrr")
            .row("Block", "Cycles", "Reversed stress", "Life", "Damage", "Share");
    int number = 0;
    for (Damage.Block block : damage.blocks()) {
      number++;
      String name = block.name();
      table.row(
          name == null ? Integer.toString(number) : name,
          Show.cycles(block.cycles()),
          page.quantity(block.stress(), STRESS),
          Show.cycles(block.life()),
          Numbers.significant(block.damage(), 3),
          Show.percent(block.share()));
    }
    page.heading(
            "Damage by Miner's rule, "
                + (damage.rule() == Miner.HAIBACH ? "after Haibach" : "original"))
        .table(table);
  }

  private static void bySource(TextPage page, CheckResult result) {
    if (result.bySource().size() < 2) {
      return;
    }
    TextTable table = new TextTable("lrl");
    for (CheckResult.SourceSafety other : result.bySource()) {
      boolean used = other.source().equals(result.assessment().source());
      String range = other.inRange() ? "" : "outside the fit's range";
      table.row(
          ChartsText.name(other.source()),
          Show.safety(other.fatigue(), result.assessment().required().fatigue()),
          used ? "used here" + (range.isEmpty() ? "" : ", " + range) : range);
    }
    boolean single = result.scf().singleRadius() != null;
    page.heading(
            "Fatigue safety by each source of Kt"
                + (single ? " (the charts see the single radius)" : ""))
        .table(table);
  }
}
