package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.analytic.internal.notch.SurfaceCorners;
import org.shaftbench.model.Load;

/**
 * What the part bears under one load by DIN 743, in nominal stress.
 *
 * @param point the weakest under this load
 * @param beta the fatigue notch factor
 * @param fatigueLimit WK, under fully reversed load
 * @param psi the sensitivity to mean stress
 * @param yieldLimit FK
 */
record ComponentStrength(
    StressPoint point, double beta, double fatigueLimit, double psi, double yieldLimit) {
  private static final String PART_1 = "DIN 743-1";
  static final String PART_2 = "DIN 743-2";

  /**
   * The state of the surface.
   *
   * @param rz in µm
   */
  record Surface(double rz, double kv, boolean hardCase) {}

  /** The user's own S-N curve, where there is one, holds the size and the surface. */
  static ComponentStrength of(
      LoadedSection section, Surface surface, @Nullable SnLine own, Load load, Worksheet sheet) {
    double ultimate = section.strengths().ultimate();
    StressPoint point = weakest(section, own == null ? surface : null, load, sheet);
    NotchFactor factor = point.factors().get(load);
    double beta = factor.measured() ? factor.kt() : Support.of(section).beta(factor, load, sheet);
    double limit =
        own == null
            ? fatigueLimit(section, surface, factor, beta, load, sheet)
            : fatigueLimit(own, beta, load, sheet);
    double psi =
        sheet
            .step("psi", "Sensitivity to mean stress", "ψ", load)
            .formula("WK/(2 σB − WK)")
            .with("WK = {}, σB = {}", stress(limit), stress(ultimate))
            .number(limit / (2 * ultimate - limit), PART_1);
    return new ComponentStrength(
        point, beta, limit, psi, yieldLimit(section, factor, surface, load, sheet));
  }

  private static double fatigueLimit(SnLine own, double beta, Load load, Worksheet sheet) {
    boolean shear = load == Load.TORSION;
    return sheet
        .step("wk", "Fatigue limit of the part", "WK", load)
        .formula(shear ? "σD/(√3 β)" : "σD/β")
        .with("σD = {}, β = {}", stress(own.enduranceLimit()), beta)
        .stress(own.enduranceLimit() / beta / (shear ? Math.sqrt(3) : 1), "your S-N curve");
  }

  private static double fatigueLimit(
      LoadedSection section,
      Surface surface,
      NotchFactor factor,
      double beta,
      Load load,
      Worksheet sheet) {
    double ultimate = section.strengths().ultimate();
    double k2 = sizeFactor(section.notch().nominalDiameter(), load, sheet);
    double kf = roughnessFactor(section, factor.basis(), surface, load, sheet);
    double k =
        sheet
            .step("k", "Total influence factor", "K", load)
            .formula("(β/K2 + 1/KF − 1)/KV")
            .with("β = {}, K2 = {}, KF = {}, KV = {}", beta, k2, kf, surface.kv)
            .number((beta / k2 + 1 / kf - 1) / surface.kv, PART_1);
    double c = load == Load.AXIAL ? 0.4 : load == Load.BENDING ? 0.5 : 0.3;
    // However large KV is, no part endures more than its ultimate strength.
    return sheet
        .step("wk", "Fatigue limit of the part", "WK", load)
        .formula("c σB/K")
        .with("c = {}, σB = {}, K = {}", c, stress(ultimate), k)
        .stress(Math.min(ultimate, c * ultimate / k), PART_1);
  }

  /**
   * By the total influence, since a measured β takes the roughness otherwise than an elastic one.
   */
  private static StressPoint weakest(
      LoadedSection section, @Nullable Surface surface, Load load, Worksheet sheet) {
    if (section.points().size() == 1) {
      return section.points().get(0);
    }
    Support support = Support.of(section);
    Worksheet unread = sheet.onlyIf(false);
    double k2 = sizeFactor(section.notch().nominalDiameter(), load, unread);
    Map<NotchFactor.Basis, Double> roughness = new EnumMap<>(NotchFactor.Basis.class);
    StressPoint weakest =
        section.highest(
            point -> {
              NotchFactor factor = point.factors().get(load);
              return surface == null
                  ? support.beta(factor)
                  : support.beta(factor) / k2
                      + 1
                          / roughness.computeIfAbsent(
                              factor.basis(),
                              basis -> roughnessFactor(section, basis, surface, load, unread));
            });
    NotchFactor factor = weakest.factors().get(load);
    if (factor.measured()) {
      sheet
          .step("beta", "Measured fatigue notch factor", "β", load)
          .with("more severe than α/n")
          .number(factor.kt(), factor.source());
    }
    return weakest;
  }

  private static double sizeFactor(double diameter, Load load, Worksheet sheet) {
    Worksheet.Line line = sheet.step("k2", "Geometric size factor", "K2", load);
    if (load == Load.AXIAL) {
      return line.number(1, PART_2);
    }
    return line.formula("1 − 0.2 lg(d/7.5 mm)/lg 20, from 0.8 to 1")
        .with("d = {}", length(diameter))
        .number(1 - 0.2 * DinTables.sizeShare(diameter), PART_2);
  }

  private static double roughnessFactor(
      LoadedSection section, NotchFactor.Basis basis, Surface surface, Load load, Worksheet sheet) {
    Worksheet.Line line = sheet.step("kRoughness", "Roughness factor", "KF", load);
    if (basis == NotchFactor.Basis.TESTED_FRETTING || basis == NotchFactor.Basis.TESTED_KEYED) {
      return line.with("the measured β includes the surface").number(1, PART_2);
    }
    double ultimate = section.strengths().ultimate();
    double factor = roughness(surface.rz, ultimate, load);
    line.with("Rz = {} µm, σB = {} MPa", surface.rz, ultimate);
    if (basis == NotchFactor.Basis.TESTED_ROUGH) {
      return line.formula("KF(Rz)/KF(20 µm)")
          .number(factor / roughness(20, ultimate, load), PART_2);
    }
    String loss = "0.22 lg Rz (lg(σB/20) − 1)";
    return line.formula(load == Load.TORSION ? "0.575 (1 − " + loss + ") + 0.425" : "1 − " + loss)
        .number(factor, PART_2);
  }

  /** No surface counts as better than the polished specimen's 1 µm. */
  private static double roughness(double rz, double ultimate, Load load) {
    double loss = 0.22 * Math.max(0, Math.log10(rz)) * Math.max(0, Math.log10(ultimate / 20) - 1);
    double normal = Math.max(0.01, 1 - loss);
    return load == Load.TORSION ? 0.575 * normal + 0.425 : normal;
  }

  private static double yieldLimit(
      LoadedSection section, NotchFactor factor, Surface surface, Load load, Worksheet sheet) {
    boolean hollow = section.notch().hollow();
    double k2f =
        switch (load) {
          case AXIAL -> 1;
          case BENDING -> hollow ? 1.1 : 1.2;
          case TORSION -> hollow ? 1 : 1.2;
        };
    double gamma =
        load == Load.TORSION
            ? 1
            : section
                .notch()
                .byFamily(turned -> yieldRise(section, factor, load), connection -> 1.0, () -> 1.0);
    if (surface.hardCase) {
      k2f = 1;
      gamma = 1;
    }
    double strength = section.strengths().yieldStrength();
    return sheet
        .step("fk", "Yield limit of the part", "FK", load)
        .formula(load == Load.TORSION ? "K2F γF σS/√3" : "K2F γF σS")
        .with("K2F = {}, γF = {}, σS = {}", k2f, gamma, stress(strength))
        .stress(k2f * gamma * strength / (load == Load.TORSION ? Math.sqrt(3) : 1), PART_1);
  }

  /** On a profile the corner that yields first counts, so that a scratch lifts no fillet's γF. */
  private static double yieldRise(LoadedSection section, NotchFactor factor, Load load) {
    double rise = yieldRise(factor.kt());
    if (ChartShape.of(section.notch()).isPresent()) {
      return rise;
    }
    List<SurfaceCorners.Corner> corners =
        SurfaceCorners.of(section.notch(), section.points(), load);
    return corners.size() < 2
        ? rise
        : corners.stream()
            .mapToDouble(corner -> yieldRise(corner.kt()) * corner.modulus())
            .reduce(rise, Math::min);
  }

  /** γF: how far the constraint in a notch that runs round the shaft delays yield. */
  private static double yieldRise(double alpha) {
    if (alpha < 1.5) {
      return 1;
    }
    return alpha < 2 ? 1.05 : alpha < 3 ? 1.10 : 1.15;
  }
}
