package org.shaftbench.analytic.internal.method.fkm;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.analytic.internal.method.din.DinMethod;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FkmOptions.SupportRule;

/** The section's steel and surface, which give each of its points a strength. */
final class FkmPart {
  /** The share of the stressed area that bending in one plane leaves: the mean of cos^30. */
  static final double ONE_PLANE = 0.1445;

  /** The roughness, in µm, of the specimens behind a ring groove's β. */
  private static final double TESTED_RZ = 20;

  final FkmMaterial material;
  final SupportRule rule;
  final NominalStress nominal;
  final StaticProof statics;
  final @Nullable SnLine curve;
  final double rz;
  final double kv;
  private final double diameter;
  private final boolean onePlane;
  private final PerLoad<Double> roughness;

  FkmPart(LoadedSection section, Worksheet sheet) {
    Notes notes = sheet.notes();
    DinOptions surface = section.options().din();
    curve = OwnCurve.of(section, sheet).orElse(null);
    Double givenRz = surface.rz();
    if (givenRz == null && curve == null) {
      throw new BadInput(
          "fatigue.rz",
          "is missing, and the proof after FKM needs it. Give the roughness depth at the notch in"
              + " µm, as the drawing states it.");
    }
    // An own curve holds the surface.
    rz = givenRz == null || curve != null ? 1 : givenRz;
    Double givenKv = surface.kv();
    kv = curve != null ? 1 : givenKv != null ? givenKv : notes.assume("fatigue.kv", 1.0);
    SupportRule given = section.options().fkm().support();
    rule = given != null ? given : SupportRule.MECHANICAL;
    if (given == null) {
      notes.assume("fatigue.support", rule.key());
    }
    Notch notch = section.notch();
    diameter = notch.nominalDiameter();
    nominal = DinMethod.nominal(section.input()).withLocked(section.lockedMean());
    statics = new StaticProof(nominal, section.strengths().yieldStrength());
    double ratio = FkmStrengths.strengthRatio(section.input(), notch.largeDiameter(), sheet);
    material = new FkmMaterial(section.strengths().ultimate(), ratio, FkmMaterial.Constants.STEEL);

    Duty duty = section.input().duty();
    onePlane =
        duty != null
            && duty.allLoads().stream()
                .noneMatch(loads -> loads.turns() && loads.bending().largest() > 0);
    roughness = PerLoad.of(load -> material.roughness(rz, PointStrength.share(load)));
  }

  PointStrength strength(StressPoint point, Load load) {
    double f = PointStrength.share(load);
    NotchFactor factor = point.factors().get(load);
    LocalStress stress = stress(point, load);
    double n = support(point, stress, load);
    double kr =
        switch (factor.basis()) {
          case ELASTIC, TESTED -> roughness.get(load);
          case TESTED_ROUGH -> roughness.get(load) / material.roughness(TESTED_RZ, f);
          case TESTED_FRETTING, TESTED_KEYED -> 1;
        };
    double design = design(n, Math.max(1, factor.kt() / n), kr, kv);
    double limit = material.reversedStrength(f) / design;
    if (curve != null) {
      // The curve holds the size and the surface; a notch factor of 1 must stay 1.
      n =
          factor.measured()
              ? 1
              : Math.min(Math.max(1, factor.kt()), point.field() == null ? Math.max(1, n) : n);
      limit = n * curve.enduranceLimit() / (load == Load.TORSION ? Math.sqrt(3) : 1);
    }
    double plastic = statics.support(factor.kt() * statics.shape(load));
    return new PointStrength(
        load,
        factor,
        stress,
        n,
        kr,
        design,
        limit,
        plastic,
        0.75 * f * statics.yieldStrength() * plastic);
  }

  /** KWK. */
  static double design(double support, double notchFactor, double roughness, double kv) {
    return (1 + (1 / roughness - 1) / notchFactor) / (support * kv);
  }

  /**
   * The stress at a point. Without a field it is the factor alone, with the gradient of DIN 743-2
   * and the section's own, on a band half a radius wide. FE gives a fillet a quarter of its radius.
   */
  LocalStress stress(StressPoint point, Load load) {
    Function<Load, LocalStress> field = point.field();
    if (field != null) {
      return field.apply(load);
    }
    NotchFactor factor = point.factors().get(load);
    boolean shear = load == Load.TORSION;
    return new LocalStress(
        shear ? 0 : factor.kt(),
        0,
        shear ? factor.kt() : 0,
        factor.gradient() + sectionGradient(load),
        Math.PI * diameter * Math.min(diameter, factor.radius() / 2));
  }

  /** No notch counts as larger than a plain length of one diameter. */
  double area(LocalStress stress, Load load) {
    return Math.min(stress.area(), Math.PI * diameter * diameter)
        * (load == Load.BENDING && onePlane && stress.patch() == null ? ONE_PLANE : 1);
  }

  /** The gradient of a cross hole holds the section's already. */
  double sectionGradient(Load load) {
    return load == Load.AXIAL || nominal.net() ? 0 : 2 / diameter;
  }

  /** Without a field, Stieler's factor is that of the notch times that of the section. */
  private double support(StressPoint point, LocalStress stress, Load load) {
    double f = PointStrength.share(load);
    return switch (rule) {
      case MECHANICAL -> material.mechanical(stress.gradient(), area(stress, load)).support();
      case STIELER ->
          point.field() != null
              ? material.stieler(stress.gradient(), f)
              : material.stieler(point.factors().get(load).gradient(), f)
                  * material.stieler(sectionGradient(load), f);
    };
  }
}
