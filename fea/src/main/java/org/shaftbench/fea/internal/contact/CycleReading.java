package org.shaftbench.fea.internal.contact;

import java.util.OptionalDouble;
import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;

/**
 * The stress along the contour over one cycle: each load's peak, and how far another reading
 * differs.
 */
final class CycleReading {
  /** The gap between two readings counts at its largest within this many samples. */
  private static final int WINDOW = 3;

  /** The error of a load's peak is relative to at least this share of the largest load's. */
  private static final double MINOR = 0.1;

  /** Stresses under this share of the fit's are within the residual of the assembly. */
  private static final double NOISE = 1e-4;

  final LoadCycle cycle;
  final ContourStress fit;
  final ContourStress min;
  final ContourStress max;

  /** By load and sample, the stress that it makes, in MPa; 0 without that load at the station. */
  private final PerLoad<double[]> byLoad;

  /** The least and the largest of each kind of stress, by sample. */
  private final double[][] bounds;

  private final int[] peaks;

  CycleReading(LoadCycle cycle, ContourStress fit, ContourStress min, ContourStress max) {
    this.cycle = cycle;
    this.fit = fit;
    this.min = min;
    this.max = max;
    peaks = max.contour.peaks;
    int samples = max.contour.samples.size();
    byLoad = PerLoad.of(load -> new double[samples]);
    bounds = new double[6][samples];
    for (int i = 0; i < samples; i++) {
      read(i);
    }
  }

  private void read(int i) {
    byLoad.get(Load.BENDING)[i] = bending(i).halfRange();
    if (size(Load.TORSION) > 0) {
      byLoad.get(Load.TORSION)[i] = Math.abs(larger(Load.TORSION).term(i, 0).shear());
    }
    if (size(Load.AXIAL) > 0) {
      byLoad.get(Load.AXIAL)[i] =
          Math.abs(larger(Load.AXIAL).term(i, 0).along() - fit.term(i, 0).along());
    }
    for (int kind = 0; kind < 3; kind++) {
      ContourStress.Extremes a = max.extremes(max.series(i, kind), kind);
      ContourStress.Extremes b = cycle.steady() ? a : min.extremes(min.series(i, kind), kind);
      bounds[2 * kind][i] = Math.min(a.low(), b.low());
      bounds[2 * kind + 1][i] = Math.max(a.high(), b.high());
    }
  }

  /** The meridional stress round the shaft that the bending factor is taken from. */
  ContourStress.Extremes bending(int sample) {
    return max.extremes(bendingSeries(sample), ContourStress.MERIDIONAL);
  }

  private double[] bendingSeries(int sample) {
    double[] terms =
        (change() > 0 ? max : larger(Load.BENDING))
            .series(sample, ContourStress.MERIDIONAL)
            .clone();
    if (change() > 0) {
      Dense.add(terms, -1, min.series(sample, ContourStress.MERIDIONAL));
    }
    return terms;
  }

  /** The change of a standing moment at the station. */
  private double change() {
    return cycle.turns() ? 0 : cycle.max().section().plus(cycle.min().section(), -1).bending();
  }

  private static double size(Load load, LoadState state) {
    return switch (load) {
      case AXIAL -> Math.abs(state.section().axial());
      case BENDING -> state.section().bending();
      case TORSION -> Math.abs(state.section().torque());
    };
  }

  private double size(Load load) {
    return load == Load.BENDING && change() > 0
        ? change()
        : Math.max(size(load, cycle.min()), size(load, cycle.max()));
  }

  private ContourStress larger(Load load) {
    return size(load, cycle.min()) > size(load, cycle.max()) ? min : max;
  }

  OptionalDouble factor(Load load, Section nominal) {
    return size(load) > 0
        ? OptionalDouble.of(peak(load) * nominal.modulus(load) / size(load))
        : OptionalDouble.empty();
  }

  private double peak(Load load) {
    return byLoad.get(load)[highest(byLoad.get(load), peaks)];
  }

  /** The sample at which bending peaks; without bending, the largest load; without any, the fit. */
  int peakSample() {
    if (size(Load.BENDING) + size(Load.TORSION) + size(Load.AXIAL) == 0) {
      return highest(bounds[1], peaks);
    }
    Load other = peak(Load.TORSION) > peak(Load.AXIAL) ? Load.TORSION : Load.AXIAL;
    return highest(byLoad.get(size(Load.BENDING) > 0 ? Load.BENDING : other), peaks);
  }

  /** How far, relatively, another reading leaves any load's peak in doubt. */
  double doubt(CycleReading other) {
    double doubt = 0;
    for (Load load : Load.values()) {
      double excess = excess(byLoad.get(load), other.byLoad.get(load), peaks);
      doubt = Math.max(doubt, share(excess, load));
    }
    return doubt;
  }

  /** The largest difference in any bound of any stress, in MPa. */
  double largestGap(CycleReading other) {
    double gap = 0;
    for (int k = 0; k < bounds.length; k++) {
      for (int i = 0; i < bounds[k].length; i++) {
        gap = Math.max(gap, Math.abs(bounds[k][i] - other.bounds[k][i]));
      }
    }
    return gap;
  }

  double largestStress() {
    double largest = 0;
    for (double[] bound : bounds) {
      for (double stress : bound) {
        largest = Math.max(largest, Math.abs(stress));
      }
    }
    return largest;
  }

  static int highest(double[] curve, int[] among) {
    int best = among[0];
    for (int i : among) {
      best = curve[i] > curve[best] ? i : best;
    }
    return best;
  }

  /**
   * How far a curve could reach above its peak, if it is uncertain by its gap to another nearby.
   * Two peak values can agree by chance; two curves over a stretch cannot.
   */
  static double excess(double[] curve, double[] other, int[] among) {
    double reach = 0;
    for (int i = 0; i < among.length; i++) {
      for (int j = Math.max(0, i - WINDOW); j < Math.min(among.length, i + WINDOW + 1); j++) {
        reach = Math.max(reach, curve[among[i]] + Math.abs(curve[among[j]] - other[among[j]]));
      }
    }
    return reach - curve[highest(curve, among)];
  }

  /**
   * The share of the bending peak that the two highest harmonics have on average. The series breaks
   * off there, and so ripples by about as much, which two readings may do alike.
   */
  double ripple() {
    double[] terms = bendingSeries(highest(byLoad.get(Load.BENDING), peaks));
    int last = terms.length - 1;
    double ripple =
        (Math.hypot(terms[last], terms[last - 1]) + Math.hypot(terms[last - 2], terms[last - 3]))
            / 2;
    return share(ripple, Load.BENDING);
  }

  /** A stress over a load's peak. */
  private double share(double stress, Load load) {
    double largest = Math.max(peak(Load.BENDING), Math.max(peak(Load.TORSION), peak(Load.AXIAL)));
    double floor = Math.max(MINOR * largest, NOISE * largestStress());
    return stress == 0 ? 0 : stress / Math.max(floor, peak(load));
  }

  /**
   * If a fillet's peak is the last sample before a hub's edge, the share that one more might add.
   */
  double riseAtEdge() {
    int peak = peakSample();
    double[] curve = byLoad.get(Load.BENDING);
    boolean cutShort = max.contour.besideEdge(peak) && max.contour.samples.get(peak).fillet();
    double rise = 0;
    for (int other : new int[] {peak - 1, peak + 1}) {
      if (cutShort && other >= 0 && other < curve.length && !max.contour.besideEdge(other)) {
        rise = Math.max(rise, curve[peak] - curve[other]);
      }
    }
    return share(rise, Load.BENDING);
  }
}
