package org.shaftbench.fea.internal.contact;

import java.util.Arrays;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.fea.internal.physics.SurfaceStress;

/** The stress along the contour at one time, as a series round the shaft at each sample. */
final class ContourStress {
  static final int MERIDIONAL = 0;
  static final int HOOP = 1;
  static final int SHEAR = 2;

  /** A series is searched at so many angles, and its extreme then found between them. */
  private static final int ANGLES = 72;

  /** The least and the largest value of a series, and their angles. */
  record Extremes(double low, double high, double lowAt, double highAt) {
    double halfRange() {
      return (high - low) / 2;
    }
  }

  final Contour contour;
  private final ContourProbes probes;
  private final double[][] solution;
  private final double[][][] series;
  private final double[][][] falls;
  private final double[][] normalWaves;
  private final double[][] shearWaves;

  /** Under ports of these sizes, by term. */
  ContourStress(CondensedBodies bodies, double[][] ports, Cores cores) {
    probes = bodies.probes;
    contour = probes.contour;
    solution = bodies.solve(ports, cores);
    series = new double[contour.samples.size()][][];
    falls = new double[series.length][][];
    Arrays.setAll(series, sample -> probes.surface(sample, solution));
    normalWaves = Circle.table(ports.length, ANGLES, false);
    shearWaves = Circle.table(ports.length, ANGLES, true);
  }

  double[] series(int sample, int kind) {
    return series[sample][kind];
  }

  /** By kind of stress, the series of its fall per unit depth. */
  double[][] fall(int sample) {
    if (falls[sample] == null) {
      falls[sample] = probes.fall(sample, solution);
    }
    return falls[sample];
  }

  /** One term of the three stresses at a sample. */
  SurfaceStress term(int sample, int term) {
    return new SurfaceStress(
        series[sample][MERIDIONAL][term], series[sample][HOOP][term], series[sample][SHEAR][term]);
  }

  static double at(double[] terms, int kind, double angle) {
    return Dense.dot(terms, Circle.waves(terms.length, angle, kind == SHEAR));
  }

  Extremes extremes(double[] terms, int kind) {
    double[] values = new double[ANGLES];
    Dense.combine(kind == SHEAR ? shearWaves : normalWaves, terms, terms.length, values);
    int low = 0;
    int high = 0;
    for (int j = 1; j < ANGLES; j++) {
      low = values[j] < values[low] ? j : low;
      high = values[j] > values[high] ? j : high;
    }
    double[] least = vertex(values, low);
    double[] largest = vertex(values, high);
    return new Extremes(least[0], largest[0], least[1], largest[1]);
  }

  /** The value and angle at the vertex of the parabola through an extreme and its neighbours. */
  private static double[] vertex(double[] values, int j) {
    double before = values[(j + ANGLES - 1) % ANGLES];
    double after = values[(j + 1) % ANGLES];
    double bend = (before - values[j]) + (after - values[j]);
    double shift = bend == 0 ? 0 : (before - after) / (2 * bend);
    return new double[] {
      values[j] + shift * (after - before) / 4, 2 * Math.PI * (j + shift) / ANGLES
    };
  }
}
