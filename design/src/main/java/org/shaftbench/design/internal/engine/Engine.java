package org.shaftbench.design.internal.engine;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.ContactProblem;
import org.shaftbench.fea.internal.contact.ContactResult;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidProblem;
import org.shaftbench.fea.internal.solid.SolidSolution;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * What jobs solve with: the FE tolerance, the threads, and a bounded cache of factors. Many threads
 * may use one engine at once, and the engines derived from it share its cache and its count.
 */
public final class Engine {
  /** Room for some hundred notches, within an eighth of the heap. */
  private static final long CACHED_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 8);

  private static final int CACHED_FIELDS = 4;

  /** A shaft with hubs keeps some tens of megabytes. */
  private static final int CACHED_BODIES = 2;

  /** Results of contact are weighed by their points, of about 300 bytes each. */
  private static final int CACHED_POINTS = 60_000;

  /**
   * Contact may have so many times the error of a bare notch, but is not asked for less than the
   * least.
   */
  private static final double CONTACT_ERRORS = 10;

  private static final double LEAST_CONTACT_TOLERANCE = 0.005;

  private final double tolerance;
  private final double solidTolerance;
  private final int threads;
  private final Workers workers;
  private final Progress progress;
  private final Store store;
  private final Need need;

  /** What a job will read of a notch's solution. It can read more, at the cost of another solve. */
  private enum Need {
    PEAKS,
    SURFACE,
    FIELD
  }

  private record Store(
      SharedCache<FeProblem, FeFactors> factors,
      SharedCache<FeProblem, FeSolution> fields,
      SharedCache<ContactProblem, SeatedShaft> bodies,
      SharedCache<ContactProblem, LinearLimits> limits,
      SharedCache<ContactCase, ContactResult> contacts,
      SolidCache solids,
      AtomicLong solves) {}

  private record ContactCase(
      ContactProblem problem, List<HubFit> fits, LoadCycle loads, double tolerance) {}

  /** An engine with the default tolerance, on all cores. */
  public Engine() {
    this(
        FeProblem.DEFAULT_TOLERANCE,
        SolidProblem.DEFAULT_TOLERANCE,
        Runtime.getRuntime().availableProcessors());
  }

  /** An engine that refines until the relative error is met, on at most so many threads. */
  public Engine(double tolerance, int threads) {
    this(tolerance, tolerance, threads);
  }

  private Engine(double tolerance, double solidTolerance, int threads) {
    this(
        tolerance,
        solidTolerance,
        threads,
        new Workers(threads),
        Progress.NONE,
        new Store(
            new SharedCache<>(CACHED_BYTES, FeFactors::bytes),
            new SharedCache<>(CACHED_FIELDS, field -> 1),
            new SharedCache<>(CACHED_BODIES, bodies -> 1),
            new SharedCache<>(CACHED_POINTS, limits -> 2L * limits.envelope().size()),
            new SharedCache<>(
                CACHED_POINTS,
                result ->
                    result
                        .stress()
                        .map(stress -> stress.contour().size() + stress.samples().size())
                        .orElse(100)),
            new SolidCache(CACHED_BYTES),
            new AtomicLong()),
        Need.SURFACE);
  }

  private Engine(
      double tolerance,
      double solidTolerance,
      int threads,
      Workers workers,
      Progress progress,
      Store store,
      Need need) {
    FeProblem.requireTolerance(tolerance);
    Require.positive("threads", Dimension.NUMBER.of(threads));
    this.tolerance = tolerance;
    this.solidTolerance = solidTolerance;
    this.threads = threads;
    this.workers = workers;
    this.progress = progress;
    this.store = store;
    this.need = need;
  }

  /**
   * Solves a notch on a spare core, and forgets it. A program that has just started can thus load
   * and compile the solver while it reads its command and its case.
   */
  public static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      // Whatever stops it will stop the real solve too, which tells the user.
      Workers.thread(
              new FutureTask<>(
                  () ->
                      NotchSolver.peaks(
                          FeProblem.of(
                              Shoulder.of(10, 12, new SingleArc(1)),
                              0.3,
                              FeProblem.DEFAULT_TOLERANCE),
                          Cores.ONE)))
          .start();
    }
  }

  /** The same engine at another tolerance. */
  public Engine withTolerance(double other) {
    return new Engine(other, other, threads, workers, progress, store, need);
  }

  /** A new engine with the same tolerances, on at most so many threads. */
  public Engine withThreads(int most) {
    return new Engine(tolerance, solidTolerance, most);
  }

  /** The same engine, telling this listener how far long jobs have come. */
  public Engine withProgress(Progress listener) {
    return new Engine(tolerance, solidTolerance, threads, workers, listener, store, need);
  }

  /** The same engine, silent and on the calling thread alone: for each worker of a batch. */
  public Engine serial() {
    return new Engine(tolerance, solidTolerance, 1, new Workers(1), Progress.NONE, store, need);
  }

  /** The same engine for a job whose pictures follow: {@link #solution} then costs no solve. */
  public Engine keepingFields() {
    return new Engine(tolerance, solidTolerance, threads, workers, progress, store, Need.FIELD);
  }

  /** The same engine for a search, whose many trials need no pictures. */
  public Engine factorsOnly() {
    return new Engine(tolerance, solidTolerance, threads, workers, progress, store, Need.SURFACE);
  }

  /** The same engine for a job that reads only the peaks of a notch, unless pictures follow. */
  public Engine peaksOnly() {
    return need == Need.FIELD
        ? this
        : new Engine(tolerance, solidTolerance, threads, workers, progress, store, Need.PEAKS);
  }

  /** The relative error that FE factors may have. */
  public double tolerance() {
    return tolerance;
  }

  /** The most threads that a job may keep busy. */
  public int threads() {
    return threads;
  }

  /** The threads that one solve may use. */
  public Cores cores() {
    return workers;
  }

  /** The listener that long jobs report to. */
  public Progress progress() {
    return progress;
  }

  /** How many notches have been solved, not counting those found in the cache. */
  public long solves() {
    return store.solves.get();
  }

  /** A notch's factors. Unless fields are kept, its proportions are solved, once for all sizes. */
  public FeFactors factors(TurnedNotch notch, double poisson) {
    if (need == Need.FIELD) {
      return solution(notch, poisson).factors();
    }
    if (need == Need.PEAKS && notch.hub() != null) {
      // A hub's results are laid beside the bare surface.
      return factorsOnly().factors(notch, poisson);
    }
    FeFactors unit;
    try {
      unit = factors(FeProblem.of(Proportions.of(notch), poisson, tolerance));
    } catch (BadInput inProportions) {
      // At its own size the notch either is valid after all, or is refused in the user's lengths.
      return factors(FeProblem.of(notch, poisson, tolerance));
    }
    return Proportions.scaled(unit, notch.nominalDiameter());
  }

  /** The factors of any problem, at the problem's own tolerance. */
  public FeFactors factors(FeProblem problem) {
    return store.factors.get(
        problem, key -> need == Need.PEAKS ? peaks(key) : solve(key).factors());
  }

  /** A notch's solution at its own size, with the field for pictures. The last few are kept. */
  public FeSolution solution(TurnedNotch notch, double poisson) {
    return solution(FeProblem.of(notch, poisson, tolerance));
  }

  /** The solution of any problem, with its field. The last few are kept. */
  public FeSolution solution(FeProblem problem) {
    return store.fields.get(problem, this::solve);
  }

  /** The factors of a keyseat or a cross hole. Its proportions are solved, once for all sizes. */
  public SolidFactors solid(SolidNotch notch, double poisson) {
    return unitSolid(notch, poisson).factors().scaled(notch.section().diameter());
  }

  /**
   * Its solution on a shaft of diameter 1. Unless a tolerance was set, the 3D solver's own holds.
   */
  public SolidSolution unitSolid(SolidNotch notch, double poisson) {
    return store.solids.unit(notch, poisson, solidTolerance, progress, store.solves, workers);
  }

  /** The relative error that factors with contact may have. */
  public double contactTolerance() {
    return Math.max(
        LEAST_CONTACT_TOLERANCE, Math.min(FeProblem.MAX_TOLERANCE, CONTACT_ERRORS * tolerance));
  }

  /** A cycle of loads on a shaft with hubs. */
  public ContactResult contact(ContactProblem problem, List<HubFit> fits, LoadCycle loads) {
    return store.contacts.get(
        new ContactCase(problem, fits, loads, contactTolerance()),
        key -> {
          store.solves.incrementAndGet();
          return store
              .bodies
              .get(problem, SeatedShaft::new)
              .solve(
                  fits,
                  loads,
                  key.tolerance,
                  share -> progress.report("contact", Math.round(100 * share), 100),
                  workers)
              .result();
        });
  }

  /**
   * The factors of hubs that slide freely, and of hubs that stick; always at the second resolution.
   */
  public LinearLimits limits(ContactProblem problem) {
    return store.limits.get(
        problem,
        key -> store.bodies.get(key, SeatedShaft::new).limits(Double.POSITIVE_INFINITY, workers));
  }

  /**
   * Applies the work to each item, on as many threads as are free; calls may nest. The results are
   * in order, and the first item that fails gives the exception. An interrupt cancels the rest.
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return workers.map(items.size(), i -> work.apply(items.get(i)));
  }

  private FeFactors peaks(FeProblem problem) {
    store.solves.incrementAndGet();
    return NotchSolver.peaks(problem, workers);
  }

  private FeSolution solve(FeProblem problem) {
    store.solves.incrementAndGet();
    return NotchSolver.solve(problem, workers);
  }
}
