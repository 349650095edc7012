package org.shaftbench.fea.internal.physics;

import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;

/** The shape functions at one point, from which any solution in their space is read there. */
public final class Probe {
  private final int[] functions;
  private final double[] byR;
  private final double[] byX;
  private final double[] overR;

  private Probe(int count) {
    functions = new int[count];
    byR = new double[count];
    byX = new double[count];
    overR = new double[count];
  }

  /** At a place in an element. */
  public static Probe inside(Space space, Mesh.Place place) {
    Nodes nodes = space.nodes();
    int element = place.element();
    int order = space.order(element);
    Shapes shapes = new Shapes(order, place.u(), place.v());
    Mesh.Mapping map = nodes.mesh().mapping(element, place.u(), place.v());
    Probe probe = new Probe(Shapes.count(order));
    for (int group = 0; group < Nodes.PER_ELEMENT; group++) {
      int node = nodes.of(element, group);
      for (int m = 0; m < space.size(node); m++) {
        int i = Shapes.first(order, group) + m;
        double sign = nodes.sign(element, group, m);
        Unknown shape =
            Unknown.of(map, sign * shapes.value[i], sign * shapes.byU[i], sign * shapes.byV[i]);
        probe.functions[i] = space.first(node) + m;
        probe.byR[i] = shape.byR();
        probe.byX[i] = shape.byX();
        probe.overR[i] = shape.overR();
      }
    }
    return probe;
  }

  /** At a share of a side off the axis. It knows only the strains within the surface. */
  public static Probe onSurface(Space space, BoundarySide side, double share) {
    SideTrace trace = new SideTrace(space, side);
    trace.moveTo(share);
    Point along = side.span().derivative(share);
    double r = side.span().at(share).r();
    Probe probe = new Probe(trace.count());
    for (int i = 0; i < trace.count(); i++) {
      probe.functions[i] = trace.function(i);
      probe.byR[i] = trace.slope(i) * along.r() / along.dot(along);
      probe.byX[i] = trace.slope(i) * along.x() / along.dot(along);
      probe.overR[i] = trace.value(i) / r;
    }
    return probe;
  }

  /** One of the three fields of a solution, without its value. */
  Unknown read(double[] solution, int field) {
    double r = 0;
    double x = 0;
    double n = 0;
    for (int i = 0; i < functions.length; i++) {
      double coefficient = solution[FourierHarmonic.FIELDS * functions[i] + field];
      r += byR[i] * coefficient;
      x += byX[i] * coefficient;
      n += overR[i] * coefficient;
    }
    return new Unknown(0, r, x, n);
  }
}
