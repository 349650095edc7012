package org.shaftbench.fea.internal.notch;

import org.shaftbench.fea.internal.physics.FieldValue;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The sum of the three unit fields, each times its nominal stress. The angle θ runs from the side
 * that bending puts in tension.
 */
public record LoadedField(StressField field, PerLoad<Double> nominal) {
  /**
   * The solution on the circle through a point: what is even all round, and bending's amplitude.
   */
  public record Sample(Place place, Point point, FieldValue even, FieldValue bending) {
    public Stress stress(double cosTheta, double sinTheta) {
      return even.stress().plus(bending.stress().bendingAt(cosTheta, sinTheta), 1);
    }
  }

  /** One load at a nominal stress of 1. */
  public static LoadedField unit(StressField field, Load only) {
    return new LoadedField(field, PerLoad.of(load -> load == only ? 1.0 : 0.0));
  }

  public Sample at(Place place) {
    return new Sample(
        place,
        field.mesh().position(place.element(), place.u(), place.v()),
        plus(plus(FieldValue.ZERO, Load.AXIAL, place), Load.TORSION, place),
        plus(FieldValue.ZERO, Load.BENDING, place));
  }

  private FieldValue plus(FieldValue sum, Load load, Place place) {
    double times = nominal.get(load);
    return times == 0
        ? sum
        : sum.plus(field.at(load, place.element(), place.u(), place.v()), times);
  }
}
