package org.shaftbench.design.internal.optimize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shaftbench.model.CalculationException;

/**
 * Finds a family's best fillet by sequential linear programming in a trust region. What is solved
 * never depends on time or on the number of threads, so neither does the answer.
 */
final class Search {
  private static final int MAX_ROUNDS = 20;

  /** The trust region's half-widths, in the logarithm of each figure. */
  private static final double FIRST_REACH = 0.25;

  private static final double MOST_REACH = 0.7;

  /** A figure's reach widens while it keeps going one way, and narrows when it turns back. */
  private static final double WIDENING = 1.7;

  private static final double NARROWING = 0.7;

  /** The shares of the reaches that are tried, two at once, until a step gains. */
  private static final double[][] TRIALS = {{1, 0.45}, {0.18, 0.06}};

  /** A relative gain under this is the mesh's noise. */
  private static final double LEAST_GAIN = 1e-4;

  /** The search ends after two rounds in a row that gain less than this for each figure. */
  private static final double WORTH_A_SOLVE = 6e-5;

  private final FilletSolver prober;
  private final ContourFamily family;
  private final double[] reaches;
  private final double[] lastMove;

  private Search(FilletSolver prober, int figures) {
    this.prober = prober;
    this.family = prober.family();
    this.reaches = DoubleStream.generate(() -> FIRST_REACH).limit(figures).toArray();
    this.lastMove = new double[figures];
  }

  /** The model about the best fillet found. Longer chains go on from the best two arcs. */
  static LocalModel run(FilletSolver prober, Room room) {
    int curves = prober.family().curves();
    if (curves <= 2) {
      return from(curves == 1 ? Starts.ellipses(room) : Starts.twoArcs(room), prober);
    }
    double[] two = run(prober.on(new ArcChains(2, room)), room).base().figures();
    List<double[]> starts =
        curves == 3 ? Starts.threeArcs(two, room) : List.of(Starts.manyArcs(two, curves, room));
    return starts.stream()
        .map(start -> from(List.of(start), prober))
        .min(Comparator.comparingDouble(model -> model.base().cost()))
        .orElseThrow();
  }

  /** Descends from the best of the starts. */
  static LocalModel from(List<double[]> starts, FilletSolver prober) {
    SolvedFillet start =
        prober
            .best(starts.stream().map(prober.family()::admitted).toList())
            .orElseThrow(
                () ->
                    new CalculationException(
                        "No fillet in this room could be solved. Check the room's size and unit,"
                            + " and run scf on the case."));
    return new Search(prober, start.figures().length).descend(new LocalModel(start, prober));
  }

  private LocalModel descend(LocalModel first) {
    LocalModel model = first;
    boolean wasSlow = false;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Optional<SolvedFillet> better = step(model);
      if (better.isEmpty()) {
        break;
      }
      boolean slow = model.base().cost() - better.get().cost() < WORTH_A_SOLVE * reaches.length;
      if ((slow && wasSlow) || prober.solves() >= family.mostSolves()) {
        return model.about(better.get());
      }
      wasSlow = slow;
      model = new LocalModel(better.get(), prober);
    }
    return model;
  }

  private Optional<SolvedFillet> step(LocalModel model) {
    double cost = model.base().cost();
    for (double[] shares : TRIALS) {
      double[] far = proposal(model, shares[0]);
      double[] near = proposal(model, shares[1]);
      if (cost - Math.min(model.cost(far), model.cost(near)) < LEAST_GAIN) {
        break;
      }
      Optional<SolvedFillet> best =
          prober.best(Stream.of(far, near).filter(family::admits).toList());
      if (best.isPresent() && cost - best.get().cost() > LEAST_GAIN / 2) {
        double[] reached = best.get().figures();
        adapt(model.base().figures(), reached, shares[Arrays.equals(reached, far) ? 0 : 1]);
        return best;
      }
    }
    return Optional.empty();
  }

  private void adapt(double[] from, double[] to, double share) {
    for (int i = 0; i < reaches.length; i++) {
      double move = Math.log(to[i] / from[i]);
      boolean heldBack = Math.abs(move) > share * reaches[i] / 2;
      double change = move * lastMove[i] < 0 ? NARROWING : heldBack ? WIDENING : 1;
      reaches[i] = Math.min(MOST_REACH, reaches[i] * change * Math.cbrt(share));
      lastMove[i] = move;
    }
  }

  /** A step, and a short second one that mends what the first has broken of the curved limits. */
  private double[] proposal(LocalModel model, double share) {
    double[] figures = model.base().figures();
    for (double part : new double[] {0.8, 0.2}) {
      double[] within = new double[figures.length];
      for (int i = 0; i < within.length; i++) {
        within[i] = share * part * Math.min(reaches[i], family.linearRange(figures, i));
      }
      figures = model.improve(figures, within);
    }
    return family.admitted(family.valid(figures) ? figures : model.base().figures());
  }
}
