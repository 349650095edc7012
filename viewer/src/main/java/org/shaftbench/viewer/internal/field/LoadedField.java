package org.shaftbench.viewer.internal.field;

import org.shaftbench.fea.internal.notch.StressField;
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
record LoadedField(StressField field, PerLoad<Double> nominal, boolean principal) {
  private static final FieldValue NOTHING = new FieldValue(Stress.ZERO, 0, 0, 0);

  /**
   * The solution on the circle through a point: what is even all round, and bending's amplitude.
   */
  record Sample(Place place, Point point, FieldValue even, FieldValue bending) {
    Stress stress(double cosTheta, double sinTheta) {
      return even.stress().plus(bending.stress().bendingAt(cosTheta, sinTheta), 1);
    }
  }

  Sample at(Place place) {
    return new Sample(
        place,
        field.mesh().position(place.element(), place.u(), place.v()),
        plus(plus(NOTHING, Load.AXIAL, place), Load.TORSION, place),
        plus(NOTHING, Load.BENDING, place));
  }

  /** The value that is coloured: the von Mises stress, or the size of the largest principal one. */
  double value(Sample sample, double cosTheta, double sinTheta) {
    Stress stress = sample.stress(cosTheta, sinTheta);
    return principal ? Math.abs(stress.principal()) : stress.vonMises();
  }

  private FieldValue plus(FieldValue sum, Load load, Place place) {
    double times = nominal.get(load);
    if (times == 0) {
      return sum;
    }
    FieldValue unit = field.at(load, place.element(), place.u(), place.v());
    return new FieldValue(
        sum.stress().plus(unit.stress(), times),
        sum.ur() + times * unit.ur(),
        sum.ut() + times * unit.ut(),
        sum.ux() + times * unit.ux());
  }
}
