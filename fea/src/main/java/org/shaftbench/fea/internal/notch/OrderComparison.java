package org.shaftbench.fea.internal.notch;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** The three loads solved at one order, with the error that the order below reveals. */
final class OrderComparison {
  /** No error is stated under this: rounding, and the ends of the model, may cost as much. */
  private static final double ERROR_FLOOR = 5e-7;

  /**
   * Errors from far off can cancel in the gap between two orders. This much is added for them at
   * order 6; the figure is calibrated on random notches.
   */
  private static final double HIDDEN_AT_SIXTH_ORDER = 1.5e-4;

  /** The factor by which that allowance falls with each order. */
  private static final double HIDDEN_FALLS = 5;

  /** A sharper notch has more rings of elements: above this Kt the allowance grows as its root. */
  private static final double SHARP = 3;

  /** If one order seems to lower the error by more than this factor, two agree by chance. */
  private static final double MOST_GAIN = 10;

  private final int order;
  private final PerLoad<PeakFinder> readings;
  private final Map<BoundarySide, Double> doubts = new HashMap<>();
  private final Map<Load, Double> errors = new EnumMap<>(Load.class);

  /** A lesser fillet counts in the error only while it misses the tolerance. */
  OrderComparison(
      int order, PerLoad<PeakFinder> readings, PerLoad<PeakFinder> lower, double tolerance) {
    this.order = order;
    this.readings = readings;
    double hidden = HIDDEN_AT_SIXTH_ORDER * Math.pow(HIDDEN_FALLS, 6 - order);
    for (Load load : Load.values()) {
      Map<BoundarySide, Double> own = new HashMap<>();
      readings.get(load).addDoubts(lower.get(load), own);
      double sharpness = Math.sqrt(Math.max(1, readings.get(load).kt() / SHARP));
      Map<BoundarySide, Double> secondary = new HashMap<>();
      readings.get(load).addSecondaryDoubts(lower.get(load), secondary);
      if (secondary.values().stream().anyMatch(doubt -> doubt + hidden * sharpness > tolerance)) {
        secondary.forEach((side, doubt) -> own.merge(side, doubt, Math::max));
      }
      double gap = readings.get(load).solution().imbalance();
      for (Map.Entry<BoundarySide, Double> doubt : own.entrySet()) {
        gap = Math.max(gap, doubt.getValue());
        doubts.merge(doubt.getKey(), doubt.getValue(), Math::max);
      }
      errors.put(load, Math.max(ERROR_FLOOR, gap + hidden * sharpness));
    }
  }

  /** The comparison of the next order on the same mesh with this one. */
  OrderComparison raised(PerLoad<PeakFinder> higher, double tolerance) {
    OrderComparison next = new OrderComparison(order + 1, higher, readings, tolerance);
    next.errors.replaceAll((load, error) -> Math.max(error, error(load) / MOST_GAIN));
    return next;
  }

  /** The order of the elements at the fillets. */
  int order() {
    return order;
  }

  PerLoad<PeakFinder> readings() {
    return readings;
  }

  double error(Load load) {
    return errors.getOrDefault(load, Double.POSITIVE_INFINITY);
  }

  double error() {
    return Math.max(error(Load.AXIAL), Math.max(error(Load.BENDING), error(Load.TORSION)));
  }

  /** The sides that leave a factor in doubt by more than the share. */
  List<BoundarySide> sidesInDoubt(double share) {
    return doubts.entrySet().stream()
        .filter(doubt -> doubt.getValue() > share)
        .map(Map.Entry::getKey)
        .toList();
  }
}
