package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.EllipticArc;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.FilletVisitor;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Draws the rising flank of a notch piece by piece, and cuts it off at a top radius. */
final class FlankBuilder {
  /** Pieces that turn less than this, in radians, or rise less than this share, are left out. */
  private static final double NEGLIGIBLE = 1e-7;

  private final List<Curve> curves = new ArrayList<>();
  private final double top;
  private final double slack;
  private Point here;
  private double heading;

  /** Starts along the axis from a point under the top radius. */
  FlankBuilder(Point start, double top) {
    this.here = start;
    this.top = top;
    this.slack = NEGLIGIBLE * (top - start.r());
  }

  /** Turns on a radius until the slope is the angle, in degrees. */
  FlankBuilder arc(double radius, double toDegrees) {
    double cosineAtTop = Math.cos(heading) - (top - here.r()) / radius;
    double to = Math.toRadians(toDegrees);
    if (Math.cos(to) < cosineAtTop) {
      to = Math.acos(cosineAtTop);
    }
    if (!arrived() && to - heading > NEGLIGIBLE) {
      add(Arc.leaving(here, heading, radius, to - heading));
      heading = to;
    }
    return this;
  }

  /** Follows a shoulder's fillet up to a face with this slope, in degrees. */
  FlankBuilder fillet(Fillet fillet, double face) {
    return fillet.accept(
        new FilletVisitor<>() {
          @Override
          public FlankBuilder singleArc(SingleArc arc) {
            return arcs(arc, face);
          }

          @Override
          public FlankBuilder twoArcs(TwoArcs arcs) {
            return arcs(arcs, face);
          }

          @Override
          public FlankBuilder arcChain(ArcChain chain) {
            return arcs(chain, face);
          }

          @Override
          public FlankBuilder ellipse(EllipticFillet ellipse) {
            return elliptic(ellipse, face);
          }
        });
  }

  private FlankBuilder arcs(ArcFillet arcs, double face) {
    for (int i = 0; i < arcs.radii().size(); i++) {
      arc(arcs.radii().get(i), arcs.endAngle(i, face));
    }
    return this;
  }

  private FlankBuilder elliptic(EllipticFillet fillet, double face) {
    double atTop = Math.acos(Math.max(-1, 1 - (top - here.r()) / fillet.radial()));
    double sweep = Math.min(fillet.endParameter(face), atTop);
    EllipticArc ellipse = new EllipticArc(here, fillet.axial(), fillet.radial(), sweep);
    add(ellipse);
    heading = new Point(1, 0).angleTo(ellipse.derivative(1));
    return this;
  }

  /** Goes straight at a slope, in degrees, until it has risen so far. */
  FlankBuilder straight(double degrees, double rise) {
    double to = Math.min(top, here.r() + rise);
    if (to - here.r() > slack) {
      heading = Math.toRadians(degrees);
      double run = degrees == 90 ? 0 : (to - here.r()) / Math.tan(heading);
      add(new Line(here, new Point(here.x() + run, to)));
    }
    return this;
  }

  /** Goes straight to the top at a slope, in degrees, and gives all the pieces. */
  List<Curve> finish(double degrees) {
    straight(degrees, Double.POSITIVE_INFINITY);
    return curves;
  }

  Point here() {
    return here;
  }

  private boolean arrived() {
    return top - here.r() <= slack;
  }

  private void add(Curve curve) {
    curves.add(curve);
    here = curve.at(1);
  }
}
