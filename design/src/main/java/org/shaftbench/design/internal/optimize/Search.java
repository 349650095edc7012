package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shaftbench.design.internal.Progress;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.notch.EllipticFillet;

/**
 * Finds a family's best fillet by sequential linear programming in a trust region. What is solved
 * never depends on time or on the number of threads, so neither does the answer.
 */
final class Search {
  static final String TASK = "Optimising the fillet";
  private static final int MAX_ROUNDS = Integer.getInteger("rounds", 24);

  /** What progress is counted in: the rounds, the rounding and the final solves. */
  static final int STAGES = MAX_ROUNDS + 2;

  /** The starts are ellipses with these shares of the room's height for its length. */
  private static final double[] FLATTENINGS = {1, 0.75, 0.55, 0.4};

  private static final double FLATTEST_START = 0.03;

  /** The trust region's half-width in the logarithm of each figure. */
  private static final double FIRST_REACH = 0.3;

  private static final double MOST_REACH = 0.6;
  private static final double LEAST_REACH = 0.01;

  /** A relative gain under this is the mesh's noise. */
  private static final double LEAST_GAIN = 1e-4;

  private final Prober prober;
  private final Family family;
  private double reach = FIRST_REACH;

  private Search(Prober prober) {
    this.prober = prober;
    this.family = prober.family();
  }

  /** The model about the best fillet found. */
  static LocalModel run(Prober prober, Progress progress) {
    Search search = new Search(prober);
    LocalModel model = new LocalModel(search.start(), prober);
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      progress.report(TASK, round, STAGES);
      Optional<Probe> better = search.step(model);
      if (better.isEmpty()) {
        break;
      }
      model = new LocalModel(better.get(), prober);
      if (Boolean.getBoolean("trace")) {
        System.err.printf("%d solves %d %.5f reach %.3f %s%n", round, prober.solves(), Math.exp(model.base().cost()), search.reach, Arrays.stream(model.base().figures()).mapToObj(v -> String.format("%.2f", v)).toList());
      }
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
    return prober
        .best(starts)
        .orElseThrow(
            () ->
                new CalculationException(
                    "No fillet in this room could be solved. Check the room's size and unit, and"
                        + " run scf on the case."));
  }

  /** Tries a long and a short step at once, and shorter ones until one gains. */
  private Optional<Probe> step(LocalModel model) {
    double cost = model.base().cost();
    for (; reach >= LEAST_REACH; reach /= 6) {
      double[] far = proposal(model, reach);
      double promised = cost - model.cost(far);
      double[] near = proposal(model, reach / 2.5);
      if (Math.max(promised, cost - model.cost(near)) < LEAST_GAIN) {
        break;
      }
      Optional<Probe> best = prober.best(List.of(far, near));
      double gain = best.map(probe -> cost - probe.cost()).orElse(0.0);
      if (gain > LEAST_GAIN / 2) {
        boolean farWon = Arrays.equals(best.orElseThrow().figures(), far);
        double growth = gain > promised / 2 ? 1.6 : 1;
        reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, reach * (farWon ? growth : 0.7)));
        return best;
      }
    }
    return Optional.empty();
  }

  /** A step, and a short second one that mends what the first has broken of the curved limits. */
  private double[] proposal(LocalModel model, double within) {
    double[] figures = model.base().figures();
    double[] reaches = new double[figures.length];
    for (double share : new double[] {0.8, 0.2}) {
      Arrays.fill(reaches, share * within);
      figures = model.improve(figures, reaches);
    }
    return family.admitted(figures);
  }
}
