package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadDamage;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Rotation;
import org.shaftbench.model.internal.load.Signals;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * Proves a history under any method. Each load's cycles are proven as a spectrum, and since nothing
 * keeps the loads in step, their utilisations add.
 */
public final class HistoryProof {
  private static final String SOURCE = "loads that are not in step, after FKM";
  private static final Set<String> FATIGUE_STEPS = Set.of("damage", "life", "safetyFatigue");

  /**
   * A utilisation holds the share of the mean stress, however small the amplitude. So that a ripple
   * does not count that mean again, a load adds at most so many times what it uses without.
   */
  private static final double RIPPLE = 10;

  /** A peak is there for the static proofs, and has no cycles to speak of. */
  private static final Lifetime ONCE = Lifetime.of(1e-9);

  /** From this angle between two rows, in degrees, an angle alone does not tell the turns. */
  private static final double AMBIGUOUS = 120;

  /** In fewer turns, the open half turn at the record's end moves the safety by over 1 %. */
  private static final double FEW_TURNS = 5;

  private static final int BISECTIONS = 60;

  private final FatigueMethod method;
  private final LoadedSection section;
  private final History history;
  private final Worksheet sheet;
  private final FatigueOptions options;

  /** One load's spectrum and its proof; beside other loads, also the proof without its means. */
  private record Rated(
      Load load, Spectrum spectrum, Proof proof, @Nullable Proof withoutMeans, double slope) {
    Rated(Load load, Spectrum spectrum, Proof proof, @Nullable Proof withoutMeans) {
      this(
          load,
          spectrum,
          proof,
          withoutMeans,
          LoadDamage.slope(proof.diagram().line(), Objects.requireNonNull(proof.damage())));
    }

    Damage damage() {
      return Objects.requireNonNull(proof.damage());
    }

    double use(ToDoubleFunction<Safety> safety) {
      return 1 / safety.applyAsDouble(proof.safety());
    }

    double added(ToDoubleFunction<Safety> safety) {
      return Math.min(
          use(safety), withoutMeans == null ? 0 : RIPPLE / withoutMeans.safety().fatigue());
    }

    /** Its amplitudes over those at which it alone would do this damage. */
    double amplitudeShare(double sum) {
      double bare = withoutMeans == null ? 0 : Objects.requireNonNull(withoutMeans.damage()).sum();
      double share = Math.pow(damage().sum() / sum, 1 / slope);
      return bare == 0 ? share : Math.min(share, RIPPLE * Math.pow(bare / sum, 1 / slope));
    }
  }

  private HistoryProof(
      FatigueMethod method, LoadedSection section, History history, Worksheet sheet) {
    this.method = method;
    this.section = section;
    this.history = history;
    this.sheet = sheet;
    FatigueOptions given = section.options();
    options = given.miner() == null ? given.withMiner(Miner.ELEMENTARY) : given;
    if (given.miner() == null) {
      sheet.notes().assume("fatigue.miner", Miner.ELEMENTARY.key());
    }
  }

  /** The method's proof of the section, whatever its duty. */
  public static Proof prove(FatigueMethod method, LoadedSection section, Worksheet sheet) {
    return section.duty() instanceof History history
        ? new HistoryProof(method, section, history, sheet).proof()
        : method.prove(section, sheet);
  }

  private Proof proof() {
    history.parts().forEach(this::warn);
    List<Rated> all = rated();
    List<Spectrum.Block> blocks = new ArrayList<>();
    Rated lead =
        all.stream()
            .max(Comparator.comparingDouble((Rated one) -> one.added(Safety::fatigue)))
            .orElse(null);
    if (lead != null) {
      blocks.addAll(lead.spectrum.blocks());
    }
    history.peaks().forEach(peak -> blocks.add(new Spectrum.Block(null, ONCE, peak)));
    Notes own = new Notes(sheet.notes().units());
    Proof whole = method.prove(under(new Spectrum(blocks)), new Worksheet(own));
    sheet.notes().addAll(own.warnings(), own.assumed());
    List<Step> steps = new ArrayList<>(sheet.steps());
    Damage alone = Objects.requireNonNull(whole.damage());
    if (lead == null) {
      steps.addAll(whole.steps());
      return whole.counted(
          whole.safety(),
          whole.life(),
          new Damage(alone.sum(), alone.allowed(), alone.rule(), true, List.of(), List.of()),
          steps);
    }
    whole.steps().stream().filter(step -> !FATIGUE_STEPS.contains(step.key())).forEach(steps::add);
    Damage damage = damage(all, lead);
    Safety safety = whole.safety().withFatigue(kind -> 1 / use(all, kind));
    double life = damage.cycles() * damage.allowed() / damage.sum();
    steps.addAll(
        all.size() == 1
            ? lead.proof.steps().stream()
                .filter(step -> FATIGUE_STEPS.contains(step.key()))
                .toList()
            : steps(damage, safety, life));
    return whole.counted(safety, life, damage, steps);
  }

