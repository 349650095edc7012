package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.analytic.internal.fatigue.NominalStress.vonMises;
import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.CombinedStress;
import org.shaftbench.analytic.internal.fatigue.CriticalPoint;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Diagram;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.MethodLimits;
import org.shaftbench.analytic.internal.fatigue.MinerSum;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.method.din.ComponentStrength.Surface;
import org.shaftbench.analytic.internal.notch.NotchTables;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.load.DutyVisitor;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;

/** The proof of DIN 743 (2012) against fatigue and yield, in nominal stresses. */
final class DinProof {
  private static final String SOURCE = "DIN 743-1";

  private final LoadedSection section;
  private final Worksheet sheet;
  private final int overloadCase;
  private final NominalStress nominal;
  private final PerLoad<Double> alpha;
  private final PerLoad<ComponentStrength> part;

  /** The fatigue part of a proof, for so many cycles. */
  private record Rating(double safety, double cycles, double life, @Nullable Damage damage) {}

  DinProof(LoadedSection section, Worksheet sheet) {
    this.section = section;
    this.sheet = sheet;
    Notes notes = sheet.notes();
    DinOptions options = section.options().din();
    Integer given = options.overloadCase();
    overloadCase = given != null ? given : notes.assume("fatigue.overloadCase", 2);
    Notch notch = section.notch();
    Section gross = new Section(notch.nominalDiameter(), notch.bore());
    nominal =
        notch instanceof CrossHole hole
            ? new NominalStress(notch, PerLoad.of(load -> NotchTables.netModulus(hole, load)), true)
            : new NominalStress(notch, PerLoad.of(gross::modulus), false);
    if (notch.nominalDiameter() > PartStrength.DIN_LIMIT * (1 + 1e-9)) {
      notes.warn(
          "din743-size-range",
          "DIN 743 ends at a diameter of {}, and this section has {}. Its size factors were held"
              + " at their last values.",
          length(PartStrength.DIN_LIMIT),
          length(notch.nominalDiameter()));
    }
    Surface surface = surface(options, notes);
    alpha = section.peaks();
    part =
        PerLoad.of(
            load ->
                ComponentStrength.of(
                    section, surface, load, sheet.onlyIf(section.duty().has(load))));
  }

  private static Surface surface(DinOptions options, Notes notes) {
    Double rz = options.rz();
    if (rz == null) {
      throw new BadInput(
          "fatigue.rz",
          "is missing, and DIN 743 needs it. Give the roughness depth at the notch in µm, as the"
              + " drawing states it.");
    }
    if (rz < 1) {
      notes.warn(
          "roughness-range", "Rz is {} µm, but nothing under 1 µm counts as any better.", rz);
    }
    Double kv = options.kv();
    Boolean hardCase = options.hardCase();
    return new Surface(
        rz,
        kv != null ? kv : notes.assume("fatigue.kv", 1.0),
        hardCase != null ? hardCase : notes.assume("fatigue.hardCase", false));
  }

  Proof proof() {
    List<Loads> all = section.duty().allLoads();
    List<DinCycle> cycles = all.stream().map(this::cycle).toList();
    DinCycle worst = Collections.max(cycles, Comparator.comparingDouble(DinCycle::severity));
    nominal.showCycle(worst.loads(), sheet);
    showMean(worst);
    Rating rating =
        section
            .duty()
            .accept(
                new DutyVisitor<>() {
                  @Override
                  public Rating loads(Loads loads) {
                    return rate(worst);
                  }

                  @Override
                  public Rating spectrum(Spectrum spectrum) {
                    return rate(spectrum, cycles, worst);
                  }
                });
    if (cycles.stream().anyMatch(DinCycle::exhausted)) {
      sheet
          .notes()
          .warn(
              "strength-exhausted",
              "The mean stress alone uses up the part's strength, and leaves no amplitude that it"
                  + " could bear.");
    }
    MethodLimits.warn(cycles, section.strengths().ultimate(), sheet.notes());

    Loads heaviest = Collections.max(all, Comparator.comparingDouble(this::yieldUse));
    nominal.showLargest(heaviest, sheet);
    double againstYield =
        new CombinedStress("max", nominal.largest(heaviest))
            .safety(
                sheet.step("safetyYield", "Safety against yield", "SF"),
                "FK",
                part.map(ComponentStrength::yieldLimit))
            .number(1 / yieldUse(heaviest), SOURCE);
    DinCycle peaking =
        Collections.max(cycles, Comparator.comparingDouble(cycle -> cycle.stresses().peak()));
    Load reversed = worst.amplitudes().bending() > 0 ? Load.BENDING : worst.dominant();
    return new Proof(
        DinMethod.TRAITS,
        new Safety(rating.safety, againstYield, null, Map.of()),
        new Stresses(
            worst.stresses().alternating(), worst.stresses().mean(), peaking.stresses().peak()),
        nominal.largest(peaking.loads()),
        part.get(reversed).fatigueLimit(),
        rating.life,
        rating.damage,
        section.strengths(),
        section.forActingLoads(alpha::get),
        section.forActingLoads(load -> part.get(load).beta()),
        CriticalPoint.of(
            part.map(ComponentStrength::point),
            load -> part.get(load).beta() * nominal.harm(worst.loads(), load)),
        new Diagram(
            "DIN 743, overload case " + overloadCase,
            "DIN 743 (overload case " + overloadCase + ")",
            List.of(Map.entry("overloadCase", overloadCase)),
            worst.line(),
            worst.reversedStress(),
            () -> DinHaigh.of(worst, rating.cycles)),
        sheet.steps());
  }

