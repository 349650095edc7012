package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.ServiceHours;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.MethodComparison;
import org.shaftbench.design.internal.check.MethodResult;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.check.SurfaceSafety;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

/** Solves one notch among its neighbours, and checks it at each of its sections. */
final class ShaftNotchCheck {
  private final ShaftNotch site;
  private final SectionCases cases;
  private final Engine engine;
  private final Map<Notch, FactorSource> solids = new ConcurrentHashMap<>();
  private final List<CheckedSection> spots;
  private final @Nullable LoadedSurface surface;
  private final @Nullable FeProblem problem;
  private final @Nullable FeFactors fea;
  private final ShaftHubs hubs;
  private final @Nullable SeatedSite seated;
  private final @Nullable Joint joint;
  private final Notes ofHubs;

  /** Whether FE stands in for a chart that does not cover this notch. */
  private final boolean noChart;

  private record Trial(CheckedSection spot, Case input, Assessment assessment) {
    SurfacePlace critical() {
      return spot.places().get(assessment.proof().critical().load());
    }
  }

  ShaftNotchCheck(ShaftNotch site, SectionCases cases, ShaftHubs hubs, Engine engine) {
    this.hubs = hubs;
    this.site = site;
    this.cases = cases;

    this.engine = engine;
    Case first = cases.unloaded(site.notch(), site.treatment());
    ShaftOutline.Window window = site.window();
    ofHubs = new Notes(first.units());
    if (window == null) {
      seated = null;
      joint = hubs.joint(site.place(), ofHubs);
      problem = null;
      fea = null;
      surface = null;
      spots = site.sections();
    } else {
      double poisson = first.material().poisson(first.newNotes());
      TurnedNotch notch = (TurnedNotch) site.notch();
      problem = window.problem(notch, poisson, engine.tolerance());
      fea = window.factors(poisson, engine);
      surface = new LoadedSurface(window.own(), first, fea, cases.duties());
      spots = surface.sections();
      ShaftHubs.Model around = hubs.around(window.own(), ofHubs);
      seated = around == null ? null : new SeatedSite(around, fea, spots, first.units());
      joint = null;
    }
    noChart = window != null && usesChart(first) && (!window.exact() || refusesChart());
  }

  ShaftNotch site() {
    return site;
  }

  ShaftHubs hubs() {
    return hubs;
  }

  @Nullable FeFactors factors() {
    return fea;
  }

  /** Whether the notch is the same problem as on its own. */
  boolean alone() {
    return site.window() == null || (site.window().alone() && seated == null);
  }

  /** The contact solution for one of its cases, if it lies beside hubs. */
  @Nullable HubResult hub(Case section) {
    return seated == null ? null : seated.solve(section);
  }

  /** Every case that the notch must pass, each once. */
  List<Case> required() {
    return spots.stream()
        .flatMap(spot -> cases.required(spot, site.treatment()).stream())
        .map(this::sourced)
        .distinct()
        .toList();
  }

  NotchResult run() {
    Map<Case, Assessment> known = new HashMap<>();
    Function<Case, Assessment> assess =
        input -> known.computeIfAbsent(input, key -> assess(sourced(key)));
    List<Trial> trials = new ArrayList<>();
    List<Assessment> duties = new ArrayList<>();
    for (CheckedSection spot : spots) {
      for (Case input : cases.required(spot, site.treatment())) {
        trials.add(new Trial(spot, sourced(input), assess.apply(input)));
      }
      List<Case> each = cases.each(spot, site.treatment());
      for (int duty = 0; duty < each.size(); duty++) {
        Assessment alone = assess.apply(each.get(duty));
        alone =
            joint == null ? alone : alone.withSlipping(hubs.slipSafety(joint, site.place(), duty));
        if (duty == duties.size()) {
          duties.add(alone);
        } else if (alone.margin() < duties.get(duty).margin()) {
          duties.set(duty, alone);
        }
      }
    }
    Trial worst = Collections.min(trials, Comparator.comparingDouble(t -> t.assessment().margin()));
    double x = worst.critical().x();
    NotchResult.Place place = site.place();
    ShaftOutline.Window window = site.window();
    CheckResult own = compared(check(worst.input()), worst, trials);
    CheckResult check =
        joint == null ? own : own.withAssessment(own.assessment().withSlipping(joint.slipSafety()));
    return new NotchResult(
        site.safeguard()
            ? new NotchResult.Place(place.key(), place.name(), place.label(), x, x, x, null)
            : place,
        x,
        check.withSurface(new SurfaceSafety(worst.critical(), () -> contour(check.scf()))),
        joint == null ? lowest(trials) : lowest(trials).withSlipping(joint.slipSafety()),
        sections(trials),
        List.copyOf(duties),
        trials.stream()
            .map(trial -> trial.assessment().proof().damage())
            .filter(Objects::nonNull)
            .max(Comparator.comparingDouble(Damage::sum))
            .orElse(null),
        ServiceHours.shortest(
            trials, trial -> ServiceHours.of(trial.input(), trial.assessment().proof())),
        problem,
        window == null ? List.of() : window.neighbours().stream().map(PlacedOutline::at).toList(),
        joint);
  }

