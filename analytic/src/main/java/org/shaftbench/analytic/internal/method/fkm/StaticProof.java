package org.shaftbench.analytic.internal.method.fkm;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;

/**
 * The proof under the peak load, in which a notch may yield as far as its section stays elastic.
 */
record StaticProof(NominalStress nominal, double yieldStrength) {
  /** The strain that the guideline allows where the elongation at fracture is unknown. */
  private static final double STRAIN = 0.05;

  /** The largest local von Mises stress under one set of loads, and the safety. */
  record Peak(Loads loads, double stress, double plasticStress, double safety) {}

  /** npl, for the fully plastic load over that of first yield. */
  double support(double plasticRatio) {
    return Math.min(
        Math.sqrt(FkmMaterial.YOUNGS_MODULUS * STRAIN / yieldStrength), Math.max(1, plasticRatio));
  }

  /** The fully plastic load of the plain section over that of its first yield. */
  double shape(Load load) {
    double q = nominal.notch().bore() / nominal.notch().nominalDiameter();
    double hollow = (1 - q * q * q) / (1 - q * q * q * q);
    return switch (load) {
      case AXIAL -> 1;
      case BENDING -> 1.70 * hollow;
      case TORSION -> 1.33 * hollow;
    };
  }

  /** All loads peak at once, and bending on whichever side is worse. */
  Peak under(Loads loads, List<PerLoad<LocalStress>> points) {
    PerLoad<Double> largest = nominal.largest(loads);
    double axial = largest.axial();
    double bending = largest.bending();
    double torsion = largest.torsion();
    double square = 0;
    for (PerLoad<LocalStress> point : points) {
      double t = torsion * point.torsion().shear();
      for (int side = -1; side <= 1; side += 2) {
        double x =
            axial * point.axial().meridional() + side * bending * point.bending().meridional();
        double y = axial * point.axial().hoop() + side * bending * point.bending().hoop();
        square =
            Math.max(
                square,
                point.torsion().together(Math.sqrt(x * x - x * y + y * y), Math.sqrt(3) * t));
      }
      double later = bending * point.bending().shear();
      square = Math.max(square, 3 * later * later);
    }
    double stress = Math.sqrt(square);
    double plastic =
        NominalStress.vonMises(axial, bending / shape(Load.BENDING), torsion / shape(Load.TORSION));
    return new Peak(
        loads,
        stress,
        plastic,
        stress == 0
            ? Double.POSITIVE_INFINITY
            : support(stress / plastic) * yieldStrength / stress);
  }

  void show(Peak peak, Worksheet sheet) {
    nominal.showLargest(peak.loads, sheet);
    sheet
        .step("peak", "Largest local stress", "σv")
        .formula("√(σx² − σx σy + σy² + 3 τ²), where it is highest")
        .stress(peak.stress, FkmSources.CONFIRMED);
    double kp =
        sheet
            .step("kp", "Plastic notch factor", "Kp")
            .formula("σv/√((σmax,ax + σmax,b/Kb)² + 3 (τmax,t/Kt)²), at least 1")
            .with(
                "σv = {}, Kb = {}, Kt = {}",
                stress(peak.stress),
                shape(Load.BENDING),
                shape(Load.TORSION))
            .number(
                peak.stress == 0 ? 1 : Math.max(1, peak.stress / peak.plasticStress),
                FkmSources.OURS);
    double npl =
        sheet
            .step("npl", "Plastic support factor", "npl")
            .formula("min(√(E ε/Rp), Kp)")
            .with(
                "E = {}, ε = {}, Rp = {}",
                stress(FkmMaterial.YOUNGS_MODULUS),
                STRAIN,
                stress(yieldStrength))
            .number(support(kp), FkmSources.UNCONFIRMED);
    sheet
        .step("safetyYield", "Static safety", "SF")
        .formula("npl Rp/σv")
        .with("npl = {}, Rp = {}, σv = {}", npl, stress(yieldStrength), stress(peak.stress))
        .number(peak.safety, FkmSources.UNCONFIRMED);
  }
}
