package org.shaftbench.analytic.internal.notch;

import java.util.Arrays;

/**
 * The highly stressed surface of a point: A = ∫ min(1, σ/σ at the point)^30 dA over the whole
 * notch. Each point has its own, so that a sharp scratch cannot help the fillet beside it.
 */
public final class StressedArea {
  /** Weibull's exponent for the scatter of steel's fatigue strength. */
  public static final double EXPONENT = 30;

  private StressedArea() {}

  /** That of each point, from the magnitudes of the stresses and the areas that they stand for. */
  public static double[] of(double[] stresses, double[] areas) {
    double[] levels = stresses.clone();
    Arrays.sort(levels);
    int[] rank = new int[levels.length];
    double[] atLevel = new double[levels.length];
    double above = 0;
    for (int i = 0; i < levels.length; i++) {
      rank[i] = Arrays.binarySearch(levels, stresses[i]);
      atLevel[rank[i]] += areas[i];
    }
    double[] sums = new double[levels.length];
    for (int k = levels.length - 1; k >= 0; k--) {
      above += atLevel[k];
      sums[k] = above;
    }
    double below = 0;
    for (int k = 1; k < levels.length; k++) {
      double ratio = levels[k] > 0 ? levels[k - 1] / levels[k] : 1;
      below = (below + atLevel[k - 1]) * Math.pow(ratio, EXPONENT);
      sums[k] += below;
    }
    return Arrays.stream(rank).mapToDouble(k -> sums[k]).toArray();
  }
}