  /** Each load that alternates; bending at its worst point. */
  private List<Rated> rated() {
    PerLoad<List<Spectrum>> spectra = PerLoad.of(history::spectra);
    List<Load> loads =
        Stream.of(Load.BENDING, Load.TORSION, Load.AXIAL)
            .filter(load -> !spectra.get(load).isEmpty())
            .toList();
    List<Rated> all = new ArrayList<>();
    for (Load load : loads) {
      Rated worst =
          worst(
              spectra.get(load).stream()
                  .map(spectrum -> new Rated(load, spectrum, trial(spectrum), null))
                  .toList());
      all.add(
          new Rated(
              load,
              worst.spectrum,
              worst.proof,
              loads.size() == 1 ? null : trial(withoutMeans(worst.spectrum))));
    }
    return all;
  }

  /** The lowest safety and the largest damage, which may be those of two points. */
  private static Rated worst(List<Rated> points) {
    Rated weakest =
        Collections.min(points, Comparator.comparingDouble(one -> one.proof.safety().fatigue()));
    Proof damaged =
        Collections.max(points, Comparator.comparingDouble(one -> one.damage().sum())).proof;
    Predicate<Step> ofSafety = step -> step.key().equals("safetyFatigue");
    List<Step> steps =
        Stream.concat(
                damaged.steps().stream().filter(ofSafety.negate()),
                weakest.proof.steps().stream().filter(ofSafety))
            .toList();
    return new Rated(
        weakest.load,
        weakest.spectrum,
        damaged.counted(weakest.proof.safety(), damaged.life(), damaged.damage(), steps),
        null);
  }

  /** The sum of the utilisations, and no less than any one of them. */
  private static double use(List<Rated> all, ToDoubleFunction<Safety> safety) {
    return Math.max(
        all.stream().mapToDouble(one -> one.added(safety)).sum(),
        all.stream().mapToDouble(one -> one.use(safety)).max().orElseThrow());
  }

  private Proof trial(Spectrum spectrum) {
    return method.prove(under(spectrum), sheet.onlyIf(false));
  }

  private LoadedSection under(Spectrum spectrum) {
    return section.of(section.input().toBuilder().duty(spectrum).fatigue(options).build());
  }

  private static Spectrum withoutMeans(Spectrum spectrum) {
    List<Spectrum.Block> blocks = new ArrayList<>();
    for (Spectrum.Block block : spectrum.blocks()) {
      PerLoad<LoadRange> each =
          PerLoad.of(load -> block.loads().get(load).amplitude())
              .map(amplitude -> new LoadRange(-amplitude, amplitude, false));
      blocks.add(
          new Spectrum.Block(
              null,
              block.lifetime(),
              new Loads(
                  each.axial(),
                  each.bending(),
                  each.torsion(),
                  block.loads().rotating(),
                  1.0,
                  block.loads().countedTurning())));
    }
    return new Spectrum(blocks);
  }

  private static Damage damage(List<Rated> all, Rated lead) {
    double sum = sum(all);
    boolean finite = sum > 0 && Double.isFinite(sum);
    ToDoubleFunction<Rated> weight =
        one -> finite ? one.amplitudeShare(sum) : sum > 0 && one.damage().sum() == sum ? 1 : 0;
    double weights = all.stream().mapToDouble(weight).sum();
    double others =
        all.stream()
            .filter(one -> one.load != lead.load)
            .mapToDouble(one -> one.added(Safety::fatigue))
            .sum();
    List<LoadDamage> byLoad = new ArrayList<>();
    List<Damage.Block> blocks = new ArrayList<>();
    for (Rated one : all) {
      double share = weights == 0 ? 0 : weight.applyAsDouble(one) / weights;
      byLoad.add(
          new LoadDamage(
              one.load,
              one.proof.diagram().line(),
              one.damage(),
              one.load == lead.load && Double.isFinite(others)
                  ? use(all, Safety::fatigue) - others
                  : one.added(Safety::fatigue),
              share));
      for (Damage.Block block : one.damage().blocks()) {
        String name = (block.name() == null ? "" : block.name() + ", ") + LoadNames.key(one.load);
        blocks.add(
            new Damage.Block(
                name,
                block.cycles(),
                block.stresses(),
                block.stress(),
                block.life(),
                block.damage(),
                share * block.share()));
      }
    }
    return new Damage(
        sum,
        lead.damage().allowed(),
        lead.damage().rule(),
        lead.damage().decides(),
        List.copyOf(blocks),
        List.copyOf(byLoad));
  }

