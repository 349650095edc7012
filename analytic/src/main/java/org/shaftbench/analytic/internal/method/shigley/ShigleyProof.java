package org.shaftbench.analytic.internal.method.shigley;

import static org.shaftbench.analytic.internal.fatigue.NominalStress.vonMises;
import static org.shaftbench.model.internal.Quantity.stress;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.model.internal.option.ShigleyOptions;

/** One section by Shigley's method: distortion energy with Marin's factors. */
final class ShigleyProof {
  private final LoadedSection section;
  private final Worksheet sheet;
  private final Criterion criterion;
  private final EnduranceLimit endurance;
  private final NominalStress nominal;
  private final PerLoad<StressPoint> governing;
  private final PerLoad<Double> kt;
  private final PerLoad<Double> kf;

  /** What an alternating axial stress is divided by, unless the user's own kc or curve holds it. */
  private final double axialFactor;

  private final @Nullable SnLine ownCurve;
  private final Map<Stressing.Kind, SnLine> lines = new EnumMap<>(Stressing.Kind.class);

  /** The fatigue part of a proof. */
  private record Rating(
      Map<Criterion, Double> safeties, double strength, double life, @Nullable Damage damage) {}

  ShigleyProof(LoadedSection section, Worksheet sheet) {
    this.section = section;
    this.sheet = sheet;
    Notes notes = sheet.notes();
    ShigleyOptions options = section.options().shigley();
    criterion = Objects.requireNonNullElse(options.criterion(), Criterion.GOODMAN);
    if (options.criterion() == null) {
      notes.assume("fatigue.criterion", criterion.key());
    }
    Integer given = options.edition();
    int edition = given != null ? given : notes.assume("fatigue.edition", 10);
    double ultimate = section.strengths().ultimate();
    Notch notch = section.notch();
    endurance =
        new EnduranceLimit(
            ultimate, notch.nominalDiameter(), section.input().finishOrUsual(), edition, options);
    Section gross = new Section(notch.nominalDiameter(), notch.bore());

    ownCurve = OwnCurve.of(section, sheet).orElse(null);
    axialFactor =
        ownCurve != null || options.marin().containsKey(ShigleyOptions.Marin.LOAD) ? 1 : 0.85;
    kt = section.peaks();
    governing = PerLoad.of(load -> section.highest(NotchSensitivity.atPoints(load, ultimate)));
    kf =
        PerLoad.of(
            load ->
                NotchSensitivity.kf(
                    governing.get(load).factors().get(load),
                    load,
                    ultimate,
                    options.kf().get(load),
                    sheet.onlyIf(section.duty().has(load))));
    nominal =
        new NominalStress(notch, PerLoad.of(gross::modulus), false)
            .withLocked(section.hub().lockedStress() / Math.max(1, kf.bending()));
  }

  Proof proof() {
    List<Loads> all = section.duty().allLoads();
    List<ShigleyCycle> cycles = all.stream().map(this::cycle).toList();
    ShigleyCycle worst =
        Collections.max(
            cycles,
            Comparator.comparingDouble(ShigleyCycle::severity)
                .thenComparingDouble(cycle -> cycle.stresses().mean()));
    if (ownCurve == null) {
      endurance.line(stressing(worst.loads()), sheet);
    } else {
      endurance.warnBesideOwnCurve(sheet.notes());
    }
    showStresses(worst);
    Rating rating = section.byDuty(() -> rate(worst), spectrum -> rate(spectrum, cycles, worst));
    MethodLimits.warn(cycles, section.strengths().ultimate(), sheet.notes());

    Loads yielding = heaviest(all, kf);
    nominal.showLargest(yielding, sheet);
    double largestWithKf =
        new CombinedStress("max", largest(yielding))
            .vonMises(sheet.step("largest", "Largest von Mises stress", "σ′max"), "Kf", kf, "")
            .stress(vonMises(largest(yielding), kf), endurance.source());
    double againstYield =
        overStress(sheet.step("safetyYield", "Safety against yield", "ny"), "σ′max", largestWithKf);
    PerLoad<Double> largest = largest(heaviest(all, kt));
    double peak =
        new CombinedStress("max", largest)
            .vonMises(sheet.step("peak", "Peak von Mises stress", "σ′peak"), "Kt", kt, "")
            .stress(vonMises(largest, kt), endurance.source());
    double staticSafety =
        overStress(sheet.step("safetyStatic", "Static safety", "ns"), "σ′peak", peak);
    double fatigue = Objects.requireNonNull(rating.safeties.get(criterion));
    return new Proof(
        ShigleyMethod.TRAITS,
        new Safety(
            fatigue, againstYield, staticSafety, Collections.unmodifiableMap(rating.safeties)),
        new Stresses(worst.stresses().alternating(), worst.stresses().mean(), peak),
        largest,
        worst.line().enduranceLimit(),
        rating.life,
        rating.damage,
        section.strengths(),
        section.forActingLoads(kt::get),
        section.forActingLoads(kf::get),
        CriticalPoint.of(governing, load -> kf.get(load) * nominal.harm(worst.loads(), load)),
        diagram(worst, rating),
        sheet.steps());
  }

  private Diagram diagram(ShigleyCycle worst, Rating rating) {
    String rule = criterion.title();
    return new Diagram(
        rule,
        "Shigley's method (" + endurance.edition() + "th edition, " + rule + ")",
        List.of(Map.entry("criterion", criterion.key()), Map.entry("edition", endurance.edition())),
        worst.line(),
        worst.reversedStress(),
        () -> ShigleyHaigh.of(worst, rating.strength, rating.damage));
  }

