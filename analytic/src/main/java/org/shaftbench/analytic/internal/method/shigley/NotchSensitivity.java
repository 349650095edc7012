package org.shaftbench.analytic.internal.method.shigley;

import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.KPSI;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;

/** From Kt to the fatigue factor Kf, by Neuber's rule with Shigley's fits of its constant. */
final class NotchSensitivity {
  private static final String SOURCE = "Shigley, after Neuber";

  /** The weakest steel of the fits, in kpsi. */
  private static final double WEAKEST = 50;

  private static final double ROUNDING = 1e-9;

  private NotchSensitivity() {}

  /** Kf at any point. No stress under the nominal one earns support. */
  static ToDoubleFunction<StressPoint> atPoints(Load load, double ultimate) {
    double rootA = neuberRoot(load, ultimate, new Worksheet(new Notes(UnitSystem.SI)));
    return point -> {
      NotchFactor factor = point.factors().get(load);
      return factor.kt() > 1
          ? 1 + sensitivity(rootA, factor.radius()) * (factor.kt() - 1)
          : factor.kt();
    };
  }

  private static double sensitivity(double rootA, double radius) {
    return 1 / (1 + rootA / Math.sqrt(radius / INCH));
  }

  /** Kf under one load, unless the user gives their own. */
  static double kf(
      NotchFactor factor, Load load, double ultimate, @Nullable Double given, Worksheet sheet) {
    Worksheet.Line line = sheet.step("kf", "Fatigue notch factor", "Kf", load);
    if (given != null) {
      return line.number(given, Worksheet.GIVEN);
    }
    if (factor.measured()) {
      return line.formula("β").number(factor.kt(), factor.source());
    }
    double q = factor.kt() > 1 ? sensitivity(factor.radius(), load, ultimate, sheet) : 1;

    return line.formula("1 + q (Kt − 1)")
        .with("q = {}, Kt = {}", q, factor.kt())
        .number(1 + q * (factor.kt() - 1), SOURCE);
  }

  private static double sensitivity(double radius, Load load, double ultimate, Worksheet sheet) {
    if (Double.isInfinite(radius)) {
      return 1;
    }
    double rootA = neuberRoot(load, ultimate, sheet);
    double inches = radius / INCH;
    if (inches < rootA * rootA) {
      sheet
          .notes()
          .warn(
              "sharp-notch",
              "The radius, {}, is under Neuber's length for this steel ({}: {}). For so sharp a"
                  + " notch the formula lets Kf fall again, which is not physical.",
              length(radius),
              LoadNames.key(load),
              length(rootA * rootA * INCH));
    }
    return sheet
        .step("q", "Notch sensitivity", "q", load)
        .formula("1/(1 + √a/√r)")
        .with("√a = {} √in, r = {} in", rootA, inches)
        .metric("1/(1 + √a/√r)", "√a = {} √mm, r = {}", rootA * Math.sqrt(INCH), length(radius))
        .number(sensitivity(rootA, radius), SOURCE);
  }

  /** √a in √in. Under the fits' range we take their lower end; above it, full sensitivity. */
  private static double neuberRoot(Load load, double ultimate, Worksheet sheet) {
    boolean torsion = load == Load.TORSION;
    double strongest = torsion ? 220 : 250;
    double s = ultimate / KPSI;
    boolean above = s > strongest * (1 + ROUNDING);
    if (above || s < WEAKEST * (1 - ROUNDING)) {
      sheet
          .notes()
          .warn(
              "sensitivity-range",
              "The fit of notch sensitivity {} holds for an ultimate strength from {} to {}, and this"
                  + " steel has {}. {}",
              torsion ? "in torsion" : "under normal stress",
              stress(WEAKEST * KPSI),
              stress(strongest * KPSI),
              stress(ultimate),
              above ? "Kf is taken as Kt." : "Its lower end is used.");
    }
    Worksheet.Line line =
        sheet
            .step("neuber", "Neuber's constant in √in", "√a", load)
            .metricResult("Neuber's constant in √mm, " + LoadNames.key(load), Math.sqrt(INCH));
    if (above) {
      return line.with("Sut = {} kpsi, above the fit", s)
          .metric("", "Sut = {}, above the fit", stress(ultimate))
          .number(0, SOURCE);
    }
    s = Math.max(WEAKEST, s);
    line.with("Sut = {} kpsi", s)
        .metric(
            torsion
                ? "0.9576 − 1.8347e-3 Sut + 1.4312e-6 Sut² − 4.1055e-10 Sut³"
                : "1.2398 − 2.2514e-3 Sut + 1.6009e-6 Sut² − 4.1055e-10 Sut³",
            "Sut = {}",
            stress(s * KPSI));
    return torsion
        ? line.formula("0.190 − 2.51e-3 Sut + 1.35e-5 Sut² − 2.67e-8 Sut³")
            .number(0.190 + s * (-2.51e-3 + s * (1.35e-5 - s * 2.67e-8)), SOURCE)
        : line.formula("0.246 − 3.08e-3 Sut + 1.51e-5 Sut² − 2.67e-8 Sut³")
            .number(0.246 + s * (-3.08e-3 + s * (1.51e-5 - s * 2.67e-8)), SOURCE);
  }
}
