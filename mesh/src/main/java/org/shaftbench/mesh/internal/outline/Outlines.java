package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TurnedVisitor;
import org.shaftbench.model.internal.notch.Undercut;

/**
 * Draws notches. A shoulder or undercut has its small end on the left and the top of its face at x
 * = 0; a groove is centred on x = 0; a profile keeps its own x.
 */
public final class Outlines implements TurnedVisitor<Outline> {
  /** A flat shorter than this share of its corner radius is left out. */
  private static final double NEGLIGIBLE = 1e-7;

  private Outlines() {}

  /** The notch's outline. Refuses a profile that cannot be drawn, at a place inside the notch. */
  public static Outline of(TurnedNotch notch) {
    return notch.accept(new Outlines());
  }

  @Override
  public Outline profile(Profile profile) {
    return ProfileOutline.of(profile);
  }

  @Override
  public Outline shoulder(Shoulder shoulder) {
    double face = shoulder.faceAngle();
    FlankBuilder flank =
        new FlankBuilder(new Point(0, shoulder.smallDiameter() / 2), shoulder.largeDiameter() / 2);
    Outline outline =
        new Outline(flank.fillet(shoulder.fillet(), face).finish(face), shoulder.bore());
    return outline.shifted(-outline.end().x());
  }

  @Override
  public Outline groove(Groove groove) {
    double root = groove.smallDiameter() / 2;
    double halfFlat = groove.flatBottomed() ? groove.width() / 2 - groove.radius() : 0;
    List<Curve> flank =
        new FlankBuilder(new Point(halfFlat, root), groove.largeDiameter() / 2)
            .arc(groove.radius(), 90)
            .finish(90);
    return trough(flank, flank, groove.radius(), groove.bore());
  }

  @Override
  public Outline undercut(Undercut undercut) {
    double root = undercut.nominalDiameter() / 2;
    double radius = undercut.radius();
    List<Curve> ramp =
        new FlankBuilder(
                new Point(undercut.width() - undercut.rampLength(), root),
                undercut.smallDiameter() / 2)
            .arc(radius, undercut.rampAngle())
            .finish(undercut.rampAngle());
    FlankBuilder face =
        new FlankBuilder(
            new Point(undercut.faceDepth() - radius, root), undercut.largeDiameter() / 2);
    // The corner of form F turns past the square, until it meets its ramp or the face itself.
    double toFace = Math.toDegrees(Math.acos(Math.max(-1, 1 - undercut.faceDepth() / radius)));
    face.arc(radius, 90 + Math.min(Undercut.FACE_RAMP, toFace));
    face.straight(
        90 + Undercut.FACE_RAMP, face.here().x() / Math.tan(Math.toRadians(Undercut.FACE_RAMP)));
    return trough(ramp, face.finish(90), radius, undercut.bore());
  }

  /** Two flanks, both drawn rising to the right, the first mirrored in x = 0, and the flat. */
  private static Outline trough(List<Curve> left, List<Curve> right, double radius, double bore) {
    Outline down = new Outline(left, bore).mirrored(0);
    List<Curve> curves = new ArrayList<>(down.curves());
    Point flatEnd = right.get(0).at(0);
    if (flatEnd.x() - down.end().x() > NEGLIGIBLE * radius) {
      curves.add(new Line(down.end(), flatEnd));
    }
    curves.addAll(right);
    return new Outline(curves, bore);
  }
}