  private ShigleyCycle cycle(Loads loads) {
    Stressing stressing = stressing(loads);
    return new ShigleyCycle(
        loads,
        new Stresses(
            vonMises(stressing.axial(), stressing.bending(), stressing.shear()),
            vonMises(means(loads), kf),
            vonMises(largest(loads), kt)),
        ownCurve != null ? ownCurve : line(stressing).corroded(section.options().own().corrodes()),
        section.strengths(),
        criterion);
  }

  private Stressing stressing(Loads loads) {
    return Stressing.of(
        loads,
        PerLoad.of(
            load ->
                kf.get(load)
                    * nominal.amplitude(loads, load)
                    / (load == Load.AXIAL ? axialFactor : 1)));
  }

  private SnLine line(Stressing stressing) {
    SnLine line = line(stressing.kind());
    if (!stressing.mixed()) {
      return line;
    }
    SnLine full = line(Stressing.Kind.ROTATING_OR_TWISTED);
    double limit = stressing.blend(line.enduranceLimit(), full.enduranceLimit());
    return new SnLine(Math.max(limit, full.lowCycleStrength()), limit);
  }

  private SnLine line(Stressing.Kind kind) {
    return lines.computeIfAbsent(kind, how -> endurance.line(Stressing.of(how), sheet.margin()));
  }

  private void showStresses(ShigleyCycle cycle) {
    Loads loads = cycle.loads();
    nominal.showCycle(loads, sheet);
    new CombinedStress("a", PerLoad.of(load -> nominal.amplitude(loads, load)))
        .vonMises(
            sheet.step("alternating", "Alternating von Mises stress", "σa′"),
            "Kf",
            kf,
            axialFactor < 1 ? "/0.85" : "")
        .stress(cycle.stresses().alternating(), endurance.source());
    new CombinedStress("m", means(loads))
        .vonMises(sheet.step("mean", "Mean von Mises stress", "σm′"), "Kf", kf, "")
        .stress(cycle.stresses().mean(), endurance.source());
  }

  /** Compression counts as tension does. */
  private PerLoad<Double> means(Loads loads) {
    return PerLoad.of(load -> Math.abs(nominal.mean(loads, load)));
  }

  private Rating rate(ShigleyCycle cycle) {
    SnLine line = cycle.line();
    double cycles = MethodLimits.designCycles(section.options(), sheet.notes());
    double strength = line.strength(cycles);
    boolean finite = line.readAt(cycles) != line.knee();
    if (finite) {
      sheet
          .step("fatigueStrength", "Fatigue strength at the design life", "Sf")
          .formula(
              ownCurve != null ? "σD (N/ND)^b, b = −1/k" : "Se (N/1e6)^b, b = −log10(f Sut/Se)/3")
          .with("N = {}, b = {}", cycles, line.exponent())
          .stress(strength, endurance.source());
    }
    String symbol = finite ? "Sf" : ownCurve != null ? "σD" : "Se";
    Map<Criterion, Double> safeties = new EnumMap<>(Criterion.class);
    for (Criterion each : Criterion.values()) {
      ShigleyCycle rated = cycle.by(each);
      Stresses stresses = rated.stresses();
      double safety =
          safetyLine(each)
              .formula(rated.formula(symbol))
              .with(
                  "σa′ = {}, σm′ = {}, {} = {}, {} = {}",
                  stress(stresses.alternating()),
                  stress(stresses.mean()),
                  symbol,
                  stress(strength),
                  each == Criterion.GOODMAN || each == Criterion.GERBER ? "Sut" : "Sy",
                  stress(rated.meanLimit()))
              .number(rated.safety(strength), endurance.source());
      safeties.put(each, safety);
    }
    double life =
        sheet
            .step("life", "Cycles to failure", "N")
            .formula(
                (ownCurve != null ? "ND (σrev/σD)" : "1e6 (σrev/Se)")
                    + "^(1/b), σrev = "
                    + cycle.reversedFormula())
            .with("σrev = {}, b = {}", stress(cycle.reversedStress()), line.exponent())
            .number(cycle.life(1, Miner.ORIGINAL), endurance.source());
    return new Rating(safeties, strength, life, null);
  }

  private Rating rate(Spectrum spectrum, List<ShigleyCycle> cycles, ShigleyCycle worst) {
    MinerSum miner = new MinerSum(spectrum, section.options(), sheet.notes());
    Damage damage = miner.damage(cycles, sheet);
    Map<Criterion, Double> safeties = new EnumMap<>(Criterion.class);
    for (Criterion each : Criterion.values()) {
      List<ShigleyCycle> rated = cycles.stream().map(cycle -> cycle.by(each)).toList();
      safeties.put(each, miner.safety(rated, safetyLine(each)));
    }
    double life = miner.life(damage, sheet);
    return new Rating(safeties, worst.line().enduranceLimit(), life, damage);
  }

  /** Only the criterion that decides is taken down. */
  private Worksheet.Line safetyLine(Criterion each) {
    return sheet
        .onlyIf(each == criterion)
        .step("safetyFatigue", "Fatigue safety, " + each.title(), "nf");
  }

  private Loads heaviest(List<Loads> all, PerLoad<Double> factors) {
    return Collections.max(
        all, Comparator.comparingDouble(loads -> vonMises(largest(loads), factors)));
  }

  private double overStress(Worksheet.Line line, String symbol, double value) {
    double strength = section.strengths().yieldStrength();
    return line.formula("Sy/" + symbol)
        .with("Sy = {}, {} = {}", stress(strength), symbol, stress(value))
        .number(strength / value, endurance.source());
  }

  /** The fit's tension is there under the peak load too. */
  private PerLoad<Double> largest(Loads loads) {
    PerLoad<Double> own = nominal.largest(loads);
    return new PerLoad<>(own.axial(), own.bending() + nominal.locked(), own.torsion());
  }
}
