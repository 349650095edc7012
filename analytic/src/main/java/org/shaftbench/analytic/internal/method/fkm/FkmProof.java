package org.shaftbench.analytic.internal.method.fkm;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.CriticalPoint;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Diagram;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.MethodLimits;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.analytic.internal.method.fkm.PointProof.LoadProof;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;
import org.shaftbench.model.internal.option.FkmOptions.SupportRule;

/** The proof after FKM (2012) with local stresses: every point is proven, and the weakest shown. */
final class FkmProof {
  /** The guideline's proof holds from so many cycles. */
  private static final double FEWEST_CYCLES = 1e4;

  private final LoadedSection section;
  private final Worksheet sheet;
  private final FkmPart part;
  private final List<Spectrum.Block> blocks;
  private final NominalCycles cycles;
  private final int overloadCase;
  private final PointProof.Rules rules;
  private final List<StressPoint> points;
  private final List<PerLoad<LocalStress>> stresses;

  FkmProof(LoadedSection section, Worksheet sheet) {
    this.section = section;
    this.sheet = sheet;
    Notes notes = sheet.notes();
    FatigueOptions options = section.options();
    part = new FkmPart(section, sheet);
    Integer given = options.din().overloadCase();
    overloadCase = given != null ? given : notes.assume("fatigue.overloadCase", 2);
    blocks = section.byDuty(List::of, Spectrum::blocks);
    PerLoad<LifeRule> life =
        PerLoad.of(load -> LifeRule.of(load, options, part.curve, !blocks.isEmpty()));
    double[] counts = blocks.stream().mapToDouble(block -> block.lifetime().cycles()).toArray();
    if (blocks.isEmpty()) {
      double designed = MethodLimits.designCycles(options, notes);
      boolean atKnee = Double.isInfinite(designed) && options.own().corrodes();
      counts = new double[] {atKnee ? life.bending().knee() : designed};
    }
    cycles = new NominalCycles(section.duty().allLoads(), counts, part.nominal);
    Boolean inPhase = options.fkm().inPhase();
    if (inPhase == null && cycles.alternating.size() > 1) {
      notes.assume("fatigue.inPhase", false);
    }
    rules =
        new PointProof.Rules(
            PerLoad.of(
                load ->
                    new MeanStressRule(
                        part.material.meanSensitivity(PointStrength.share(load)),
                        overloadCase == 1)),
            life,
            Boolean.TRUE.equals(inPhase));
    points = new ArrayList<>(section.points());
    if (points.stream().allMatch(point -> point.field() == null)) {
      // A small notch earns more support than the plain section beside it.
      points.add(new StressPoint(points.get(0).place(), PerLoad.of(load -> NotchFactor.PLAIN)));
    }
    stresses = points.stream().map(point -> PerLoad.of(load -> part.stress(point, load))).toList();
  }

  Proof proof() {
    PointProof weakest = weakest();
    int block = hardest(weakest);
    part.nominal.showCycle(cycles.loads.get(block), sheet);
    FkmSteps steps = new FkmSteps(part, cycles, weakest, sheet);
    steps.mean(block);
    weakest.loads.forEach(steps::load);
    boolean tooFew = blocks.isEmpty() && cycles.counts[0] < SnLine.FIRST;
    double safety = steps.safety(tooFew ? 0 : 1 / weakest.utilisation(1), rules.inPhase());

    Optional<LoadProof> dominant = weakest.dominant();
    Load leading = dominant.map(LoadProof::load).orElse(Load.BENDING);
    PerLoad<PointStrength> strengths = PerLoad.of(load -> part.strength(weakest.point, load));
    double limit = strengths.get(leading).limit();
    List<StaticProof.Peak> peaks =
        cycles.loads.stream().map(loads -> part.statics.under(loads, stresses)).toList();
    double life = life(weakest);
    Damage damage = blocks.isEmpty() ? null : damage(weakest, life, limit, peaks);
    StaticProof.Peak heaviest =
        Collections.min(peaks, Comparator.comparingDouble(StaticProof.Peak::safety));
    StaticProof.Peak highest =
        Collections.max(peaks, Comparator.comparingDouble(StaticProof.Peak::stress));
    part.statics.show(heaviest, sheet);
    warn(weakest, life);

    LifeRule curve = rules.life().get(leading);
    String settings = part.rule.key() + " support, overload case " + overloadCase;
    return new Proof(
        FkmMethod.TRAITS,
        new Safety(safety, heaviest.safety(), null, Map.of()),
        stresses(weakest, block, highest),
        part.nominal.largest(highest.loads()),
        limit,
        life,
        damage,
        section.strengths(),
        section.forActingLoads(section.peaks()::get),
        section.forActingLoads(load -> strengths.get(load).notchFactor()),
        new CriticalPoint(leading, weakest.point.place()),
        new Diagram(
            "after FKM",
            "After FKM (" + settings + ")",
            List.of(Map.entry("overloadCase", overloadCase), Map.entry("support", part.rule.key())),
            SnLine.ofSlope(curve.slope(), limit, curve.knee())
                .corroded(section.options().own().corrodes()),
            weakest.severity(block) * limit,
            () -> FkmHaigh.of(weakest, block, strengths.bending(), rules.mean().bending())),
        sheet.steps());
  }

