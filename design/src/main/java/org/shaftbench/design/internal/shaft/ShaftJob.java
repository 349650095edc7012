package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.beam.Beam;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;

/** Checks or sizes a whole shaft: from its bearings and gears to its weakest notch. */
public final class ShaftJob {
  /** Each section keeps a result for each load case. */
  private static final int MOST_CHECKS = 6000;

  /** Advice on a radius costs up to five solves, so only so many failing notches get any. */
  private static final int MOST_ADVISED = 5;

  private final Case input;
  private final Shaft shaft;
  private final Engine engine;
  private final Notes notes;
  private final ShaftOutline outline;
  private final Statics statics;

  /** A notch's result, with what it was found from. */
  record Checked(ShaftNotchCheck site, NotchVariants variants, NotchResult result) {}

  private ShaftJob(Case input, Engine engine) {
    if (input.shaft() == null) {
      throw new BadInput("shaft", "is missing. Describe the shaft: its segments and bearings.");
    }
    this.input = input;
    this.engine = engine;
    shaft = input.shaft();
    notes = input.newNotes();
    outline = underShaft(() -> new ShaftOutline(shaft, notes));
    statics =
        underShaft(
            () ->
                new Statics(
                    shaft, input.material(), ShaftNotches.positions(shaft, outline), notes));
  }

  /** The statics, stiffness and critical speeds, and the safety of every notch. */
  public static ShaftResult check(Case input, Engine engine) {
    return input.inOwnUnits(() -> new ShaftJob(input, engine).run(0, ranked -> {}));
  }

  /** The check, with advice for the weakest of the notches that fail. */
  public static ShaftResult advised(Case input, Engine engine) {
    return input.inOwnUnits(() -> new ShaftJob(input, engine).run(MOST_ADVISED, ranked -> {}));
  }

  /** The check, with the diameter that each notch needs and the scale that stiffness needs. */
  public static ShaftSize size(Case input, Engine engine) {
    return input.inOwnUnits(() -> new ShaftJob(input, engine).size());
  }

  /** The notch with this label or place, under the statics of the whole shaft. */
  static ChosenNotch choose(Case input, String name, Engine engine) {
    if (input.shaft() == null) {
      throw new BadInput(
          "--notch", "names a notch of a shaft, but the case has only one notch. Leave it out.");
    }
    ShaftJob job = new ShaftJob(input, engine);
    return job.choose(sites -> NotchNames.find(name, sites, job.shaft.labels(), input.units()));
  }

  /** The notch or plain section that has this place in the shaft's check. */
  static ChosenNotch choose(Case input, NotchResult.Place place, Engine engine) {
    ShaftJob job = new ShaftJob(input, engine);
    return job.choose(sites -> NotchNames.at(place, sites).labelled(job.shaft.labels()));
  }

  private ChosenNotch choose(Function<List<ShaftNotch>, ShaftNotch> pick) {
    List<DutyResult> duties =
        statics.duties(underShaft(() -> statics.solve(statics.beam(1), notes)), notes);
    ShaftNotch site = pick.apply(new ShaftNotches(shaft, outline, duties).all(notes));
    requireOwnMethod(site);
    noteDuties();
    return new ChosenNotch(input, outline, site, new SectionCases(input, duties), notes, engine);
  }

  private ShaftSize size() {
    ShaftSizing sizing = new ShaftSizing(input, engine, notes);
    OptionalDouble scale = underShaft(() -> sizing.stiffnessScale(shaft, statics));
    List<ShaftSize.Need> needs = new ArrayList<>();
    ShaftResult check = run(0, ranked -> needs.addAll(sizing.needs(ranked)));
    return new ShaftSize(check, List.copyOf(needs), scale);
  }

  private ShaftResult run(int advised, Consumer<List<Checked>> beforeNotesClose) {
    Beam beam = statics.beam(1);
    List<Diagrams> solved = underShaft(() -> statics.solve(beam, notes));
    List<DutyResult> duties = statics.duties(solved, notes);
    List<StiffnessLimit> limits = Stiffness.limits(shaft, solved, notes);
    List<Double> critical = Stiffness.criticalSpeeds(shaft, beam);
    List<SpeedMargin> speeds = Stiffness.margins(shaft, critical, notes);
    List<Checked> ranked = notches(duties);
    List<Checked> failing =
        ranked.stream()
            .filter(one -> one.result().check().status() == Status.FAILS)
            .limit(advised)
            .toList();
    List<NotchResult> mended = engine.map(failing, one -> one.variants().withAdvice(one.result()));
    List<NotchResult> notches =
        ranked.stream()
            .map(
                one ->
                    IntStream.range(0, failing.size())
                        .filter(i -> failing.get(i).site() == one.site())
                        .mapToObj(mended::get)
                        .findFirst()
                        .orElse(one.result()))
            .toList();
    NotchNotes.gather(notches, notes);
    noteDuties();
    beforeNotesClose.accept(ranked);
    return new ShaftResult(
        input,
        outline,
        beam.mass(),
        duties,
        notches,
        limits,
        critical,
        speeds,
        NotchNotes.once(notes.warnings()),
        notes.assumed());
  }

