package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Seating;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * A shaft with its hubs, ready for any fits and loads. The bodies are condensed when first needed
 * and then kept, so keep this object for all solves on one shape. Safe for many threads. A solve
 * runs on the calling thread, and throws a {@link CancellationException} if that is interrupted.
 */
public final class SeatedShaft {
  /** The relative error that is asked for unless the user sets another. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** The next resolution needs about so many times the memory of the last, while it is made. */
  private static final double MEMORY_GROWS = 6;

  /** It is tried only if that is under this share of the heap. */
  private static final double HEAP_SHARE = 0.4;

  /** The progress at which each resolution starts; most solves need only two. */
  private static final double[] STARTS = {0, 0.2, 0.85, 0.95, 1};

  private final ContactProblem problem;
  private final Seating seating;
  private final EndLoads endLoads;
  private final List<TurnedBody> bodies;
  private final Contour contour;
  private final List<CondensedBodies> levels = new CopyOnWriteArrayList<>();
  private final ReentrantLock condensing = new ReentrantLock();
  private final Map<Integer, TiedStress> tied = new ConcurrentHashMap<>();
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
    return levels.stream().mapToLong(CondensedBodies::bytes).sum();
  }

  /** Solves to the default tolerance, without reporting progress. */
  public ContactSolution solve(List<HubFit> fits, LoadCycle loads) {
    return solve(fits, loads, DEFAULT_TOLERANCE, share -> {});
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
      List<HubFit> fits, LoadCycle loads, double tolerance, DoubleConsumer progress) {
    if (fits.size() != problem.hubs().size()) {
      throw new IllegalArgumentException("Give a fit for each hub");
    }
    int level = 0;
    LoadPath.End coarse;
    LoadPath.End fine = follow(level, fits, loads, progress);
    do {
      coarse = fine;
      fine = follow(++level, fits, loads, progress);
    } while (fine.settled().filter(end -> end.drift() < tolerance).isPresent()
        && error(coarse, fine, level) > tolerance
        && mayRefine(level));
    ContactSolution solution = solution(coarse, fine, level, tolerance);
    progress.accept(1);
    return solution;
  }

  /** The factors of a hub that slides freely, and of one that sticks. */
  public LinearLimits limits(double tolerance) {
    int level = 0;
    TiedStress sliding = tied(level, false);
    TiedStress sticking = tied(level, true);
    double error;
    do {
      TiedStress coarseSliding = sliding;
      TiedStress coarseSticking = sticking;
      sliding = tied(++level, false);
      sticking = tied(level, true);
      error =
          Math.max(sliding.doubt(coarseSliding), sticking.doubt(coarseSticking))
              + Resolution.LEVELS.get(level).allowance();
    } while (error > tolerance && mayRefine(level));
    return new LinearLimits(sliding.factors(), sticking.factors(), error, envelope());
  }

  private List<SeatedSample> envelope() {
    List<PerLoad<LoadShare>> shares = limitShares();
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
  private synchronized List<PerLoad<LoadShare>> limitShares() {
    if (limitShares.isEmpty()) {
      limitShares = tied(1, false).envelope(tied(1, true));
    }
    return limitShares;
  }

  private TiedStress tied(int level, boolean sticks) {
    CondensedBodies condensed = condensed(level, share -> {});
    return tied.computeIfAbsent(
        2 * level + (sticks ? 1 : 0), key -> new TiedStress(condensed, endLoads, sticks));
  }

  private boolean mayRefine(int level) {
    return level + 1 < Resolution.LEVELS.size()
        && MEMORY_GROWS * levels.get(level).bytes() < HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  private LoadPath.End follow(
      int level, List<HubFit> fits, LoadCycle loads, DoubleConsumer progress) {
    double half = (STARTS[level + 1] - STARTS[level]) / 2;
    CondensedBodies condensed =
        condensed(level, share -> progress.accept(STARTS[level] + half * share));
    return new LoadPath(
            condensed,
            seating,
            endLoads,
            fits,
            loads,
            share -> progress.accept(STARTS[level] + half * (1 + share)))
        .follow();
  }

  /** The levels are asked for in rising order. */
  private CondensedBodies condensed(int level, DoubleConsumer progress) {
    if (level < levels.size()) {
      return levels.get(level);
    }
    try {
      condensing.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The solve was interrupted");
    }
    try {
      if (level == levels.size()) {
        levels.add(
            new CondensedBodies(bodies, seating, contour, Resolution.LEVELS.get(level), progress));
      }
      return levels.get(level);
    } finally {
      condensing.unlock();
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
      LoadPath.End coarse, LoadPath.End fine, int level, double tolerance) {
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
    ContourPoints points = new ContourPoints(reading);
    SeatedStress stress =
        new SeatedStress(
            reading.factor(Load.BENDING, problem.nominal()),
            reading.factor(Load.TORSION, problem.nominal()),
            error(coarse, fine, level) + reading.riseAtEdge(),
            gap + settled.stressDrift() + resolution.allowance() * reading.largestStress(),
            points.peak(),
            contour.besideEdge(reading.peakSample()),
            points.all(),
            CycleShares.of(reading, problem.nominal(), limitShares()));
    Map<ContactField.State, double[][]> sizes = settled.ports();
    return new ContactSolution(
        new ContactResult(fine.outcome(), Optional.of(stress), fine.seats(), tolerance),
        Optional.of(() -> new ContactField(bodies, resolution, levels.get(level).ports, sizes)));
  }
}