  /** Another method may find another section or load case the worst. */
  private CheckResult compared(CheckResult check, Trial worst, List<Trial> trials) {
    Map<Case, List<MethodResult>> all = new LinkedHashMap<>();
    all.put(worst.input(), check.byMethod());
    for (Trial trial : trials) {
      all.computeIfAbsent(
          trial.input(), input -> MethodComparison.of(input, source(input), trial.assessment()));
    }
    return MethodComparison.lowest(check, List.copyOf(all.values()));
  }

  private CheckResult check(Case input) {
    Notes notes = input.newNotes();
    notes.addAll(site.warnings(), List.of());
    notes.addAll(ofHubs.warnings(), ofHubs.assumed());
    // Contact that does not settle under any load case leaves the notch unproven, whichever
    // governs.
    required().stream()
        .map(this::hub)
        .filter(Objects::nonNull)
        .forEach(hub -> notes.addAll(hub.warnings(), List.of()));
    if (noChart) {
      notes.warn("no-chart", "The chosen chart does not cover this notch, so FE factors are used.");
    } else if (usesChart(input) && !alone()) {
      notes.warn(
          "chart-ignores-neighbours",
          "A chart knows nothing of what lies within one diameter of this notch; FE does.");
    }
    Case noted = input.toBuilder().notes(notes.warnings(), notes.assumed()).build();
    return alone() || fea == null
        ? CheckJob.withoutAdvice(noted, engine)
        : CheckJob.of(ScfJob.amongNeighbours(noted, fea, engine).withHub(hub(input)));
  }

  private List<SurfaceSafety.Point> contour(ScfResult scf) {
    LoadedSurface own = surface;
    return own == null
        ? List.of()
        : SurfaceSafety.contour(
            scf,
            place ->
                own.sections(place).stream()
                    .flatMap(spot -> cases.required(spot, site.treatment()).stream())
                    .toList(),
            own::inShaft);
  }

  private List<NotchResult.SectionSafety> sections(List<Trial> trials) {
    Map<Double, List<Trial>> byPosition =
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    trial -> trial.critical().x(), TreeMap::new, Collectors.toList()));
    return byPosition.entrySet().stream()
        .map(entry -> new NotchResult.SectionSafety(entry.getKey(), lowest(entry.getValue())))
        .toList();
  }

  private static Safety lowest(List<Trial> trials) {
    return Safety.lowest(trials.stream().map(trial -> trial.assessment().safety()).toList());
  }

  /** Where the stresses of one of its cases come from. */
  FactorSource source(Case input) {
    return SolidShapes.asked(input)
        ? solids.computeIfAbsent(input.requireNotch(), notch -> FactorSources.solved(input, engine))
        : FactorSources.of(input, fea, hub(input));
  }

  private Assessment assess(Case input) {
    return SectionCheck.assess(input, source(input));
  }

  private Case sourced(Case input) {
    if (SolidShapes.asked(input)) {
      return SolidShapes.completed(input);
    }
    return noChart ? input.toBuilder().scf(input.scf().withSource(ScfSource.FEA)).build() : input;
  }

  private static boolean usesChart(Case input) {
    return input.scf().source() != null && ScfSource.charts().contains(input.scf().source());
  }

  private boolean refusesChart() {
    try {
      for (CheckedSection spot : spots) {
        cases.required(spot, site.treatment()).forEach(this::assess);
      }
      return false;
    } catch (BadInput fault) {
      if (fault.place().startsWith("scf")) {
        return true;
      }
      throw fault;
    }
  }
}