  private List<Checked> notches(List<DutyResult> duties) {
    List<ShaftNotch> sites = new ShaftNotches(shaft, outline, duties).all(notes);
    if (sites.size() * duties.size() > MOST_CHECKS) {
      throw new BadInput(
          "shaft",
          "has {} sections under {} load cases, but the limit is {} checks. Split the load cases over"
              + " several files.",
          sites.size(),
          duties.size(),
          MOST_CHECKS);
    }
    sites.forEach(this::requireOwnMethod);
    boolean given =
        input.scf().source() == ScfSource.GIVEN || !input.fatigue().shigley().kf().isEmpty();
    if (given && sites.stream().filter(site -> !site.notch().isPlain()).count() > 1) {
      notes.warn(
          "one-factor-for-all",
          "The case's own notch factors are applied to every notch of the shaft alike. Give a step"
              + " or a feature its own \"kf\" instead.");
    }
    SectionCases cases = new SectionCases(input, duties);
    ShaftHubs hubs = new ShaftHubs(input, outline, duties, engine);
    List<Checked> all =
        engine.map(sites, site -> checkSite(site.labelled(shaft.labels()), cases, hubs));
    NavigableMap<Double, Safety> others = new TreeMap<>();
    for (Checked one : all) {
      if (!one.site().site().safeguard()) {
        others.merge(
            one.site().site().window() == null ? one.result().checkedAt() : one.result().at(),
            one.result().safety(),
            (first, second) -> Safety.lowest(List.of(first, second)));
      }
    }
    Safety lowest = Safety.lowest(List.copyOf(others.values()));
    return all.stream()
        .filter(one -> !one.site().site().safeguard() || isWeakest(one, others, lowest))
        .sorted(Comparator.comparingDouble(one -> one.result().margin()))
        .toList();
  }

  private Checked checkSite(ShaftNotch site, SectionCases cases, ShaftHubs hubs) {
    return at(
        site,
        input,
        () -> {
          ShaftNotchCheck check = new ShaftNotchCheck(site, cases, hubs, engine);
          NotchVariants variants = new NotchVariants(input, check, cases, engine);
          return new Checked(check, variants, variants.withWorstCase(check.run()));
        });
  }

  /** Does work on a notch, and places its faults in the shaft. */
  static <T> T at(ShaftNotch site, Case input, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput fault) {
      String inside = fault.place().replaceFirst("^notch", "shaft." + site.place().key());
      throw fault.at(inside.replaceFirst("^spectrum.*", "shaft.loadCases"));
    } catch (CalculationException failure) {
      CalculationException named =
          new CalculationException(
              "At the " + site.place().describe(input.units()) + ": " + failure.getMessage());
      named.initCause(failure);
      throw named;
    }
  }

  /** Whether a segment's worst plain section governs that segment, or sets a lowest safety. */
  private boolean isWeakest(Checked plain, NavigableMap<Double, Safety> others, Safety lowest) {
    NotchResult.Place segment = plain.site().site().place();
    double slack = 1e-9 * segment.to();
    List<Safety> there =
        List.copyOf(others.subMap(segment.from() - slack, segment.to() + slack).values());
    if (there.isEmpty()
        || (plain.result().check().assessment().passed() && !plain.result().passed())) {
      return true;
    }
    Requirement required = plain.result().check().assessment().required();
    Safety own = plain.result().safety();
    return required.margin(own) < required.margin(Safety.lowest(there)) * (1 - 1e-9)
        || own.fatigue() < lowest.fatigue() * (1 - 1e-9)
        || own.againstYield() < lowest.againstYield() * (1 - 1e-9);
  }

  private void requireOwnMethod(ShaftNotch site) {
    Traits used = FatigueMethods.of(input).traits();
    for (String key : site.treatment().keys()) {
      if (!used.treatments().contains(key)) {
        throw new BadInput(
            "shaft." + site.place().key() + "." + key,
            "belongs to the method {}, but the case uses {}. Give \"{}\" instead, or change fatigue.method.",
            Stream.of(FatigueOptions.Method.values())
                .filter(other -> FatigueMethods.of(other).traits().treatments().contains(key))
                .findFirst()
                .orElseThrow()
                .key(),
            used.method().key(),
            String.join("\" or \"", used.treatments()));
      }
    }
  }

  private void noteDuties() {
    Material steel = input.material();
    boolean fromBlank =
        steel.group() != null || (steel.steel() != null && steel.steel().group() != null);
    if (input.fatigue().din().blankDiameter() == null
        && (fromBlank || FatigueMethods.of(input).traits().sizesBlank())) {
      notes.assume("fatigue.blankDiameter", Quantity.length(SectionCases.largestDiameter(shaft)));
    }
    List<String> endless =
        shaft.loadCases().stream().filter(LoadCase::endless).map(LoadCase::name).toList();
    if (!endless.isEmpty() && endless.size() < shaft.loadCases().size()) {
      notes.warn(
          "load-case-without-duration",
          "These load cases have no \"cycles\" or \"hours\", so each is checked alone and adds"
              + " nothing to the damage sum: {}.",
          String.join(", ", endless));
    }
  }

  private static <T> T underShaft(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput fault) {
      throw fault.under("shaft");
    }
  }
}
