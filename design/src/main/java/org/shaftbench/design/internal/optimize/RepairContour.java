package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * A cut as lines and arcs, from the small cylinder to the face or the large cylinder.
 *
 * @param curves tangent to each other; both ends are sharp outside corners
 */
public record RepairContour(Shoulder old, List<Curve> curves) {
  /** The slope to the face, in radians, of the ramp that leads back to it. */
  private static final double RAMP = Math.toRadians(30);

  /** A face is worth keeping if this share of it is left. */
  private static final double FACE_WORTH_KEEPING = 0.25;

  private static final double NEGLIGIBLE = 1e-9;

  /** The first point. */
  public Point start() {
    return curves.get(0).at(0);
  }

  /** The last point. */
  public Point end() {
    return curves.get(curves.size() - 1).at(1);
  }

  /** The diameter from which the old face is left; the large one if nothing is. */
  double faceFrom() {
    Curve last = curves.get(curves.size() - 1);
    boolean onOldFace =
        old.faceAngle() == Shoulder.SQUARE && last instanceof Line && tidy(last.at(0).x()) == 0;
    return 2 * (onOldFace ? last.at(0) : end()).r();
  }

  /** The notch that it leaves: each arc rounds the corner of its two tangents. */
  public Profile profile() {
    List<Profile.Corner> points = new ArrayList<>();
    points.add(new Profile.Corner(start().x(), old.smallDiameter(), 0));
    for (Curve curve : curves) {
      if (curve instanceof Arc arc) {
        Point along = arc.derivative(0);
        Point corner =
            arc.at(0).plus(along, arc.radius() * Math.tan(arc.sweep() / 2) / along.norm());
        points.add(new Profile.Corner(tidy(corner.x()), 2 * corner.r(), arc.radius()));
      }
    }
    boolean onFace = end().r() < old.largeDiameter() / 2 * (1 - NEGLIGIBLE);
    if (onFace) {
      points.add(new Profile.Corner(0, 2 * end().r(), 0));
    }
    points.add(new Profile.Corner(tidy(end().x()), old.largeDiameter(), 0));
    return new Profile(points, old.bore());
  }

  /**
   * The same cut, led back to a square face above the crack, if enough of the face is then left.
   */
  Optional<RepairContour> backToFace(RepairRoom room) {
    Curve last = curves.get(curves.size() - 1);
    if (old.faceAngle() != Shoulder.SQUARE || last instanceof Arc || tidy(end().x()) == 0) {
      return Optional.empty();
    }
    double radius = Math.max(room.depth(), room.minRadius());
    double rise = room.end().r() - last.at(0).r();
    List<Curve> back = new ArrayList<>(curves.subList(0, curves.size() - 1));
    Point here = last.at(0);
    if (rise > 0) {
      here = here.plus(new Point(0, 1), Math.max(rise, radius / 10));
      back.add(new Line(last.at(0), here));
    }
    // A shallow cut meets the face before its arc has turned to the ramp.
    double turn = Math.min(RAMP, Math.acos(Math.max(-1, 1 - here.x() / radius)));
    Arc arc = Arc.leaving(here, Math.PI / 2, radius, turn);
    back.add(arc);
    if (tidy(arc.at(1).x()) > 0) {
      back.add(new Line(arc.at(1), new Point(0, arc.at(1).r() + arc.at(1).x() / Math.tan(RAMP))));
    }
    RepairContour kept = new RepairContour(old, List.copyOf(back));
    double top = old.largeDiameter() / 2;
    return top - kept.end().r() > FACE_WORTH_KEEPING * (top - room.end().r())
        ? Optional.of(kept)
        : Optional.empty();
  }

  /** An x that is 0 but for rounding is 0. */
  private double tidy(double x) {
    return Math.abs(x) < NEGLIGIBLE * old.stepHeight() ? 0 : x;
  }
}
