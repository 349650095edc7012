package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import org.shaftbench.fea.internal.linear.Dense;

/**
 * Anderson's acceleration of an iteration x ← x + step(x): the next x is the mixture of the last
 * few whose steps cancel best. After Walker and Ni, SIAM J. Numer. Anal. 49 (2011) 1715.
 */
final class Anderson {
  private static final int DEPTH = 6;

  /** The relative weight that keeps the mixture bounded when past steps are nearly parallel. */
  private static final double DAMPING = 1e-6;

  /** The past is forgotten when the square of a step grows by this factor. */
  private static final double SETBACK = 2;

  private final double[][] stepChanges;
  private final double[][] targetChanges;
  private final double[][] products = new double[DEPTH][DEPTH];
  private final double[] withStep = new double[DEPTH];
  private final double[] lastStep;
  private final double[] lastTarget;
  private final double[] correction;
  private double lastSquare;
  private int seen;

  Anderson(int size) {
    stepChanges = new double[DEPTH][size];
    targetChanges = new double[DEPTH][size];
    lastStep = new double[size];
    lastTarget = new double[size];
    correction = new double[size];
  }

  void forget() {
    seen = 0;
  }

  /** Moves x on, given its plain step and that step's square. */
  void advance(double[] x, double[] step, double square) {
    if (square > SETBACK * lastSquare) {
      forget();
    }
    lastSquare = square;
    Dense.add(x, 1, step);
    int count = Math.min(seen, DEPTH);
    if (count > 0) {
      remember((seen - 1) % DEPTH, count, x, step);
    }
    seen++;
    System.arraycopy(step, 0, lastStep, 0, x.length);
    System.arraycopy(x, 0, lastTarget, 0, x.length);
    double[][] inverse = new double[count][];
    for (int i = 0; i < count; i++) {
      inverse[i] = Arrays.copyOf(products[i], count);
      inverse[i][i] += DAMPING * (inverse[i][i] + square);
    }
    Dense.invert(inverse);
    double[] weights = new double[count];
    Dense.combine(inverse, withStep, count, weights);
    Dense.combine(targetChanges, weights, count, correction);
    Dense.add(x, -1, correction);
  }

  private void remember(int slot, int count, double[] target, double[] step) {
    System.arraycopy(step, 0, stepChanges[slot], 0, step.length);
    Dense.add(stepChanges[slot], -1, lastStep);
    System.arraycopy(target, 0, targetChanges[slot], 0, step.length);
    Dense.add(targetChanges[slot], -1, lastTarget);
    for (int i = 0; i < count; i++) {
      products[i][slot] = Dense.dot(stepChanges[i], stepChanges[slot]);
      products[slot][i] = products[i][slot];
      withStep[i] += products[i][slot];
    }
    withStep[slot] = Dense.dot(stepChanges[slot], step);
  }
}
