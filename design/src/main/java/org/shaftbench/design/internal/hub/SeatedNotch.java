package org.shaftbench.design.internal.hub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.HubEffect;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Proportions;
import org.shaftbench.fea.internal.contact.ContactField;
import org.shaftbench.fea.internal.contact.ContactResult;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.SeatedSample;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.contact.SeatedStress;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * A turned notch with the hubs within its reach. Contact is not linear, so each duty is solved
 * anew.
 */
public final class SeatedNotch {
  /**
   * So many different blocks are each solved. Of a longer spectrum only the most severe is; the
   * rest are bounded.
   */
  public static final int MOST_SOLVED = 6;

  /**
   * From one solve to the next the safety scatters by up to this share, so no search aims closer.
   */
  public static final double SCATTER = 0.004;

  /** Beyond this estimated error a solution proves nothing. */
  private static final double WORST_ERROR = 0.05;

  private final HubBodies bodies;
  private final SeatedSurface surface;
  private final Function<Loads, LoadCycle> cycles;
  private final Notes defaults;
  private final Map<List<Object>, FeFactors> known = new ConcurrentHashMap<>();

  private SeatedNotch(
      HubBodies bodies, SeatedSurface surface, Function<Loads, LoadCycle> cycles, Notes defaults) {
    this.bodies = bodies;
    this.surface = surface;
    this.cycles = cycles;
    this.defaults = defaults;
  }

  /** The case's own notch with its hub, which idles; absent if it has none. */
  public static @Nullable SeatedNotch of(
      Case input, TurnedNotch notch, FeFactors bare, Engine engine) {
    ShrunkHub hub = notch.hub();
    if (hub == null) {
      return null;
    }
    Notes notes = new Notes(input.units());
    HubBodies bodies =
        HubBodies.of(
            FeProblem.of(notch, input.material().poisson(notes), FeProblem.DEFAULT_TOLERANCE),
            0,
            input.material().youngsModulus(notes),
            List.of(
                new PlacedHub("notch.hub", hub, hub.from(), hub.bore(notch), null)
                    .beside(notch, Outlines.of(notch).curves())),
            engine);
    return new SeatedNotch(bodies, new SeatedSurface(bare, true), SeatedNotch::through, notes);
  }

  /**
   * A notch of a shaft; the nearest hub comes first.
   *
   * @param cycles what the whole model carries when the notch has these loads
   */
  public static SeatedNotch inShaft(
      HubBodies bodies, FeFactors bare, Function<Loads, LoadCycle> cycles, UnitSystem units) {
    return new SeatedNotch(bodies, new SeatedSurface(bare, false), cycles, new Notes(units));
  }

  /** The hubs, in the notch's own x. */
  public List<PlacedHub> hubs() {
    return bodies.hubs();
  }

  /** The factors of the notch without its hubs. */
  public FeFactors bare() {
    return Proportions.scaled(surface.bare, bodies.scale());
  }

  Optional<ContactField> field(int limit, Loads loads) {
    return new SeatedShaft(bodies.problem())
        .solve(
            bodies.fits().get(limit),
            cycles.apply(loads),
            bodies.engine().contactTolerance(),
            share -> {},
            bodies.engine().cores())
        .field()
        .map(Supplier::get);
  }

  SeatedNotch scaled(double factor) {
    return new SeatedNotch(
        new HubBodies(bodies.problem(), bodies.hubs(), bodies.engine(), bodies.scale() * factor),
        surface,
        cycles,
        defaults);
  }

