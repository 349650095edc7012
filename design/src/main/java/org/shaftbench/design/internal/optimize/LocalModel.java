package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shaftbench.model.Load;

/**
 * The cost near one fillet, without further solves. The factor at each place on the fillet is taken
 * as linear in the logarithms of the figures, and the cost as linear in the peaks of those factors.
 * So the model has the corners of the true cost, where one peak takes over from another.
 */
final class LocalModel {
  /** The step in a figure's logarithm: far above the mesh's noise. */
  private static final double STEP = 0.025;

  /** The step for what needs no solve. */
  private static final double SMALL_STEP = 1e-6;

  /** What a broken limit costs: well above what more room could gain. */
  private static final double PENALTY = 5;

  /** Moves aim this share inside the room, whose walls are curved in the logarithms. */
  private static final double MARGIN = 1e-5;

  /** A load whose share in the cost is under this is left out. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final ContourFamily family;
  private final SolvedFillet base;
  private final List<Envelope> envelopes = new ArrayList<>();

  /** Solves once for each figure. */
  LocalModel(SolvedFillet base, FilletSolver prober) {
    this.family = prober.family();
    this.base = base;
    double[] figures = base.figures();
    double[] steps = new double[figures.length];
    List<double[]> neighbours = new ArrayList<>();

    for (int i = 0; i < figures.length; i++) {
      steps[i] = step(figures, i);
      neighbours.add(moved(figures, i, steps[i]));
    }

    List<Optional<SolvedFillet>> probes = prober.probe(neighbours);
    for (Load load : base.loads()) {
      double weight = prober.weight(base, load);
      if (weight > LEAST_WEIGHT && Double.isFinite(weight)) {
        envelopes.add(peak(load, weight, probes, steps));
      }
    }
  }

  private LocalModel(ContourFamily family, SolvedFillet base) {
    this.family = family;
    this.base = base;
  }

  /** The same slopes about a fillet close by, with no further solve. */
  LocalModel about(SolvedFillet near) {
    LocalModel model = new LocalModel(family, near);
    envelopes.forEach(envelope -> model.envelopes.add(envelope.after(moveTo(near.figures()))));
    return model;
  }

  /** The figures with one multiplied by e to the step. */
  private static double[] moved(double[] figures, int index, double step) {
    double[] moved = figures.clone();
    moved[index] *= Math.exp(step);
    return moved;
  }

  SolvedFillet base() {
    return base;
  }

  /** The cost that the model expects. */
  double cost(double[] figures) {
    double[] move = moveTo(figures);
    double cost = base.cost();
    for (Envelope envelope : envelopes) {
      cost += envelope.weight() * (envelope.after(move).top() - envelope.top());
    }
    return cost;
  }

  /** The best figures whose logarithms lie within these reaches of the given ones'. */
  double[] improve(double[] from, double[] reach) {
    List<Envelope> all = new ArrayList<>();
    for (Envelope envelope : envelopes) {
      all.add(envelope.after(moveTo(from)));
    }
    all.addAll(limits(from));
    double[] move = MinimaxStep.of(all, reach);
    double[] figures = from.clone();
    Arrays.setAll(figures, i -> from[i] * Math.exp(move[i]));
    return figures;
  }

  /** The signs of the changes, of these sizes in the logarithms, that raise the cost most. */
  double[] worstSigns(double[] sizes) {
    double[] worst = new double[sizes.length];
    double highest = Double.NEGATIVE_INFINITY;
    for (Envelope envelope : envelopes) {
      for (int row = 0; row < envelope.size(); row++) {
        double[] signs = new double[sizes.length];
        double[] figures = base.figures();
        for (int i = 0; i < sizes.length; i++) {
          signs[i] = envelope.slope(row, i) > 0 ? 1 : -1;
          figures[i] *= Math.exp(signs[i] * sizes[i]);
        }
        if (cost(figures) > highest) {
          highest = cost(figures);
          worst = signs;
        }
      }
    }
    return worst;
  }

  /** A figure's step: downwards, so that the large diameter never cuts the fillet off. */
  private double step(double[] figures, int index) {
    double size = Math.min(STEP, family.linearRange(figures, index));
    return family.excess(moved(figures, index, size))[1] < family.excess(figures)[1] ? size : -size;
  }

  private double[] moveTo(double[] figures) {
    double[] move = base.figures();
    Arrays.setAll(move, i -> Math.log(figures[i] / move[i]));
    return move;
  }

  private Envelope peak(
      Load load, double weight, List<Optional<SolvedFillet>> probes, double[] steps) {
    double[] values = base.values(load);
    double top = Arrays.stream(values).max().orElseThrow();
    double[][] slopes = new double[values.length][steps.length];
    for (int i = 0; i < steps.length; i++) {
      double[] beside = probes.get(i).orElse(base).values(load);
      for (int row = 0; row < values.length; row++) {
        slopes[row][i] = (beside[row] - values[row]) / top / steps[i];
      }
    }
    return new Envelope(weight, Arrays.stream(values).map(value -> value / top).toArray(), slopes);
  }

  /** Each limit as a penalty on the larger of its excess and 0. */
  private List<Envelope> limits(double[] figures) {
    double[] excess = family.excess(figures);
    double[][] slopes = new double[excess.length][figures.length];
    for (int i = 0; i < figures.length; i++) {
      double[] beside = family.excess(moved(figures, i, SMALL_STEP));
      for (int row = 0; row < excess.length; row++) {
        slopes[row][i] = (beside[row] - excess[row]) / SMALL_STEP;
      }
    }
    List<Envelope> limits = new ArrayList<>();
    for (int row = 0; row < excess.length; row++) {
      limits.add(
          new Envelope(
              PENALTY,
              new double[] {excess[row] + MARGIN, 0},
              new double[][] {slopes[row], new double[figures.length]}));
    }
    return limits;
  }
}
