package org.shaftbench.fea.internal.physics;

import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;

/** The solution of one load in one space, and the stresses that follow from it. */
public final class Displacement {
  private final Space space;
  private final Harmonic harmonic;
  private final int width;
  private final Elasticity steel;
  private final double[] coefficients;
  private final double imbalance;

  Displacement(
      Space space, Harmonic harmonic, Elasticity steel, double[] coefficients, double imbalance) {
    this.space = space;
    this.harmonic = harmonic;
    this.width = harmonic.unknowns();
    this.steel = steel;
    this.coefficients = coefficients;
    this.imbalance = imbalance;
  }

  public Space space() {
    return space;
  }

  /** The force on the supports over the applied force: 0 in perfect equilibrium. */
  public double imbalance() {
    return imbalance;
  }

  public double coefficient(int function, int unknown) {
    return coefficients[function * width + unknown];
  }

  /** The stress on a free surface, from the displacement along it alone. */
  public SurfaceStress onSurface(SideTrace trace, double r, Point derivative) {
    double speed = derivative.norm();
    Point tangent = new Point(derivative.x() / speed, derivative.r() / speed);
    Unknown[] fields = new Unknown[width];
    for (int unknown = 0; unknown < fields.length; unknown++) {
      double value = 0;
      double slope = 0;
      for (int i = 0; i < trace.count(); i++) {
        value += trace.value(i) * coefficient(trace.function(i), unknown);
        slope += trace.slope(i) * coefficient(trace.function(i), unknown);
      }
      slope /= speed;
      fields[unknown] = new Unknown(value, slope * tangent.r(), slope * tangent.x(), value / r);
    }
    return steel.onSurface(harmonic.strain(fields), tangent);
  }

  public FieldValue at(int element, double u, double v) {
    Nodes nodes = space.nodes();
    int order = space.order(element);
    Shapes shapes = new Shapes(order, u, v);
    Mapping map = nodes.mesh().mapping(element, u, v);
    Unknown[] fields = new Unknown[width];
    for (int unknown = 0; unknown < fields.length; unknown++) {
      double value = 0;
      double byU = 0;
      double byV = 0;
      for (int group = 0; group < Nodes.PER_ELEMENT; group++) {
        int node = nodes.of(element, group);
        for (int m = 0; m < space.size(node); m++) {
          double amount =
              nodes.sign(element, group, m) * coefficient(space.first(node) + m, unknown);
          int shape = Shapes.first(order, group) + m;
          value += amount * shapes.value[shape];
          byU += amount * shapes.byU[shape];
          byV += amount * shapes.byV[shape];
        }
      }
      fields[unknown] = Unknown.of(map, value, byU, byV);
    }
    return harmonic.value(steel.stress(harmonic.strain(fields)), fields);
  }
}
