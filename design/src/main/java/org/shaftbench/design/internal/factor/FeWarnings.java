package org.shaftbench.design.internal.factor;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Map;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.Notch;

/** What must be said about FE factors wherever they are shown or used. */
public final class FeWarnings {
  /** The largest bore, over the nominal diameter, that the solver is tried on. */
  public static final double MAX_BORE = 0.95;

  /** Likewise the largest D/d. */
  public static final double MAX_STEP = 10;

  private static final double ROUNDING = 1e-9;

  private FeWarnings() {}

  /** Warns of a shape outside the solver's range, of no convergence, and of a peak in the bore. */
  public static void note(Notch notch, FeFactors fea, Notes notes) {
    range(notch, fea.loads().axial().inside() != null, notes);
    convergence("notch", fea, notes);
    for (Load load : Load.values()) {
      if (fea.get(load).bore() != null) {
        notes.warn(
            "peak-in-bore",
            "Under {} the stress is higher in the bore than on the outer surface, and safety rests"
                + " on the bore's factors.",
            LoadNames.words(load));
      }
    }
  }

  public static void convergence(String what, FeFactors fea, Notes notes) {
    if (!fea.converged()) {
      missed(what, fea.error(), fea.tolerance(), notes);
    }
  }

  static void missed(String what, double error, double tolerance, Notes notes) {
    notes.warn(
        "not-converged",
        "The FE factors of the {} have an estimated error of {} %, where {} % was asked for."
            + " Do not rely on them more closely, or ask for a looser tolerance.",
        what,
        Numbers.significant(100 * error, 2),
        100 * tolerance);
  }

  private static void range(Notch notch, boolean shapedBore, Notes notes) {
    double d = notch.nominalDiameter();
    if (outside(d, 1, 5000)) {
      warn("diameters", length(1), length(5000), length(d), notes);
    }
    if (outside(notch.largeDiameter() / d, shapedBore ? 1 : 1.002, MAX_STEP)) {
      warn("D/d", 1.002, MAX_STEP, notch.largeDiameter() / d, notes);
    }
    if (outside(notch.bore() / d, 0, MAX_BORE)) {
      warn("bore/d", 0, MAX_BORE, notch.bore() / d, notes);
    }
    for (Map.Entry<String, Double> entry : NotchLengths.of(notch).entrySet()) {
      double ratio = entry.getValue() / d;
      if (NotchLengths.isRadius(entry.getKey()) && ratio > 0 && outside(ratio, 1e-4, 2)) {
        warn("r/d", 1e-4, 2, ratio, notes);
        break;
      }
    }
  }

  private static boolean outside(double value, double from, double to) {
    return value < from * (1 - ROUNDING) || value > to * (1 + ROUNDING);
  }

  private static void warn(String what, Object from, Object to, Object value, Notes notes) {
    notes.warn(
        "solver-range",
        "The solver is tried on {} from {} to {}, and this notch has {}. Check the dimensions and"
            + " their units.",
        what,
        from,
        to,
        value);
  }
}
