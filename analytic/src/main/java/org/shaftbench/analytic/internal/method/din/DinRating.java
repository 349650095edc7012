package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.CombinedStress;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.MethodLimits;
import org.shaftbench.analytic.internal.fatigue.MinerSum;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * The fatigue part of DIN 743's proof.
 *
 * @param cycles those at which the bearable amplitudes are taken
 */
record DinRating(double safety, double cycles, double life, @Nullable Damage damage) {
  private static final String SOURCE = "DIN 743-1";

  /** Rates the section's duty, given a stress cycle for each of its sets of loads. */
  static DinRating of(
      LoadedSection section, List<DinCycle> cycles, DinCycle worst, Worksheet sheet) {
    return section.byDuty(
        () -> of(cycles.get(0), MethodLimits.designCycles(section.options(), sheet.notes()), sheet),
        spectrum -> {
          showBearable(worst, worst.lines().knee(), sheet);
          return of(spectrum, cycles, section.options(), sheet);
        });
  }

  private static DinRating of(DinCycle cycle, double cycles, Worksheet sheet) {
    showBearable(cycle, cycles, sheet);
    double safety =
        new CombinedStress("a", cycle.amplitudes())
            .safety(
                safetyLine(cycle, sheet), "ADK", PerLoad.of(load -> cycle.bearable(load, cycles)))
            .number(cycle.safety(cycles), SOURCE);
    DinLines lines = cycle.lines();
    double life =
        sheet
            .step("life", "Cycles to failure", "N")
            .formula("the N at which SD = 1, with each ADK times " + gain(lines, "N"))
            .with("q = {}, in torsion {}", lines.normalSlope(), lines.shearSlope())
            .number(cycle.life(1, Miner.ORIGINAL), "DIN 743");
    return new DinRating(safety, cycles, life, null);
  }

  /** By part 4, unless the case names a form of Miner's rule, or its own damage sum allows less. */
  private static DinRating of(
      Spectrum spectrum, List<DinCycle> cycles, FatigueOptions options, Worksheet sheet) {
    DinCycle any = cycles.get(0);
    DinSpectrum rule = options.miner() == null ? new DinSpectrum(spectrum, cycles) : null;
    if (rule != null && options.allowedDamage() != null) {
      Worksheet unread = sheet.onlyIf(false);
      double own =
          new MinerSum(spectrum, options, unread.notes()).safety(cycles, safetyLine(any, unread));
      rule = own < rule.safety() ? null : rule;
    }
    MinerSum miner = new MinerSum(spectrum, options, rule == null, sheet.notes());
    Damage damage = miner.damage(cycles, sheet);
    double knee = any.lines().knee();
    if (rule == null) {
      double safety = miner.safety(cycles, safetyLine(any, sheet));
      return new DinRating(safety, knee, miner.life(damage, sheet), damage);
    }
    sheet.notes().assume("fatigue.miner", "DIN 743-4");
    rule.show(sheet);
    double safety =
        safetyLine(any, sheet)
            .formula("1/√((U,ax + U,b)² + U,t²), U = u1/(KK " + gain(any.lines(), "N*") + ")")
            .number(rule.safety(), DinSpectrum.SOURCE);
    double life =
        sheet
            .step("life", "Cycles to failure", "N")
            .formula("the cycles, mixed as in the spectrum, at which SD = 1")
            .number(rule.life(), DinSpectrum.SOURCE);
    return new DinRating(safety, knee, life, damage);
  }

  private static Worksheet.Line safetyLine(DinCycle cycle, Worksheet sheet) {
    return sheet.step("safetyFatigue", "Fatigue safety, " + overloadCase(cycle), "SD");
  }

  private static void showBearable(DinCycle cycle, double cycles, Worksheet sheet) {
    String formula =
        cycle.fixedMean() ? "min(WK − ψ mv, FK − |mv|)" : "min(WK/(1 + ψ mv/a), FK/(1 + |mv|/a))";
    DinLines lines = cycle.lines();
    boolean finite = lines.normal().readAt(cycles) != lines.knee();
    for (Load load : Load.values()) {
      double amplitude = cycle.amplitudes().get(load);
      if (amplitude > 0) {
        sheet
            .step("adk", "Bearable amplitude", "ADK", load)
            .formula(finite ? formula + " " + gain(lines, "N") : formula)
            .with(
                finite ? "mv = {}, a = {}, N = {}, q = {}" : "mv = {}, a = {}",
                stress(cycle.mean(load)),
                stress(amplitude),
                cycles,
                lines.slope(load))
            .stress(cycle.bearable(load, cycles), SOURCE + ", " + overloadCase(cycle));
      }
    }
  }

  private static String gain(DinLines lines, String cycles) {
    return "(" + (lines.knee() == SnLine.KNEE ? "1e6" : "ND") + "/" + cycles + ")^(1/q)";
  }

  private static String overloadCase(DinCycle cycle) {
    return "overload case " + (cycle.fixedMean() ? 1 : 2);
  }
}
