package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Condensation;
import org.shaftbench.fea.internal.physics.FourierHarmonic;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Seating;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;

/** The ports of one body in one harmonic, as forces on its unknowns. */
final class Tractions {
  /** Exact for a shape function times a port's polynomial and r. */
  private static final double[][] GAUSS = Jacobi.LEGENDRE.gaussRule(8);

  final List<Condensation.Share> shares = new ArrayList<>();

  /** The work of each port on the two rigid motions that harmonics 0 and 1 each have. */
  final double[][] rigidWork;

  private final Space space;
  private final FourierHarmonic harmonic;

  /** The x about which the body tilts. */
  private final double pivot;

  Tractions(TurnedBody body, Space space, Ports ports, FourierHarmonic harmonic) {
    this.space = space;
    this.harmonic = harmonic;
    rigidWork = new double[2][ports.count()];
    pivot = body.mesh.vertices().get(0).x();
    Map<String, Integer> contacts = new HashMap<>();
    for (int i = 0; i < ports.sides.size(); i++) {
      contacts.put(Seating.name(i), i);
    }
    for (BoundarySide side : body.mesh.boundary()) {
      Span span = side.span();
      Integer contact = contacts.get(span.boundary());
      if (contact != null) {
        touch(side, ports, contact, body.number == TurnedBody.SHAFT);
      } else if (span.role() == Role.END) {
        load(side, ports.load(span.index() == 0 ? 0 : 1));
      } else if (body.number != TurnedBody.SHAFT && span.boundary().equals(Seating.RIM)) {
        load(side, ports.load(Ports.ENDS + body.number));
      }
    }
  }

  private void touch(BoundarySide side, Ports ports, int contact, boolean onShaft) {
    Point inward = ports.sides.get(contact).inward();
    Point along = ports.sides.get(contact).direction();
    double stretch = ports.sides.get(contact).line().length() / side.span().curve().length();
    for (int i = 0; i < ports.perSide; i++) {
      int point = contact * ports.perSide + i;
      double size = (onShaft ? 1 : -1) * stretch / ports.area(point);
      DoubleUnaryOperator shape = t -> size * ports.shape(point, onShaft ? t : 1 - t);
      add(side, ports.contact(Ports.NORMAL, point), shape, inward.r(), 0, inward.x());
      add(side, ports.contact(Ports.ALONG, point), shape, along.r(), 0, along.x());
      add(side, ports.contact(Ports.HOOP, point), shape, 0, 1, 0);
    }
  }

  /** A force of 1 spread evenly over a surface, and a moment of 1 in proportion to the radius. */
  private void load(BoundarySide side, int port) {
    Curve curve = side.span().curve();
    double a = curve.at(0).r();
    double b = curve.at(1).r();
    double area = Math.PI * (a + b) * curve.length();
    double polar = area * (a * a + b * b) / 2;
    if (harmonic.n() == 0) {
      add(side, port, t -> 1 / area, 0, 0, 1);
      add(side, port + 1, t -> curve.at(t).r() / polar, 0, 1, 0);
    } else if (harmonic.n() == 1) {
      add(side, port, t -> 1 / area, 1, -1, 0);
      add(side, port + 1, t -> 2 * curve.at(t).r() / polar, 0, 0, 1);
    }
  }

  /** Adds a traction of a fixed direction, whose size is a function of the curve's parameter. */
  private void add(
      BoundarySide side,
      int port,
      DoubleUnaryOperator size,
      double radial,
      double hoop,
      double axial) {
    Span span = side.span();
    SideTrace trace = new SideTrace(space, side);
    double[] sums = new double[trace.count()];
    for (int q = 0; q < GAUSS[0].length; q++) {
      Point at = span.at(GAUSS[0][q]);
      double force =
          size.applyAsDouble(span.parameter(GAUSS[0][q])) * at.r() * span.length() * GAUSS[1][q];
      trace.moveTo(GAUSS[0][q]);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += force * trace.value(i);
      }
      boolean even = harmonic.n() == 0;
      rigidWork[0][port] += force * (even ? axial : radial - hoop);
      rigidWork[1][port] +=
          force * (even ? hoop * at.r() : (radial - hoop) * (at.x() - pivot) - axial * at.r());
    }
    double[] fields = harmonic.onFields(radial, hoop, axial);
    for (int field = 0; field < fields.length; field++) {
      for (int i = 0; i < sums.length && fields[field] != 0; i++) {
        shares.add(
            new Condensation.Share(
                port, FourierHarmonic.FIELDS * trace.function(i) + field, fields[field] * sums[i]));
      }
    }
  }
}
