package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Seating;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * A shaft with its hubs, ready for any fits and loads. The bodies are condensed when first needed
 * and then kept, so keep this object for all solves on one shape. Safe for many threads. A solve
 * throws a {@link CancellationException} if its thread is interrupted.
 */
public final class SeatedShaft {
  /** The relative error that is asked for unless the user sets another. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** The next resolution needs about so many times the memory of the last, while it is made. */
  private static final double MEMORY_GROWS = 6;

  /** It is tried only if that is under this share of the heap. */
  private static final double HEAP_SHARE = 0.4;

  /** The progress at which each resolution starts; most solves need only two, side by side. */
  private static final double[] STARTS = {0, 0, 0.85, 0.95, 1};

  private record Tied(TiedStress sliding, TiedStress sticking) {}

  private final ContactProblem problem;
  private final Seating seating;
  private final EndLoads endLoads;
  private final List<TurnedBody> bodies;
  private final Contour contour;
  private final Map<Integer, CondensedBodies> levels = new ConcurrentHashMap<>();
  private final List<ReentrantLock> condensing =
      Resolution.LEVELS.stream().map(level -> new ReentrantLock()).toList();
  private final Map<Integer, Tied> tied = new ConcurrentHashMap<>();
  private List<PerLoad<LoadShare>> limitShares = List.of();

  /**
   * Meshes the bodies. Refuses a hub without a seat, or one that cuts into the shaft or another
   * hub, at "hubs[i]".
   */
  public SeatedShaft(ContactProblem problem) {
    this.problem = problem;
    seating =
        new Seating(
            problem.shaft(), problem.watched(), problem.hubs().stream().map(Hub::ring).toList());
    double[] ends =
        seating.shaft().spans().stream()
            .filter(span -> span.role() == Role.END)
            .mapToDouble(span -> span.at(0).x())
            .toArray();
    endLoads = new EndLoads(problem, ends[0], ends[1]);
    List<TurnedBody> all = new ArrayList<>();
    all.add(
        new TurnedBody(
            TurnedBody.SHAFT,
            seating.shaft(),
            problem.watched(),
            problem.youngsModulus(),
            problem.poisson()));
    for (int i = 0; i < problem.hubs().size(); i++) {
      Hub hub = problem.hubs().get(i);
      all.add(
          new TurnedBody(i, seating.hubs().get(i), Set.of(), hub.youngsModulus(), hub.poisson()));
    }
    bodies = List.copyOf(all);
    contour = new Contour(bodies.get(0).mesh, seating, problem.watched());
  }

  public ContactProblem problem() {
    return problem;
  }

  /** About the memory that the condensed bodies hold so far. */
  public long bytes() {
    return levels.values().stream().mapToLong(CondensedBodies::bytes).sum();
  }

  /** Solves to the default tolerance on this thread, without reporting progress. */
  public ContactSolution solve(List<HubFit> fits, LoadCycle loads) {
    return solve(fits, loads, DEFAULT_TOLERANCE, share -> {}, Cores.ONE);
  }

  /**
   * Solves ever more finely until two resolutions agree. A result that did not settle, or could not
   * meet the tolerance, is returned too: see {@link ContactResult#converged}.
   *
   * @param fits one for each hub
   * @param tolerance relative; under about 0.002 it is seldom met
   * @param progress is told shares that rise to 1
   */
  public ContactSolution solve(
      List<HubFit> fits, LoadCycle loads, double tolerance, DoubleConsumer progress, Cores cores) {
    if (fits.size() != problem.hubs().size()) {
      throw new IllegalArgumentException("Give a fit for each hub");
    }
    List<LoadPath.End> first =
        cores.map(2, i -> follow(1 - i, fits, loads, i == 0 ? progress : share -> {}, cores));
    int level = 1;
    LoadPath.End fine = first.get(0);
    LoadPath.End coarse = first.get(1);
    while (fine.settled().filter(end -> end.drift() < tolerance).isPresent()
        && error(coarse, fine, level) > tolerance
        && mayRefine(level)) {
      coarse = fine;
      fine = follow(++level, fits, loads, progress, cores);
    }
    ContactSolution solution = solution(coarse, fine, level, tolerance, cores);
    progress.accept(1);
    return solution;
  }

  /** The factors of a hub that slides freely, and of one that sticks. */
  public LinearLimits limits(double tolerance, Cores cores) {
    cores.forEach(2, i -> tied(1 - i, cores));
    int level = 0;
    Tied fine = tied(level, cores);
    double error;
    do {
      Tied coarse = fine;
      fine = tied(++level, cores);
      error =
          Math.max(fine.sliding.doubt(coarse.sliding), fine.sticking.doubt(coarse.sticking))
              + Resolution.LEVELS.get(level).allowance();
    } while (error > tolerance && mayRefine(level));
    return new LinearLimits(
        fine.sliding.factors(), fine.sticking.factors(), error, envelope(cores));
  }

