package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.analytic.internal.fatigue.NominalStress.vonMises;
import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.CombinedStress;
import org.shaftbench.analytic.internal.fatigue.CriticalPoint;
import org.shaftbench.analytic.internal.fatigue.Diagram;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.MethodLimits;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.method.din.ComponentStrength.Surface;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;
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

  private final DinLines lines;

  /** Under torque, the edge of a keyseat or a hole has more tension than shear. */
  private final double principalTorsion;

  DinProof(LoadedSection section, Worksheet sheet) {
    this.section = section;
    this.sheet = sheet;
    Notes notes = sheet.notes();
    DinOptions options = section.options().din();
    Integer given = options.overloadCase();
    overloadCase = given != null ? given : notes.assume("fatigue.overloadCase", 2);
    Notch notch = section.notch();
    nominal = DinMethod.nominal(section.input()).withLocked(section.lockedMean());
    SnLine own = OwnCurve.of(section, sheet).orElse(null);
    lines = DinLines.of(section.options().own(), own);
    if (own == null && notch.nominalDiameter() > PartStrength.DIN_LIMIT * (1 + 1e-9)) {
      notes.warn(
          "din743-size-range",
          "DIN 743 ends at a diameter of {}, and this section has {}. Its size factors were held"
              + " at their last values.",
          length(PartStrength.DIN_LIMIT),
          length(notch.nominalDiameter()));
    }
    if (options.hardCase() == null) {
      notes.assume("fatigue.hardCase", options.hardened());
    }
    Surface surface = own == null ? surface(options, notes) : new Surface(1, 1, options.hardened());
    alpha = section.peaks();
    principalTorsion = options.hardened() ? Math.max(alpha.torsion(), tension(section)) : 0;
    part =
        PerLoad.of(
            load ->
                ComponentStrength.of(
                    section, surface, own, load, sheet.onlyIf(section.duty().has(load))));
  }

  private static Surface surface(DinOptions options, Notes notes) {
    Double rz = options.rz();
    if (rz == null) {
      throw new BadInput(
          "fatigue.rz",
          "is missing, and DIN 743 needs it. Give the roughness depth at the notch in µm, as the"
              + " drawing states it, or its \"ra\".");
    }
    if (rz < 1) {
      notes.warn(
          "roughness-range", "Rz is {} µm, but nothing under 1 µm counts as any better.", rz);
    }
    Double kv = options.kv();

    return new Surface(rz, kv != null ? kv : notes.assume("fatigue.kv", 1.0), options.hardened());
  }

  private static double tension(LoadedSection section) {
    return section.points().stream()
        .map(StressPoint::field)
        .filter(Objects::nonNull)
        .map(field -> field.apply(Load.TORSION).patch())
        .filter(Objects::nonNull)
        .mapToDouble(LocalStress.Patch::principal)
        .max()
        .orElse(0);
  }

  Proof proof() {
    List<Loads> all = section.duty().allLoads();
    List<DinCycle> cycles = all.stream().map(this::cycle).toList();
    DinCycle worst = Collections.max(cycles, Comparator.comparingDouble(DinCycle::severity));
    nominal.showCycle(worst.loads(), sheet);
    showMean(worst);
    DinRating rating = DinRating.of(section, cycles, worst, sheet);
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
    DinLimits.warn(section, sheet.notes());
    Safety safety =
        new Safety(
            rating.safety(),
            againstYield,
            null,
            Map.of(),
            uncapped(cycles, worst, rating.safety()),
            cracking(all));
    DinCycle peaking =
        Collections.max(cycles, Comparator.comparingDouble(cycle -> cycle.stresses().peak()));
    Load reversed = worst.amplitudes().bending() > 0 ? Load.BENDING : worst.dominant();
    return new Proof(
        DinMethod.TRAITS,
        safety,
        new Stresses(
            worst.stresses().alternating(), worst.stresses().mean(), peaking.stresses().peak()),
        nominal.largest(peaking.loads()),
        part.get(reversed).fatigueLimit(),
        rating.life(),
        rating.damage(),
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
            () -> DinHaigh.of(worst, rating.cycles())),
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
        loads,
        amplitudes,
        stresses,
        part,
        lines,
        section.strengths().ultimate(),
        overloadCase == 1,
        true);
  }

  private double uncapped(List<DinCycle> cycles, DinCycle worst, double capped) {
    List<DinCycle> free = cycles.stream().map(DinCycle::uncapped).toList();
    boolean acts =
        IntStream.range(0, free.size())
            .anyMatch(
                i ->
                    Stream.of(Load.values())
                        .anyMatch(load -> free.get(i).use(load) < cycles.get(i).use(load)));
    return acts ? DinRating.of(section, free, worst, sheet.onlyIf(false)).safety() : capped;
  }

  /** DIN 743-1, 5.1.2: a hard case is brittle, so its largest principal stress counts, with α. */
  private @Nullable Double cracking(List<Loads> all) {
    DinOptions options = section.options().din();
    Double strength = options.caseStrength();
    if (!options.hardened()) {
      if (strength != null) {
        sheet.notes().warn("unused-key", "fatigue.caseStrength has no effect: hardCase is false.");
      }
      return null;
    }
    if (strength == null) {
      sheet
          .notes()
          .warn(
              "case-crack",
              "A hard case is brittle, and may crack under the peak stress before the part yields. Give its tensile strength as fatigue.caseStrength.");
      return null;
    }
    Loads heaviest = Collections.max(all, Comparator.comparingDouble(this::principal));
    DinLimits.warnOfUnknownAlpha(section, strength / principal(heaviest), sheet.notes());
    return sheet
        .step("safetyCracking", "Safety of the hard case against cracking", "SG")
        .formula("σB,case/σ1, σ1 = (x + √(x² + y²))/2, x = Σ α σmax, y = 2 α τmax")
        .with("σB,case = {}, σ1 = {}", stress(strength), stress(principal(heaviest)))
        .number(strength / principal(heaviest), SOURCE + ", 5.1.2");
  }

  private double principal(Loads loads) {
    PerLoad<Double> largest = nominal.largest(loads);
    double x = alpha.axial() * largest.axial() + alpha.bending() * largest.bending();
    return (x + Math.hypot(x, 2 * principalTorsion * largest.torsion())) / 2;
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

  private double yieldUse(Loads loads) {
    PerLoad<Double> largest = nominal.largest(loads);
    PerLoad<Double> use = PerLoad.of(load -> largest.get(load) / part.get(load).yieldLimit());
    return Math.hypot(use.axial() + use.bending(), use.torsion());
  }
}