  /** The damage D at which the loads' shares (Di/D)^(1/k) add up to 1. */
  private static double sum(List<Rated> all) {
    double largest = all.stream().mapToDouble(one -> one.damage().sum()).max().orElseThrow();
    if (all.size() == 1 || largest == 0 || Double.isInfinite(largest)) {
      return largest;
    }
    double low = 0;
    double high = 100;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (all.stream().mapToDouble(one -> one.amplitudeShare(largest * Math.exp(middle))).sum()
          > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return largest * Math.exp(low);
  }

  private List<Step> steps(Damage damage, Safety safety, double life) {
    Worksheet more = sheet.margin();
    for (LoadDamage one : damage.byLoad()) {
      more.step("damage", "Damage", "D", one.load())
          .formula("Σ n/N")
          .with(
              "{} blocks, {} rule, k = {}",
              one.damage().blocks().size(),
              damage.rule().key(),
              LoadDamage.slope(one.line(), one.damage()))
          .number(one.damage().sum(), "Miner's rule");
      more.step("utilisation", "Utilisation", "u", one.load())
          .formula("1/S of this load's spectrum, at most 10/S without its means")
          .number(one.utilisation(), SOURCE);
    }
    more.step("damage", "Damage", "D")
        .formula("the D at which Σ (Di/D)^(1/ki) = 1")
        .number(damage.sum(), SOURCE);
    more.step("safetyFatigue", "Fatigue safety", "S")
        .formula("1/Σ u")
        .number(safety.fatigue(), SOURCE);
    more.step("life", "Cycles to the allowed damage", "N")
        .formula("Σn × allowed/D")
        .with("allowed = {}", damage.allowed())
        .number(life, "Miner's rule");
    return more.steps();
  }

  private void warn(History.Part part) {
    HistorySource source = part.source();
    Notes notes = sheet.notes();
    if (source.hours() == null) {
      notes.warn(
          "history-hours",
          "The safety and the damage are those of the record's own {} s. Give {}.hours, the service that it stands for.",
          source.signals().recording().duration(),
          source.key());
    }
    if (part.extremes(Load.BENDING).largest() == 0) {
      return;
    }
    warnOfFewTurns(part);
    Rotation rotation = source.signals().rotation();
    if (source.speedUnknown()) {
      notes.warn(
          "history-speed",
          "The bending of {} is fixed in space, and each turn of the shaft reverses it, but no speed is known. Give a column of speed or angle, or {}.speed; or set {}.rotating to false.",
          source.key(),
          source.key().startsWith("shaft") ? "shaft" : "fatigue",
          source.key());
    } else if (rotation.speed() == Rotation.ABSENT
        && rotation.steady() == 0
        && rotation.wraps(source.signals().recording())
        && part.count().longestStep() > AMBIGUOUS) {
      notes.warn(
          "history-speed",
          "The angle in {} moves by up to {}° between two rows, so whole turns may be missed. Give the speed too, as {}.columns.speed.",
          source.key(),
          (double) Math.round(part.count().longestStep()),
          source.key());
    }
  }

  /** A record that is repeated stands for a shaft that turns on, but counts only its own turns. */
  private void warnOfFewTurns(History.Part part) {
    HistorySource source = part.source();
    double turns = part.count().turns();
    double halves = Math.max(1, Math.rint(2 * turns));
    if (turns == 0
        || turns >= FEW_TURNS
        || Math.abs(2 * turns - halves) < 0.02 * halves
        || source.repeats() <= 1
        || !turnsOneWay(source.signals(), turns)) {
      return;
    }
    sheet
        .notes()
        .warn(
            turns < 1 ? "history-speed" : "history-short",
            "The shaft makes only {} turns in {}.file, so part of each turn's cycle is missed and the safety is too high. Give a longer record.",
            Numbers.significant(turns, 2),
            source.key());
  }

  private static boolean turnsOneWay(Signals signals, double turns) {
    Rotation rotation = signals.rotation();
    if (rotation.angle() != Rotation.ABSENT) {
      return 360 * turns <= 2.02 * signals.recording().range(rotation.angle()).amplitude();
    }
    return rotation.speed() == Rotation.ABSENT
        || signals.recording().range(rotation.speed()).min()
                * signals.recording().range(rotation.speed()).max()
            >= 0;
  }
}