  /**
   * A point is passed over where each load, even at the worst mean, stresses it less than it does
   * the weakest so far at the best. That spares a long spectrum most points.
   */
  private PointProof weakest() {
    if (cycles.alternating.isEmpty()) {
      int at = highest(points.size(), i -> cycles.equivalentMean(stresses.get(i), 0));
      return new PointProof(points.get(at), stresses.get(at), List.of(), cycles, rules);
    }
    Load first = cycles.alternating.get(0);
    int start = highest(points.size(), i -> points.get(i).factors().get(first).kt());
    PointProof weakest = prove(start, strengths(start));
    double most = weakest.utilisation(1);
    for (int i = 0; i < points.size(); i++) {
      List<PointStrength> strengths = strengths(i);
      if (!milder(strengths, weakest)) {
        PointProof proof = prove(i, strengths);
        double use = proof.utilisation(1);
        if (use > most) {
          weakest = proof;
          most = use;
        }
      }
    }
    return weakest;
  }

  private List<PointStrength> strengths(int point) {
    List<PointStrength> strengths = new ArrayList<>(cycles.alternating.size());
    for (Load load : cycles.alternating) {
      strengths.add(part.strength(points.get(point), load));
    }
    return strengths;
  }

  private PointProof prove(int point, List<PointStrength> strengths) {
    return new PointProof(points.get(point), stresses.get(point), strengths, cycles, rules);
  }

  private static boolean milder(List<PointStrength> strengths, PointProof than) {
    for (int i = 0; i < strengths.size(); i++) {
      PointStrength own = strengths.get(i);
      LoadProof other = than.loads.get(i);
      double ratio = own.measure() / other.strength().measure();
      double spread = other.meanRule().highest() / other.meanRule().lowest();
      boolean less =
          ratio * spread < own.limit() / other.strength().limit()
              && ratio < own.ceiling() / other.strength().ceiling();
      if (!less) {
        return false;
      }
    }
    return true;
  }

  private int hardest(PointProof proof) {
    return highest(cycles.counts.length, proof::severity);
  }

