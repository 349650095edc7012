package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.CycleCount.Bin;
import org.shaftbench.model.internal.load.CycleCount.Cycles;

/**
 * Gathers one load's cycles into bins of like amplitude and means. The bins start fine, and widen
 * only when there are too many. Each keeps the amplitude that does its cycles' damage on a usual
 * S-N line, and the root mean square of their means, weighted by that damage.
 */
final class CycleBins {
  /** The bins of a result. */
  static final int MOST = 400;

  private static final int SLOTS = 4096;

  /** An amplitude under this share of the load's bound is rounding. */
  private static final double NOISE = 1e-9;

  /** Once bins are short, cycles under this share of the largest get two for each octave. */
  private static final double SMALL = 0.1;

  /** For each width: log2 of the bins in an octave of amplitude, and the bins of each mean. */
  private static final int[][] WIDTHS = {
    {8, 128}, {6, 32}, {5, 16}, {5, 8}, {4, 8}, {4, 4}, {3, 4}, {3, 2}, {2, 2}, {1, 1}
  };

  /**
   * A slot: the count, the damage, and that times each squared mean; the axial one with its sign.
   */
  private static final int SUMS = 5;

  private final double bound;
  private final PerLoad<Double> bounds;
  private final double perBending;
  private final double perTorque;
  private final double perAxial;
  private long[] keys = new long[SLOTS];
  private double[] sums = new double[SUMS * SLOTS];
  private int used;
  private int width;
  private double whole;
  private long halves;
  private @Nullable Bin largest;
  private double top;

  /** No load is larger than its bound. */
  CycleBins(Load load, PerLoad<Double> bounds) {
    this.bounds = bounds.map(value -> value > 0 ? value : 1);
    bound = this.bounds.get(load);
    perBending = 1 / this.bounds.bending();
    perTorque = 1 / this.bounds.torsion();
    perAxial = 1 / this.bounds.axial();
  }

  /** Adds half a cycle, or any number of whole ones, with each load's mean. */
  void add(
      double count, boolean half, double amplitude, double bending, double torque, double axial) {
    if (amplitude <= NOISE * bound) {
      return;
    }
    whole += half ? 0 : count;
    halves += half ? 1 : 0;
    if (amplitude > top) {
      top = amplitude;
      largest =
          new Bin(
              Math.min(1, count),
              amplitude,
              new PerLoad<>(axial, Math.abs(bending), Math.abs(torque)));
    }
    put(count, amplitude, bending, torque, axial);
  }

  /** Adds the cycles that another has gathered. */
  void addAll(CycleBins other) {
    other.bins().forEach(this::put);
    whole += other.whole;
    halves += other.halves;
    if (other.top > top) {
      top = other.top;
      largest = other.largest;
    }
  }

  /** The result, in which the largest cycle keeps its own amplitude. */
  Cycles cycles() {
    while (used >= MOST && width < WIDTHS.length - 1) {
      widen();
    }
    List<Bin> bins = bins();
    bins.sort(Comparator.comparingDouble(Bin::amplitude).reversed());
    if (largest != null && bins.get(0).amplitude() < top * (1 - NOISE)) {
      Bin first = bins.remove(0);
      double rest = first.count() - largest.count();
      double damage = first.count() * sixth(first.amplitude() / top) - largest.count();
      if (rest > 0 && damage > 0) {
        bins.add(0, new Bin(rest, top * Math.pow(damage / rest, 1.0 / 6), first.means()));
      } else {
        bins.add(0, first);
      }
      bins.add(0, largest);
    }
    return new Cycles(List.copyOf(bins), whole, halves);
  }

  private void put(Bin bin) {
    put(
        bin.count(),
        bin.amplitude(),
        bin.means().bending(),
        bin.means().torsion(),
        bin.means().axial());
  }

  private void put(double count, double amplitude, double bending, double torque, double axial) {
    double m = Math.abs(bending) * perBending;
    double t = Math.abs(torque) * perTorque;
    double n = Math.abs(axial) * perAxial;
    boolean small = width > 0 && amplitude < SMALL * top;
    int[] bins = WIDTHS[small ? WIDTHS.length - 1 : width];
    int dropped = 52 - bins[0];
    double scale = bins[1] * (1 - 1e-6);
    long key =
        Double.doubleToRawLongBits(amplitude) >>> dropped << dropped
            | (long) (m * scale) << 24
            | (long) (t * scale) << 16
            | (long) (n * scale) << 8
            | (axial < 0 ? 2 : 0)
            | (small ? 1 : 0);
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 52);
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) % SLOTS;
    }
    used += keys[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    double damage = count * sixth(amplitude / bound);
    int at = SUMS * slot;
    sums[at] += count;
    sums[at + 1] += damage;
    sums[at + 2] += damage * m * m;
    sums[at + 3] += damage * t * t;
    sums[at + 4] += damage * n * (axial < 0 ? -n : n);
    if (used > SLOTS / 2) {
      widen();
    }
  }

  private void widen() {
    List<Bin> bins = bins();
    width = Math.min(width + 1, WIDTHS.length - 1);
    keys = new long[SLOTS];
    sums = new double[SUMS * SLOTS];
    used = 0;
    bins.forEach(this::put);
  }

  private List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    for (int at = 0; at < sums.length; at += SUMS) {
      double damage = sums[at + 1];
      if (damage > 0) {
        PerLoad<Double> means =
            new PerLoad<>(
                Math.copySign(Math.sqrt(Math.abs(sums[at + 4]) / damage), sums[at + 4])
                    * bounds.axial(),
                Math.sqrt(sums[at + 2] / damage) * bounds.bending(),
                Math.sqrt(sums[at + 3] / damage) * bounds.torsion());
        bins.add(new Bin(sums[at], bound * Math.pow(damage / sums[at], 1.0 / 6), means));
      }
    }
    return bins;
  }

  private static double sixth(double x) {
    double cube = x * x * x;
    return cube * cube;
  }
}
