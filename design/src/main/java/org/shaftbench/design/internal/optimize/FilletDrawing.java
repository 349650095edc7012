package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.EllipticArc;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * A fillet's figures for the drawing. Points are measured from the sharp corner that the cylinder
 * and the face would make: x along the axis, negative on the small cylinder, and r above it.
 */
public record FilletDrawing(List<Piece> pieces) {
  /**
   * An arc, or the one piece of an ellipse.
   *
   * @param axialRadius an arc's radius, or an ellipse's semi-axis along the shaft
   * @param radialRadius the same for an arc; an ellipse's other semi-axis
   * @param start the tangent point nearer the cylinder
   * @param endSlope to the axis at the other tangent point, in degrees
   */
  public record Piece(
      double axialRadius,
      double radialRadius,
      Point centre,
      Point start,
      Point end,
      double endSlope) {}

  /** The pieces of a shoulder's fillet, as far as its step lets them reach. */
  public static FilletDrawing of(Shoulder shoulder) {
    List<Curve> curves = Outlines.of(shoulder).curves();
    Point corner = corner(shoulder);
    List<Piece> pieces = new ArrayList<>();
    for (Curve curve : curves) {
      Point start = curve.at(0).minus(corner);
      Point end = curve.at(1).minus(corner);
      double slope = Math.toDegrees(new Point(1, 0).angleTo(curve.derivative(1)));
      if (curve instanceof Arc arc) {
        Point centre = arc.centre().minus(corner);
        pieces.add(new Piece(arc.radius(), arc.radius(), centre, start, end, slope));
      } else if (curve instanceof EllipticArc ellipse) {
        Point centre = new Point(start.x(), ellipse.radial());
        pieces.add(new Piece(ellipse.axial(), ellipse.radial(), centre, start, end, slope));
      }
    }
    return new FilletDrawing(List.copyOf(pieces));
  }

  /** Where the drawing's origin lies in the shoulder's outline, whose face ends at x = 0. */
  public static Point corner(Shoulder shoulder) {
    double run = shoulder.stepHeight() * Math.tan(Math.toRadians(90 - shoulder.faceAngle()));
    return new Point(-run, shoulder.smallDiameter() / 2);
  }

  /** How far the fillet reaches along the axis. */
  public double length() {
    return pieces.get(pieces.size() - 1).end().x() - pieces.get(0).start().x();
  }

  /** How far it reaches above the small cylinder. */
  public double height() {
    return pieces.get(pieces.size() - 1).end().r();
  }
}
