package org.shaftbench.viewer.internal.field;

import java.util.List;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.field.Revolver.Spot;

/**
 * Words for the values of a field.
 *
 * @param loaded whether they are stresses, as against multiples of the nominal stress
 */
record Readout(UnitSystem units, boolean loaded, boolean principal) {
  /** The unit of the legend. */
  String unit() {
    return loaded ? units.symbol(Dimension.STRESS) : "× nominal";
  }

  /** The size of that unit. */
  double unitSize() {
    return loaded ? units.toInternal(1, Dimension.STRESS) : 1;
  }

  String of(double value) {
    return (loaded ? Numbers.significant(value / unitSize(), 4) : Numbers.fixed(value, 3))
        + " "
        + unit();
  }

  /** What the probe says of a point. */
  List<String> probe(Spot spot) {
    Stress stress = spot.sample().stress(Math.cos(spot.theta()), Math.sin(spot.theta()));
    double largest = stress.principal();
    Point point = spot.sample().point();
    String sense = largest < 0 ? ", compression" : ", tension";
    return List.of(
        principal ? of(Math.abs(largest)) + sense : of(stress.vonMises()) + ", von Mises",
        "x " + length(point.x()) + "   Ø " + length(2 * point.r()),
        Math.round(Math.abs(Math.toDegrees(Math.IEEEremainder(spot.theta(), 2 * Math.PI))))
            + "° from the top");
  }

  private String length(double mm) {
    return units.format(Quantity.length(mm), 5);
  }
}
