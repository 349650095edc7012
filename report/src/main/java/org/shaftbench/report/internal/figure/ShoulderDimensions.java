package org.shaftbench.report.internal.figure;

import static org.shaftbench.report.internal.figure.Drafting.DERIVED;

import java.util.List;
import java.util.function.IntFunction;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.FilletVisitor;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** The dimensions of a shoulder's fillet and face. */
final class ShoulderDimensions implements FilletVisitor<Runnable> {
  /** A chain of more arcs shows only the chosen angle. */
  private static final int LABELLED_JOINS = 4;

  private final NotchDetail detail;
  private final Drafting drafting;
  private final Shoulder shoulder;
  private final List<Curve> curves;

  private ShoulderDimensions(NotchDetail detail, Shoulder shoulder, List<Curve> curves) {
    this.detail = detail;
    this.drafting = detail.drafting();
    this.shoulder = shoulder;
    this.curves = curves;
  }

  static void draw(NotchDetail detail, Shoulder shoulder, List<Curve> curves) {
    List<Curve> fillet = curves.stream().filter(curve -> !(curve instanceof Line)).toList();
    if (!fillet.isEmpty()) {
      shoulder.fillet().accept(new ShoulderDimensions(detail, shoulder, fillet)).run();
    }
    Curve last = curves.get(curves.size() - 1);
    if (shoulder.faceAngle() != Shoulder.SQUARE || detail.drafting().isChosen("faceAngle")) {
      String label = "face " + NotchDetail.degrees(shoulder.faceAngle());
      double t = detail.shows(last.at(1)) ? 0.6 : 0;
      detail.point("faceAngle", label, last, last instanceof Line ? t : 1, 1);
    }
  }

  @Override
  public Runnable singleArc(SingleArc arc) {
    return () -> arcs(arc, DERIVED, DERIVED, false, index -> "fillet.radius");
  }

  @Override
  public Runnable twoArcs(TwoArcs two) {
    String length = two.measure() == TwoArcs.Measure.LENGTH ? "fillet.length" : DERIVED;
    String height = two.measure() == TwoArcs.Measure.HEIGHT ? "fillet.height" : DERIVED;
    return () -> arcs(two, length, height, false, index -> "fillet.radii[" + index + "]");
  }

  @Override
  public Runnable arcChain(ArcChain chain) {
    return () -> arcs(chain, DERIVED, DERIVED, true, index -> "fillet.radii[" + index + "]");
  }

  @Override
  public Runnable ellipse(EllipticFillet ellipse) {
    boolean square = shoulder.faceAngle() == Shoulder.SQUARE;
    String axes = drafting.number(ellipse.axial()) + " × " + drafting.number(ellipse.radial());
    return () -> {
      extents(
          square ? "fillet.ellipse.axial" : DERIVED, square ? "fillet.ellipse.radial" : DERIVED);
      detail.point("fillet.ellipse", "ellipse " + axes, curves.get(0), 0.4, 1);
    };
  }

  /** The keys of the length and the height hold only where the step does not cut the fillet off. */
  private void extents(String length, String height) {
    boolean whole =
        shoulder.fillet().height(shoulder.faceAngle()) <= shoulder.stepHeight() * (1 + 1e-9);
    Point start = curves.get(0).at(0);
    Point end = curves.get(curves.size() - 1).at(1);
    detail.length(whole ? length : DERIVED, "length", start, end);
    detail.height(whole ? height : DERIVED, whole ? "height" : "step", start, end);
    detail.join(start);
    curves.forEach(curve -> detail.join(curve.at(1)));
  }

  /** The outline leaves out arcs that do not turn, so each is found again by its radius. */
  private void arcs(
      ArcFillet fillet, String length, String height, boolean angles, IntFunction<String> keys) {
    extents(length, height);
    List<Double> radii = fillet.radii();
    for (boolean chosen : new boolean[] {true, false}) {
      int index = 0;
      for (Curve curve : curves) {
        double radius = ((Arc) curve).radius();
        index += radii.subList(index, radii.size()).indexOf(radius);
        String key = keys.apply(index);
        if (drafting.isChosen(key) == chosen) {
          detail.point(key, "R" + drafting.number(radius), curve, 0.5, 1);
        }
        String join = "fillet.joinAngles[" + index + "]";
        boolean shown = radii.size() <= LABELLED_JOINS || drafting.isChosen(join);
        if (!chosen && shown && angles && curve != curves.get(curves.size() - 1)) {
          double angle = fillet.endAngle(index, shoulder.faceAngle());
          detail.point(join, NotchDetail.degrees(angle), curve, 1, -1);
        }
        index++;
      }
    }
  }
}
