package org.shaftbench.analytic.internal.beam;

import java.util.Arrays;

/** What one set of steady loads does to the shaft. */
final class Response {
  /** A value under this share of its curve's largest is rounding, and is taken as 0. */
  private static final double NOISE = 1e-10;

  final double[] torque;
  final double[] axial;
  final double[] twist;
  final double thrust;
  private final PlaneBending.Curves inY;
  private final PlaneBending.Curves inZ;

  Response(
      PlaneBending.Curves inY,
      PlaneBending.Curves inZ,
      double[] torque,
      double[] twist,
      double[] axial,
      double thrust) {
    this.inY = inY;
    this.inZ = inZ;
    this.torque = torque;
    this.twist = twist;
    this.axial = axial;
    this.thrust = thrust;
    for (Bend bend : Bend.values()) {
      clean(0, curve(inY, bend), curve(inZ, bend));
    }
    clean(0, inY.reactions, inZ.reactions);
    double force = largest(inY.reactions, inZ.reactions, inY.shear, inZ.shear);
    clean(force, inY.shear, inZ.shear);
    // A load exactly on a bearing leaves only rounding in the moments; 1 mm is its lever here.
    clean(force, inY.moment, inZ.moment);
    clean(Math.max(force, largest(inY.moment, inZ.moment)), inY.couples, inZ.couples);
    clean(0, torque);
    clean(0, axial);
  }

  Lateral at(Bend bend, int point) {
    return new Lateral(curve(inY, bend)[point], curve(inZ, bend)[point]);
  }

  Lateral reaction(int bearing) {
    return new Lateral(inY.reactions[bearing], inZ.reactions[bearing]);
  }

  /** A bearing's right-handed couple on the shaft, about y and z. */
  Lateral couple(int bearing) {
    return new Lateral(0 - inZ.couples[bearing], inY.couples[bearing]);
  }

  private static double[] curve(PlaneBending.Curves plane, Bend bend) {
    return switch (bend) {
      case SHEAR -> plane.shear;
      case MOMENT -> plane.moment;
      case SLOPE -> plane.slope;
      case DEFLECTION -> plane.deflection;
    };
  }

  private static double largest(double[]... curves) {
    return Arrays.stream(curves).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
  }

  private static void clean(double leastScale, double[]... curves) {
    double noise = NOISE * Math.max(leastScale, largest(curves));
    for (double[] curve : curves) {
      Arrays.setAll(curve, i -> Math.abs(curve[i]) <= noise ? 0 : curve[i]);
    }
  }
}
