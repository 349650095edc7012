package org.shaftbench.report.internal.figure;

import static org.shaftbench.report.internal.figure.Drafting.DERIVED;

import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** The dimensions of a shoulder's fillet and face. */
final class ShoulderDimensions {
  private ShoulderDimensions() {}

  static void draw(NotchDetail detail, Shoulder shoulder, List<Curve> curves) {
    List<Curve> fillet = curves.stream().filter(curve -> !(curve instanceof Line)).toList();
    Drafting drafting = detail.drafting();
    if (!fillet.isEmpty()) {
      extents(detail, shoulder, fillet);
      if (shoulder.fillet() instanceof EllipticFillet ellipse) {
        String axes = drafting.number(ellipse.axial()) + " × " + drafting.number(ellipse.radial());
        detail.point("fillet.ellipse", "ellipse " + axes, fillet.get(0), 0.4, 1);
      } else {
        arcs(detail, (ArcFillet) shoulder.fillet(), shoulder.faceAngle(), fillet);
      }
    }
    Curve last = curves.get(curves.size() - 1);
    if (shoulder.faceAngle() != Shoulder.SQUARE || drafting.isChosen("faceAngle")) {
      String label = "face " + NotchDetail.degrees(shoulder.faceAngle());
      double t = detail.shows(last.at(1)) ? 0.6 : 0;
      detail.point("faceAngle", label, last, last instanceof Line ? t : 1, 1);
    }
  }

  private static void extents(NotchDetail detail, Shoulder shoulder, List<Curve> curves) {
    Fillet fillet = shoulder.fillet();
    String length = DERIVED;
    String height = DERIVED;
    boolean whole = fillet.height(shoulder.faceAngle()) <= shoulder.stepHeight() * (1 + 1e-9);
    if (whole && fillet instanceof TwoArcs two) {
      length = two.measure() == TwoArcs.Measure.LENGTH ? "fillet.length" : DERIVED;
      height = two.measure() == TwoArcs.Measure.HEIGHT ? "fillet.height" : DERIVED;
    } else if (whole
        && fillet instanceof EllipticFillet
        && shoulder.faceAngle() == Shoulder.SQUARE) {
      length = "fillet.ellipse.axial";
      height = "fillet.ellipse.radial";
    }
    Point start = curves.get(0).at(0);
    Point end = curves.get(curves.size() - 1).at(1);
    detail.length(length, "length", start, end);
    detail.height(height, whole ? "height" : "step", start, end);
    detail.join(start);
    curves.forEach(curve -> detail.join(curve.at(1)));
  }

  /** The outline leaves out arcs that do not turn, so each is found again by its radius. */
  private static void arcs(NotchDetail detail, ArcFillet fillet, double face, List<Curve> curves) {
    List<Double> radii = fillet.radii();
    for (boolean chosen : new boolean[] {true, false}) {
      int index = 0;
      for (Curve curve : curves) {
        double radius = ((Arc) curve).radius();
        index += radii.subList(index, radii.size()).indexOf(radius);
        String key = fillet instanceof SingleArc ? "fillet.radius" : "fillet.radii[" + index + "]";
        if (detail.drafting().isChosen(key) == chosen) {
          detail.point(key, "R" + detail.drafting().number(radius), curve, 0.5, 1);
        }
        String join = "fillet.joinAngles[" + index + "]";
        boolean shown = radii.size() <= 4 || detail.drafting().isChosen(join);
        if (!chosen
            && shown
            && fillet instanceof ArcChain
            && curve != curves.get(curves.size() - 1)) {
          detail.point(join, NotchDetail.degrees(fillet.endAngle(index, face)), curve, 1, -1);
        }
        index++;
      }
    }
  }
}
