package org.shaftbench.fea.internal.solid;

import static org.shaftbench.fea.internal.solid.SkinScan.PARTS;
import static org.shaftbench.fea.internal.solid.SkinScan.SIZE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.model.Load;

/** Picks the points of a scan that a fatigue proof needs. */
final class PointSelection {
  /** A point counts from this share of a peak on: below it, the 30th power is under 0.2 %. */
  private static final double HIGH = 0.8;

  /** A local peak counts from this share of the highest on, if it stands out from a plain shaft. */
  private static final double LOWEST_PEAK = 0.5;

  private static final double PLAIN = 1.1;

  /** The mixes of torsion with another load that are tried, over half a turn. */
  private static final int MIXES = 12;

  private static final double[] PLACES =
      IntStream.range(0, SIZE).mapToDouble(i -> (double) i / PARTS).toArray();

  private final SkinScan scan;

  /** For each sample, the next at the same place, round a cycle: faces share their edges. */
  private final int[] twins;

  private final boolean[] chosen;
  private final boolean[] peaks;

  PointSelection(SkinScan scan) {
    this.scan = scan;
    twins = new int[scan.samples.size()];
    chosen = new boolean[twins.length];
    peaks = new boolean[twins.length];
    PlaceNumbers places = new PlaceNumbers(scan.solution.mesh());
    Map<Integer, Integer> firsts = new HashMap<>();
    for (int i = 0; i < twins.length; i++) {
      int first =
          firsts.merge(places.of(scan.samples.get(i).frame().position().at()), i, Math::min);
      twins[i] = first == i ? i : twins[first];
      twins[first] = i;
    }
    FactorMeasure.ALL.forEach(this::chooseRoundPeaks);
    chooseForMixes(Load.AXIAL);
    chooseForMixes(Load.BENDING);
  }

  /** A point between those of the lattice. */
  static SolidPoint at(Displacements solution, SkinScan.Place place) {
    return new SurfaceSlopes(
            solution, place.face(), new double[] {place.first()}, new double[] {place.second()})
        .point(0, solution.at(place.face(), place.first(), place.second()), 0, true);
  }

  List<SolidPoint> points(Cores cores) {
    List<SolidPoint> points = new ArrayList<>();
    cores.map(scan.faces.size(), this::pointsOn).forEach(points::addAll);
    return points;
  }

  private List<SolidPoint> pointsOn(int face) {
    List<SolidPoint> points = new ArrayList<>();
    SurfaceSlopes slopes = null;
    for (int index = 0; index < SIZE * SIZE; index++) {
      int i = face * SIZE * SIZE + index;
      if (chosen[i]) {
        slopes =
            slopes == null
                ? new SurfaceSlopes(scan.solution, scan.faces.get(face), PLACES, PLACES)
                : slopes;
        double area =
            weight(index % SIZE) * weight(index / SIZE) * scan.samples.get(i).frame().area();
        points.add(slopes.point(index, scan.samples.get(i), area, peaks[i]));
      }
    }
    return points;
  }

  /** The trapezoidal rule's. */
  private static double weight(int index) {
    return (index % PARTS == 0 ? 0.5 : 1) / PARTS;
  }

  private void chooseRoundPeaks(FactorMeasure measure) {
    double[] values = scan.values(measure);
    double least = Math.max(PLAIN, LOWEST_PEAK * scan.peak(measure).value());
    List<Integer> tops = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= least && isTop(values, i)) {
        tops.add(i);
      }
    }
    // The lowest peak floods farthest, so the higher ones need not cross its ground again.
    tops.sort(Comparator.comparingDouble(top -> values[top]));
    boolean[] seen = new boolean[values.length];
    for (int top : tops) {
      peaks[top] = true;
      double shore = Math.max(PLAIN, HIGH * values[top]);
      Deque<Integer> pending = new ArrayDeque<>(List.of(top));
      while (!pending.isEmpty()) {
        for (int other : neighbours(pending.pop())) {
          if (!seen[other] && values[other] >= shore) {
            seen[other] = true;
            chosen[other] = true;
            pending.push(other);
          }
        }
      }
    }
  }

  private boolean isTop(double[] values, int sample) {
    for (int other : neighbours(sample)) {
      if (values[other] > values[sample]) {
        return false;
      }
    }
    return true;
  }

  /** The samples at and next to a sample's place, on every face. */
  private int[] neighbours(int sample) {
    int[] found = new int[9];
    int count = 0;
    int twin = sample;
    do {
      found = count + 9 > found.length ? Arrays.copyOf(found, count + 9) : found;
      int column = twin % SIZE;
      int row = twin / SIZE % SIZE;
      for (int j = Math.max(0, row - 1); j <= Math.min(PARTS, row + 1); j++) {
        for (int i = Math.max(0, column - 1); i <= Math.min(PARTS, column + 1); i++) {
          found[count++] = twin + (j - row) * SIZE + i - column;
        }
      }
      twin = twins[twin];
    } while (twin != sample);
    return Arrays.copyOf(found, count);
  }

  private void chooseForMixes(Load load) {
    PlaneStress[] normal =
        scan.samples.stream()
            .map(sample -> FactorMeasure.worst(load, sample.stress(), sample.stress()))
            .toArray(PlaneStress[]::new);
    double[] values = new double[normal.length];
    for (int mix = 0; mix <= MIXES / 2; mix++) {
      double cos = Math.cos(Math.PI * mix / MIXES);
      double sin = Math.sin(Math.PI * mix / MIXES);
      double highest = 0;
      for (int i = 0; i < values.length; i++) {
        PlaneStress part = normal[i].times(cos);
        PlaneStress torsion = scan.samples.get(i).stress().torsion();
        values[i] =
            Math.max(part.plus(torsion, sin).principal(), part.plus(torsion, -sin).principal());
        highest = Math.max(highest, values[i]);
      }
      for (int i = 0; i < values.length; i++) {
        chosen[i] |= values[i] >= HIGH * highest;
      }
    }
  }
}
