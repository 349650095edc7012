package org.shaftbench.analytic.internal.notch;

import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Spline;

/** The notch factors and stress gradients of DIN 743-2, in mm and MPa. */
public final class DinTables {
  /** What a second keyseat does to β. */
  static final double TWO_KEYSEATS = 1.15;

  private DinTables() {}

  /** L(d) = lg(d/7.5)/lg 20, within 0 to 1: how far a diameter is into the size effect. */
  public static double sizeShare(double diameter) {
    return Math.max(0, Math.min(1, Math.log10(diameter / 7.5) / Math.log10(20)));
  }

  /** The relative stress gradient G′ of a shoulder or groove with this radius. */
  public static double gradient(ChartShape shape, double radius, Load load) {
    double shear = (shape.groove() ? 1 : 1.15) / radius;
    if (load == Load.TORSION) {
      return shear;
    }
    boolean shallow = shape.small() / shape.large() > 0.67;
    return 2 * shear * (1 + (shallow ? 1 / (4 * Math.sqrt(shape.height() / radius) + 2) : 0));
  }

  /** The relative stress gradient G′ at a cross hole. */
  public static double gradient(CrossHole hole, Load load) {
    return (load == Load.TORSION ? 1.15 : 2.3) / (hole.holeDiameter() / 2)
        + (load == Load.AXIAL ? 0 : 2 / hole.diameter());
  }

  /** The measured β of a groove for a retaining ring. */
  public static NotchFactor ringGroove(Groove groove, Load load, Strengths strengths) {
    double rho = Math.pow(10, -(0.514 + 0.00152 * strengths.yieldStrength()));
    double u =
        Math.sqrt(groove.depth() / (groove.radius() + (load == Load.TORSION ? 1 : 2.9) * rho));
    double beta =
        switch (load) {
          case AXIAL -> 0.9 * (1.27 + 1.17 * u);
          case BENDING -> 0.9 * (1.14 + 1.08 * u);
          case TORSION -> 1.48 + 0.45 * u;
        };
    beta = Math.min(beta, load == Load.TORSION ? 2.5 : 4);
    double slenderness = groove.width() / groove.depth();
    if (slenderness < 1.4) {
      beta *= 1.08 * Math.pow(slenderness, -0.2);
    }
    return atSize(
        beta, 30, groove.smallDiameter(), NotchFactor.Basis.TESTED_ROUGH, "a ring groove");
  }

  /** The measured β of one keyseat or two. */
  public static NotchFactor keyseat(Keyseat seat, Load load, Strengths strengths) {
    double normal = 3.0 * Math.pow(strengths.ultimate() / 1000, 0.38);
    double beta = load == Load.TORSION ? 0.56 * normal + 0.1 : normal;
    return seat.count() == 2
        ? atSize(
            beta * TWO_KEYSEATS,
            40,
            seat.diameter(),
            NotchFactor.Basis.TESTED_KEYED,
            "two keyseats")
        : atSize(beta, 40, seat.diameter(), NotchFactor.Basis.TESTED_KEYED, "a keyseat");
  }

  static NotchFactor pressFit(double diameter, Load load, Strengths strengths) {
    double normal = 2.7 * Math.pow(strengths.ultimate() / 1000, 0.43);
    return atSize(
        load == Load.TORSION ? 0.65 * normal : normal,
        40,
        diameter,
        NotchFactor.Basis.TESTED_FRETTING,
        "a press fit");
  }

  static NotchFactor spline(Spline spline, Load load, Strengths strengths) {
    double excess = Math.expm1(4.2e-7 * strengths.ultimate() * strengths.ultimate());
    boolean torsion = load == Load.TORSION;
    double share =
        switch (spline.form()) {
          case STRAIGHT -> torsion ? 1 : 0.45;
          case SERRATED -> torsion ? 1 : 0.65;
          case INVOLUTE -> torsion ? 0.75 : 0.49;
        };
    return atSize(
        1 + share * excess, 29, spline.nominalDiameter(), NotchFactor.Basis.TESTED, "a spline");
  }

  /** α on the net section, which {@link NotchTables#netModulus} gives. */
  public static NotchFactor crossHole(CrossHole hole, Load load) {
    double x = hole.holeDiameter() / hole.diameter();
    double radius = hole.holeDiameter() / 2;
    double alpha =
        switch (load) {
          case AXIAL -> 3 - x;
          case BENDING -> 3 + 1.4 * x - 2.8 * Math.sqrt(x);
          case TORSION -> 2.023 - 1.125 * Math.sqrt(x);
        };
    return NotchFactor.of(
        alpha, radius, gradient(hole, load), "DIN 743-2 for a cross hole, on the net section");
  }

  /** β = βBK K3(dBK)/K3(d): from the diameter that was tested to the part's. */
  private static NotchFactor atSize(
      double tested, double testDiameter, double diameter, NotchFactor.Basis basis, String of) {
    // Beyond a βBK of 1,000, which no steel reaches, K3 would pass through zero.
    double slope = 0.2 * Math.min(3, Math.log10(tested));
    double beta =
        tested * (1 - slope * sizeShare(testDiameter)) / (1 - slope * sizeShare(diameter));
    return NotchFactor.measured(
        beta,
        basis,
        "DIN 743-2 for "
            + of
            + ": "
            + Numbers.significant(tested, 4)
            + " at "
            + (int) testDiameter
            + " mm, times K3(dBK)/K3(d)");
  }
}