  /** Solves a duty at both limits of the fits; without one, the assembly alone. */
  public HubResult solve(@Nullable Duty duty) {
    List<Loads> all = duty == null ? List.of(Loads.of(0, 0)) : duty.allLoads();
    List<Loads> ranked =
        all.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(loads -> -severity(loads)))
            .toList();
    List<Loads> solved = ranked.size() <= MOST_SOLVED ? ranked : ranked.subList(0, 1);
    Notes notes = new Notes(defaults.units());
    notes.addAll(defaults.warnings(), defaults.assumed());
    LinearLimits limits = bodies.limits();
    double torque =
        all.stream()
            .mapToDouble(
                loads ->
                    loads.torque().largest() * Objects.requireNonNullElse(loads.peakFactor(), 1.0))
            .max()
            .orElseThrow();
    Joint joint = bodies.joint(0, solved.stream().map(cycles).toList(), torque, notes);
    List<SeatedFactors> fits = new ArrayList<>();
    for (List<HubFit> fit : bodies.fits()) {
      solved.forEach(loads -> warn(bodies.solve(fit, cycles.apply(loads)), notes));
      fits.add(atLimit(fit, ranked, solved, duty != null && !duty.isEmpty()));
    }
    if (solved.size() < ranked.size() || duty instanceof History) {
      sayBounded(ranked, notes);
    }
    return new HubResult(
        this, duty, solved.get(0), limits, fits, joint, notes.warnings(), notes.assumed());
  }

  /** The ladder and the limits know the loads of a section alone, and not its shear force. */
  private void sayBounded(List<Loads> all, Notes notes) {
    if (all.stream().map(cycles).allMatch(LoadCycle::passesThrough)) {
      notes.warn(
          "contact-bounded",
          "Contact was solved for the most severe loads, and for a few levels of each load alone. Each block takes the higher factor of the two levels about it, which errs on the safe side.");
    } else {
      notes.warn(
          "contact-estimated",
          "Contact was solved for the most severe load case alone. The factors of the others leave out their own shear force and the loads on the hub, and can be low. Merge the load cases into {} or fewer, and each is solved.",
          MOST_SOLVED);
    }
  }

  private SeatedFactors atLimit(
      List<HubFit> fit, List<Loads> all, List<Loads> solved, boolean loaded) {
    double interference = bodies.scale() * fit.get(0).interference();
    if (!loaded) {
      return new SeatedFactors(interference, null, envelope(), HubEffect.NONE);
    }
    LoadCycle reference = cycles.apply(solved.get(0));
    double locked = 0;
    for (Loads loads : solved) {
      Optional<SeatedStress> stress = bodies.solve(fit, cycles.apply(loads)).stress();
      if (stress.isPresent()) {
        PerLoad<Double> amplitudes =
            PerLoad.of(load -> loads.felt(load).amplitude() / section().modulus(load));
        locked = Math.max(locked, surface.lockedStress(stress.get().samples(), amplitudes));
      }
    }
    BlockFactors blocks =
        new BlockFactors(
            all, solved, cycles, cycle -> peaks(factors(fit, cycle)), peaks(envelope()));
    return new SeatedFactors(
        interference,
        bodies.solve(fit, reference).stress().orElse(null),
        factors(fit, reference),
        new HubEffect(locked, blocks::equivalent));
  }

  /** What a solution misses of its tolerance is added to its stresses. */
  private FeFactors factors(List<HubFit> fit, LoadCycle cycle) {
    FeFactors found = known.get(List.of(fit, cycle));
    if (found == null) {
      ContactResult result = bodies.solve(fit, cycle);
      SeatedStress stress = result.stress().orElse(null);
      found =
          stress == null
              ? envelope()
              : sized(
                  stress.samples(),
                  Math.max(0, Math.min(WORST_ERROR, stress.error()) - result.tolerance()),
                  stress.error());
      known.put(List.of(fit, cycle), found);
    }
    return found;
  }

  private FeFactors envelope() {
    LinearLimits limits = bodies.limits();
    return known.computeIfAbsent(List.of(), key -> sized(limits.envelope(), 0, limits.error()));
  }

  private FeFactors sized(List<SeatedSample> samples, double excess, double error) {
    return Proportions.scaled(
        surface.factors(samples, 1 + excess, error, bodies.engine().contactTolerance()),
        bodies.scale());
  }

  private void warn(ContactResult result, Notes notes) {
    SeatedStress stress = result.stress().orElse(null);

    if (stress == null) {
      return;
    }
    String error = percent(stress.error());
    if (stress.error() > WORST_ERROR) {
      notes.warn(
          "contact-unsettled",
          "The factors beside the hub have an estimated error of {}, which is too much to rest a proof on. Widen the hub's \"gap\", or give it a \"chamfer\".",
          error);
    } else if (!result.converged()) {
      notes.warn(
          "contact-accuracy",
          "The factors beside the hub have an estimated error of {}, where {} % was asked for. The proof raises them by the difference.",
          error,
          100 * result.tolerance());
    }
    if (stress.peakAtEdge()) {
      notes.warn(
          "peak-at-hub-edge",
          "The fillet's stress still rises where the reading stops short of the hub's edge, so its factor depends on that margin. Fretting at the edge is the greater danger.");
    }
  }

  private static String percent(double error) {
    return Double.isFinite(error) ? Numbers.significant(100 * error, 2) + " %" : "unknown size";
  }

  private static PerLoad<Double> peaks(FeFactors factors) {
    return factors.loads().map(LoadFactors::kt);
  }

  /** A mean counts a third of an amplitude. */
  private double severity(Loads loads) {
    PerLoad<Double> harm =
        PerLoad.of(
            load ->
                (loads.felt(load).amplitude() + Math.abs(loads.felt(load).mean()) / 3)
                    / section().modulus(load));
    return NominalStress.vonMises(harm.axial(), harm.bending(), harm.torsion());
  }

  private Section section() {
    Section own = bodies.problem().nominal();
    return new Section(bodies.scale() * own.diameter(), bodies.scale() * own.bore());
  }

  /** Loads that pass through the shaft; those that vary peak together. */
  private static LoadCycle through(Loads loads) {
    LoadRange bending = loads.bending();
    boolean turns = loads.rotates() && bending.largest() > 0;
    return new LoadCycle(
        turns ? LoadCycle.Bending.TURNING : LoadCycle.Bending.STANDING,
        LoadState.through(
            loads.axial().min(), turns ? bending.largest() : bending.min(), loads.torque().min()),
        LoadState.through(
            loads.axial().max(), turns ? bending.largest() : bending.max(), loads.torque().max()));
  }
}