  private static int highest(int count, IntToDoubleFunction value) {
    int best = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double own = value.applyAsDouble(i);
      if (own > top) {
        best = i;
        top = own;
      }
    }
    return best;
  }

  /** The cycles, mixed as in a spectrum, at which the safety is 1. */
  private double life(PointProof weakest) {
    PointProof proof = weakest;
    double total = Arrays.stream(cycles.counts).sum();
    if (blocks.isEmpty()) {
      total = SnLine.KNEE;
      proof =
          new PointProof(
              weakest.point,
              weakest.stress,
              weakest.loads.stream().map(LoadProof::strength).toList(),
              new NominalCycles(cycles.loads, new double[] {total}, part.nominal),
              rules);
    }
    return sheet
        .step("life", blocks.isEmpty() ? "Cycles to failure" : "Cycles to the allowed damage", "N")
        .formula(blocks.isEmpty() ? "the N at which SD = 1" : "the Σn at which SD = 1")
        .number(total * proof.lifeTimes(), FkmSources.CONFIRMED);
  }

  /** The sum follows from the life, and the blocks share it as their own sums do. */
  private Damage damage(PointProof proof, double life, double limit, List<StaticProof.Peak> peaks) {
    double allowed =
        proof
            .dominant()
            .map(one -> one.collective().allowedDamage())
            .orElse(Objects.requireNonNullElse(section.options().allowedDamage(), 1.0));
    double total = Arrays.stream(cycles.counts).sum();
    double sum =
        sheet
            .step("damage", "Damage", "D")
            .formula("allowed × Σn/N")
            .with("allowed = {}, Σn = {}, N = {}", allowed, total, life)
            .number(allowed * total / life, FkmSources.OURS);
    IntToDoubleFunction own =
        i -> proof.loads.stream().mapToDouble(one -> one.collective().damage(i)).sum();
    double[] weights = IntStream.range(0, blocks.size()).mapToDouble(own).toArray();
    if (Arrays.stream(weights).sum() == 0) {
      weights[hardest(proof)] = 1;
    }
    double all = Arrays.stream(weights).sum();
    List<Damage.Block> parts = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      double share = sum == 0 ? 0 : weights[i] / all;
      double damage = share == 0 ? 0 : share * sum;
      parts.add(
          new Damage.Block(
              blocks.get(i).name(),
              cycles.counts[i],
              stresses(proof, i, peaks.get(i)),
              proof.severity(i) * limit,
              cycles.counts[i] / damage,
              damage,
              share));
    }
    Miner named = section.options().miner();
    Miner rule = named == null || section.options().own().corrodes() ? Miner.ELEMENTARY : named;
    return new Damage(sum, allowed, rule, true, List.copyOf(parts), List.of());
  }

  private Stresses stresses(PointProof proof, int block, StaticProof.Peak peak) {
    PerLoad<Double> amplitudes = cycles.amplitudes.map(all -> all[block]);
    PerLoad<Double> factors =
        new PerLoad<>(
            Math.abs(proof.stress.axial().meridional()),
            Math.abs(proof.stress.bending().meridional()),
            proof.stress.torsion().shear());
    return new Stresses(
        NominalStress.vonMises(amplitudes, factors),
        cycles.equivalentMean(proof.stress, block),
        peak.stress());
  }

  private void warn(PointProof weakest, double life) {
    Notes notes = sheet.notes();
    if (part.rz < 1) {
      notes.warn(
          "roughness-range", "Rz is {} µm, but nothing under 1 µm counts as any better.", part.rz);
    }
    OwnCurve.warnOfUnusedSurface(section.options(), notes);
    if (part.kv > 1) {
      notes.warn(
          "kv-surface-only",
          "KV raises the strength of the surface alone. The proof beneath a hardened layer is not"
              + " made, and no tests cover KV on large shafts.");
    }
    if (part.rule == SupportRule.STIELER
        && section.notch().nominalDiameter() > FkmStrengths.LARGEST_BAR * (1 + 1e-9)) {
      notes.warn(
          "support-range",
          "Stieler's support factor knows no loss with size, and flatters a shaft above {}. Set"
              + " fatigue.support to mechanical.",
          length(FkmStrengths.LARGEST_BAR));
    }
    if (weakest.loads.stream()
        .anyMatch(one -> one.strength().stress().gradient() > FkmMaterial.STEEPEST)) {
      notes.warn(
          "support-range",
          "The stress gradient is above {}/mm, where the support factors end, and was held there.",
          FkmMaterial.STEEPEST);
    }
    double designed = Arrays.stream(cycles.counts).sum();
    if (life == 0) {
      notes.warn(
          "low-cycle",
          "The amplitude is above what the proof after FKM allows for any life, so the life is given as 0.");
    } else if (life < FEWEST_CYCLES || (designed < FEWEST_CYCLES && !weakest.loads.isEmpty())) {
      notes.warn(
          "cycles-range",
          "The proof after FKM holds from 10,000 cycles, and this life is shorter. Use a"
              + " strain-life method.");
    }
  }
}
