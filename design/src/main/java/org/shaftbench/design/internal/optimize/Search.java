package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.shaftbench.design.internal.Progress;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.notch.EllipticFillet;

/**
 * Finds a family's best fillet by sequential linear programming in a trust region. What is solved
 * never depends on time or on the number of threads, so neither does the answer.
 */
final class Search {
  static final String TASK = "Optimising the fillet";
  private static final int MAX_ROUNDS = 20;

  /** No round starts beyond this; a free shape has by then next to nothing left to gain. */
  private static final int MAX_SOLVES = 200;

  /** What progress is counted in: the rounds, the rounding and the final solves. */
  static final int STAGES = MAX_ROUNDS + 2;

  /** The starts are ellipses with these shares of the room's height for its length. */
  private static final double[] FLATTENINGS = {1, 0.75, 0.55, 0.4};

  private static final double FLATTEST_START = 0.03;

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

  private final Prober prober;
  private final Family family;
  private double[] reaches = {};
  private double[] lastMove = {};
  private boolean slow;

  private Search(Prober prober) {
    this.prober = prober;
    this.family = prober.family();
  }

  /** The model about the best fillet found. */
  static LocalModel run(Prober prober, Progress progress) {
    Search search = new Search(prober);
    LocalModel model = new LocalModel(search.start(), prober);
    for (int round = 1; round <= MAX_ROUNDS && prober.solves() < MAX_SOLVES; round++) {
      progress.report(TASK, Math.max(round, MAX_ROUNDS * prober.solves() / (MAX_SOLVES + 1)), STAGES);
      Optional<Probe> better = search.step(model);
      if (better.isEmpty()) {
        break;
      }
      double gain = model.base().cost() - better.get().cost();
      if (gain < WORTH_A_SOLVE * search.reaches.length && search.slow) {
        return model.about(better.get());
      }
      search.slow = gain < WORTH_A_SOLVE * search.reaches.length;
      model = new LocalModel(better.get(), prober);
    }
    return model;
  }

  private Probe start() {
    Room room = family.room();
    List<double[]> starts = new ArrayList<>();
    for (double flattening : FLATTENINGS) {
      double aspect = flattening * Math.max(FLATTEST_START, Math.min(1, room.aspect()));
      EllipticFillet ellipse = (EllipticFillet) room.fill(new EllipticFillet(1, aspect));
      starts.add(family.admitted(family.resembling(ellipse)));
    }
    lastMove = new double[starts.get(0).length];
    reaches = DoubleStream.generate(() -> FIRST_REACH).limit(lastMove.length).toArray();
    return prober
        .best(starts)
        .orElseThrow(
            () ->
                new CalculationException(
                    "No fillet in this room could be solved. Check the room's size and unit, and"
                        + " run scf on the case."));
  }

  private Optional<Probe> step(LocalModel model) {
    double cost = model.base().cost();
    for (double[] shares : TRIALS) {
      double[] far = proposal(model, shares[0]);
      double[] near = proposal(model, shares[1]);
      if (cost - Math.min(model.cost(far), model.cost(near)) < LEAST_GAIN) {
        break;
      }
      Optional<Probe> best = prober.best(List.of(far, near));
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