  private DinCycle cycle(Loads loads) {
    PerLoad<Double> amplitudes = PerLoad.of(load -> nominal.amplitude(loads, load));
    double mean =
        DinCycle.equivalentMean(
            nominal.mean(loads, Load.AXIAL) + nominal.mean(loads, Load.BENDING),
            nominal.mean(loads, Load.TORSION));
    Stresses stresses =
        new Stresses(
            vonMises(amplitudes.axial(), amplitudes.bending(), amplitudes.torsion()),
            mean,
            vonMises(nominal.largest(loads), alpha));
    return new DinCycle(
        loads, amplitudes, stresses, part, section.strengths().ultimate(), overloadCase == 1);
  }

  private Rating rate(DinCycle cycle) {
    double cycles = MethodLimits.designCycles(section.options(), sheet.notes());
    showBearable(cycle, cycles);
    double safety =
        new CombinedStress("a", cycle.amplitudes())
            .safety(safetyLine(), "ADK", PerLoad.of(load -> cycle.bearable(load, cycles)))
            .number(cycle.safety(cycles), SOURCE);
    double life =
        sheet
            .step("life", "Cycles to failure", "N")
            .formula("the N at which SD = 1, with each ADK times (1e6/N)^(1/q)")
            .with("q = 5, in torsion 8")
            .number(cycle.life(1, false), "DIN 743");
    return new Rating(safety, cycles, life, null);
  }

  private Rating rate(Spectrum spectrum, List<DinCycle> cycles, DinCycle worst) {
    showBearable(worst, SnLine.KNEE);
    MinerSum miner = new MinerSum(spectrum, section.options(), sheet.notes());
    Damage damage = miner.damage(cycles, sheet);
    double safety = miner.safety(cycles, safetyLine());
    return new Rating(safety, SnLine.KNEE, miner.life(damage, sheet), damage);
  }

  private Worksheet.Line safetyLine() {
    return sheet.step("safetyFatigue", "Fatigue safety, overload case " + overloadCase, "SD");
  }

  private void showMean(DinCycle cycle) {
    Loads loads = cycle.loads();
    double normal = nominal.mean(loads, Load.AXIAL) + nominal.mean(loads, Load.BENDING);
    sheet
        .step("mean", "Equivalent mean stress", "σmv")
        .formula(normal >= 0 ? "√(s² + 3 τm,t²)" : "sign(H) √|H|, H = 3 τm,t² − s²")
        .with(
            "s = σm,ax + σm,b = {}, τm,t = {}",
            stress(normal),
            stress(nominal.mean(loads, Load.TORSION)))
        .stress(cycle.stresses().mean(), SOURCE);
  }

  private void showBearable(DinCycle cycle, double cycles) {
    String formula =
        overloadCase == 1 ? "min(WK − ψ mv, FK − |mv|)" : "min(WK/(1 + ψ mv/a), FK/(1 + |mv|/a))";
    boolean finite = cycles < SnLine.KNEE;
    for (Load load : Load.values()) {
      double amplitude = cycle.amplitudes().get(load);
      if (amplitude > 0) {
        sheet
            .step("adk", "Bearable amplitude", "ADK", load)
            .formula(finite ? formula + " (1e6/N)^(1/q)" : formula)
            .with(
                finite ? "mv = {}, a = {}, N = {}, q = {}" : "mv = {}, a = {}",
                stress(cycle.mean(load)),
                stress(amplitude),
                cycles,
                DinCycle.slope(load))
            .stress(cycle.bearable(load, cycles), SOURCE + ", overload case " + overloadCase);
      }
    }
  }

  private double yieldUse(Loads loads) {
    PerLoad<Double> largest = nominal.largest(loads);
    PerLoad<Double> use = PerLoad.of(load -> largest.get(load) / part.get(load).yieldLimit());
    return Math.hypot(use.axial() + use.bending(), use.torsion());
  }
}
