package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.LineShapes;

/** The factors on a lattice over the whole free surface, and the peaks between its points. */
final class SkinScan {
  /** The parts into which each side of a face is divided. */
  static final int PARTS = 8;

  static final int SIZE = PARTS + 1;
  private static final LineShapes LATTICE = LineShapes.evenly(PARTS);

  /** Between its points, a lattice hides less than this share of a peak. */
  private static final double HIDDEN = 0.03;

  /** The search narrows by half so many times. */
  private static final int HALVINGS = 5;

  /**
   * A place on a face, by its coordinates along the face's two axes, and a measure's value there.
   */
  record Place(HexMesh.Face face, double first, double second, double value) {}

  final Displacements solution;
  final List<HexMesh.Face> faces;

  /** The points of all faces, one face after another. */
  final List<Displacements.Sample> samples = new ArrayList<>();

  private final Map<FactorMeasure, double[]> values = new ConcurrentHashMap<>();
  private final Map<FactorMeasure, Place> peaks = new ConcurrentHashMap<>();

  SkinScan(Displacements solution, Cores cores) {
    this.solution = solution;
    faces = solution.mesh().freeFaces();
    cores
        .map(faces.size(), i -> solution.on(faces.get(i), LATTICE, LATTICE))
        .forEach(samples::addAll);
    cores.forEach(FactorMeasure.ALL.size(), i -> peak(FactorMeasure.ALL.get(i)));
  }

  double[] values(FactorMeasure measure) {
    return values.computeIfAbsent(
        measure,
        key -> samples.stream().mapToDouble(sample -> measure.of(sample.stress())).toArray());
  }

  /** The highest place of all. */
  Place peak(FactorMeasure measure) {
    return peaks.computeIfAbsent(measure, this::findPeak);
  }

  private Place findPeak(FactorMeasure measure) {
    double[] own = values(measure);
    double highest = Arrays.stream(own).max().orElseThrow();
    Place best = place(0, 0);
    for (int start = 0; start < own.length; start += SIZE * SIZE) {
      int top = start;
      for (int i = start; i < start + SIZE * SIZE; i++) {
        top = own[i] > own[top] ? i : top;
      }
      if (own[top] > (1 - HIDDEN) * highest) {
        Place found = climb(measure, top);
        best = found.value > best.value ? found : best;
      }
    }
    return best;
  }

  Place place(int sample, double value) {
    return new Place(
        faces.get(sample / (SIZE * SIZE)),
        (double) (sample % SIZE) / PARTS,
        (double) (sample / SIZE % SIZE) / PARTS,
        value);
  }

  /** The highest place of a face near one of its points. */
  Place climb(FactorMeasure measure, int sample) {
    Place best = place(sample, values(measure)[sample]);
    double step = 0.5 / PARTS;
    for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
      double[] firsts = {
        Math.max(0, best.first - step), best.first, Math.min(1, best.first + step)
      };
      double[] seconds = {
        Math.max(0, best.second - step), best.second, Math.min(1, best.second + step)
      };
      List<Displacements.Sample> around =
          solution.on(best.face, new LineShapes(firsts), new LineShapes(seconds));
      for (int i = 0; i < around.size(); i++) {
        double value = measure.of(around.get(i).stress());
        best =
            value > best.value ? new Place(best.face, firsts[i % 3], seconds[i / 3], value) : best;
      }
    }
    return best;
  }

  /**
   * The gap to a scan of the same mesh at a lower order, over the peak. It counts in full near the
   * peak, and elsewhere as far as it reaches up to there.
   */
  double gap(SkinScan lower, FactorMeasure measure) {
    double[] own = values(measure);
    double[] other = lower.values(measure);
    double peak = peak(measure).value;
    double near = 0.99 * peak;
    double gap = 0;
    for (int i = 0; i < own.length; i++) {
      gap = Math.max(gap, Math.abs(own[i] - other[i]) - Math.max(0, near - own[i]));
    }
    return gap / peak;
  }
}