  private List<SeatedSample> envelope(Cores cores) {
    List<PerLoad<LoadShare>> shares = limitShares(cores);
    return IntStream.range(0, shares.size())
        .mapToObj(
            i ->
                SeatedSample.of(
                    contour.samples.get(i),
                    PerLoad.of(load -> shares.get(i).get(load).asFactors(load)),
                    0))
        .toList();
  }

  /** The larger of the two limits at each sample, from the second resolution. */
  private synchronized List<PerLoad<LoadShare>> limitShares(Cores cores) {
    if (limitShares.isEmpty()) {
      Tied second = tied(1, cores);
      limitShares = second.sliding.envelope(second.sticking);
    }
    return limitShares;
  }

  private Tied tied(int level, Cores cores) {
    CondensedBodies condensed = condensed(level, share -> {}, cores);
    return tied.computeIfAbsent(
        level,
        key -> {
          List<TiedStress> both = cores.map(2, i -> new TiedStress(condensed, endLoads, i == 1));
          return new Tied(both.get(0), both.get(1));
        });
  }

  private boolean mayRefine(int level) {
    return level + 1 < Resolution.LEVELS.size()
        && MEMORY_GROWS * made(level).bytes() < HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  private LoadPath.End follow(
      int level, List<HubFit> fits, LoadCycle loads, DoubleConsumer progress, Cores cores) {
    double half = (STARTS[level + 1] - STARTS[level]) / 2;
    CondensedBodies condensed =
        condensed(level, share -> progress.accept(STARTS[level] + half * share), cores);
    return new LoadPath(
            condensed,
            seating,
            endLoads,
            fits,
            loads,
            share -> progress.accept(STARTS[level] + half * (1 + share)),
            cores)
        .follow();
  }

  private CondensedBodies made(int level) {
    return Objects.requireNonNull(levels.get(level));
  }

  private CondensedBodies condensed(int level, DoubleConsumer progress, Cores cores) {
    try {
      condensing.get(level).lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The solve was interrupted");
    }
    try {
      if (!levels.containsKey(level)) {
        Resolution resolution = Resolution.LEVELS.get(level);
        levels.put(
            level, new CondensedBodies(bodies, seating, contour, resolution, progress, cores));
      }
      return made(level);
    } finally {
      condensing.get(level).unlock();
    }
  }

  private static double error(LoadPath.End coarse, LoadPath.End fine, int level) {
    if (coarse.settled().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    LoadPath.Settled settled = fine.settled().orElseThrow();
    double gap = settled.reading().doubt(coarse.settled().get().reading());
    for (int hub = 0; hub < fine.seats().size(); hub++) {
      SeatResult seat = fine.seats().get(hub);
      double change = Math.abs(seat.pressure() - coarse.seats().get(hub).pressure());
      gap = Math.max(gap, seat.pressure() > 0 ? change / seat.pressure() : 0);
    }
    return gap
        + settled.reading().ripple()
        + settled.drift()
        + Resolution.LEVELS.get(level).allowance();
  }

  private ContactSolution solution(
      LoadPath.End coarse, LoadPath.End fine, int level, double tolerance, Cores cores) {
    if (fine.settled().isEmpty()) {
      return new ContactSolution(
          new ContactResult(fine.outcome(), Optional.empty(), fine.seats(), tolerance),
          Optional.empty());
    }
    LoadPath.Settled settled = fine.settled().get();
    CycleReading reading = settled.reading();
    Resolution resolution = Resolution.LEVELS.get(level);
    double gap =
        coarse
            .settled()
            .map(other -> reading.largestGap(other.reading()))
            .orElse(Double.POSITIVE_INFINITY);
    ContourPoints points = new ContourPoints(reading, cores);
    SeatedStress stress =
        new SeatedStress(
            reading.factor(Load.BENDING, problem.nominal()),
            reading.factor(Load.TORSION, problem.nominal()),
            error(coarse, fine, level) + reading.riseAtEdge(),
            gap + settled.stressDrift() + resolution.allowance() * reading.largestStress(),
            points.peak(),
            contour.besideEdge(reading.peakSample()),
            points.all(),
            CycleShares.of(reading, problem.nominal(), limitShares(cores)));
    Map<ContactField.State, double[][]> sizes = settled.ports();
    return new ContactSolution(
        new ContactResult(fine.outcome(), Optional.of(stress), fine.seats(), tolerance),
        Optional.of(() -> new ContactField(bodies, resolution, made(level).ports, sizes)));
  }
}
