package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;

/** Draws the step between a segment and the next. */
final class StepCuts {
  /** Diameters that differ by less than this share are equal; so are slopes, in radians. */
  private static final double SAME = 1e-9;

  private final Segment left;
  private final Segment right;
  private final Layout layout;
  private final int index;
  private final double at;

  /** Whether the smaller segment is the right one. Steps are drawn upwards, then mirrored. */
  private final boolean down;

  private final boolean level;

  StepCuts(Layout layout, int index) {
    this.layout = layout;
    this.index = index;
    left = layout.segments().get(index);
    right = layout.segments().get(index + 1);
    at = layout.end(index);
    level = Math.abs(left.endDiameter() - right.diameter()) <= SAME * right.diameter();
    down = level ? -left.taper() > right.taper() : right.diameter() < left.endDiameter();
  }

  /** The notch there, if there is one. Refuses a sharp inside corner. */
  Optional<PlacedOutline> draw(Notes notes) {
    Transition shape = left.transition();
    try {
      if (shape == null) {
        if (hasCorner()) {
          throw sharp();
        }
        return Optional.empty();
      }
      return shape.accept(
          new Transition.Visitor<>() {
            @Override
            public Optional<PlacedOutline> filleted(Transition.Filleted step) {
              return inCorner(() -> fillet(step), notes);
            }

            @Override
            public Optional<PlacedOutline> relieved(Undercut undercut) {
              return inCorner(() -> undercut(undercut), notes);
            }

            @Override
            public Optional<PlacedOutline> profiled(Profile profile) {
              return shape instanceof Transition.Profiled drawn && drawn.upwards()
                  ? Optional.of(placed(profile))
                  : profile(profile, notes);
            }
          });
    } catch (BadInput fault) {
      throw fault.under(place());
    }
  }

  private boolean hasCorner() {
    return !level || right.taper() - left.taper() > SAME;
  }

  private Optional<PlacedOutline> inCorner(Supplier<PlacedOutline> drawn, Notes notes) {
    if (hasCorner()) {
      return Optional.of(drawn.get());
    }
    notes.warn(
        "unused-fillet",
        "shaft.segments[{}] ends at x = {} without an inside corner; its fillet is not used.",
        index,
        Quantity.length(at));
    return Optional.empty();
  }

  private BadInput sharp() {
    Message corner =
        level
            ? Message.of("the foot of the cone")
            : Message.of(
                "the step from {} to {}",
                Quantity.length(left.endDiameter()),
                Quantity.length(right.diameter()));
    return new BadInput(
        "fillet",
        "is missing, so {} at x = {} is a sharp inside corner, which has no finite Kt. Give this"
            + " segment the radius that the tool leaves at its right end: \"fillet\": {\"radius\":"
            + " ...}.",
        corner,
        Quantity.length(at));
  }

  private PlacedOutline fillet(Transition.Filleted shape) {
    if (!level && smallTaper() == 0) {
      return placed(
          new Shoulder(small(), large(), shape.fillet(), shape.faceAngle(), smallSide().bore()));
    }
    if (level && shape.fillet() instanceof SingleArc arc) {
      return coneFoot(arc);
    }
    if (!level && shape.fillet() instanceof ArcFillet arcs) {
      return stepOnCone(arcs, shape.faceAngle());
    }
    throw new BadInput(
        "fillet",
        level
            ? "lies at the foot of a cone, where only a single radius can be drawn. Give one"
                + " \"radius\", or draw the cone as a shoulder with a \"faceAngle\"."
            : "is an ellipse, which cannot be drawn on a cone. Give arcs, or put a short cylinder"
                + " between cone and step.");
  }

  /** An arc tangent to both surfaces, where they meet at one diameter. */
  private PlacedOutline coneFoot(SingleArc arc) {
    double from = smallTaper();
    double turn = right.taper() - left.taper();
    double tangent = arc.radius() * Math.tan(turn / 2);
    Point start = new Point(0, small() / 2).plus(Point.heading(from), -tangent);
    Curve curve = Arc.leaving(start, from, arc.radius(), turn);
    double top =
        Math.max(
            layout.diameter(down ? index : index + 1, down ? 0 : layout.length()),
            2 * curve.at(1).r());
    return onCone(List.of(curve), arc, top, Math.toDegrees(from + turn));
  }

  private PlacedOutline stepOnCone(ArcFillet arcs, double faceAngle) {
    ConeStep step = new ConeStep(small(), large(), smallTaper(), Math.toRadians(faceAngle));
    return onCone(step.curves(arcs), arcs, large(), faceAngle);
  }

  private PlacedOutline onCone(List<Curve> curves, ArcFillet arcs, double top, double faceAngle) {
    double dip = smallTaper() < 0 ? arcs.radii().get(0) * (1 - Math.cos(smallTaper())) : 0;
    double root = 2 * (curves.get(0).at(0).r() - dip);
    double bore = level ? Math.max(left.bore(), right.bore()) : smallSide().bore();
    if (root <= bore || root >= top) {
      throw new BadInput("fillet", "does not fit on the cone. Give a smaller radius.");
    }
    return placed(new Shoulder(root, top, arcs, faceAngle, bore), curves, false);
  }

  private PlacedOutline placed(TurnedNotch notch) {
    return placed(notch, Outlines.of(notch).curves(), true);
  }

  private PlacedOutline placed(TurnedNotch notch, List<Curve> upwards, boolean exact) {
    Outline outline = new Outline(upwards, notch.bore());
    List<Curve> curves = (down ? outline.mirrored(0) : outline).shifted(at).curves();
    return fitted(
        new PlacedOutline(place(), at, notch, curves, at, down, exact, left.treatment()),
        left.transition() instanceof Transition.Relieved ? "undercut" : "fillet");
  }

  /** A profile's curves, without the cylinders at its ends. */
  static List<Curve> trimmed(Profile profile) {
    List<Curve> curves;
    try {
      curves = new ArrayList<>(Outlines.of(profile).curves());
    } catch (BadInput fault) {
      throw fault.under("profile");
    }
    while (!curves.isEmpty() && PlacedOutline.cylindrical(curves.get(0))) {
      curves.remove(0);
    }
    while (!curves.isEmpty() && PlacedOutline.cylindrical(curves.get(curves.size() - 1))) {
      curves.remove(curves.size() - 1);
    }
    if (curves.isEmpty()) {
      throw new BadInput("profile", "is a plain cylinder. Draw the step in it, or remove it.");
    }
    return curves;
  }

  /** Whether a profile's x counts from its step, or else from the shaft's left end. */
  static boolean isFromStep(Profile profile, List<Curve> curves, double at) {
    double[] xs = PlacedOutline.points(curves).mapToDouble(Point::x).sorted().toArray();
    DoubleUnaryOperator distance = x -> Math.max(0, Math.max(xs[0] - x, x - xs[xs.length - 1]));
    return profile.points().get(0).x() < 0
        || distance.applyAsDouble(0) <= distance.applyAsDouble(at);
  }

  private Optional<PlacedOutline> profile(Profile profile, Notes notes) {
    List<Curve> curves = trimmed(profile);
    boolean fromStep = isFromStep(profile, curves, at);
    notes.assume(
        "shaft." + place() + ".profile.x", fromStep ? "from the step" : "from the left end");
    double origin = fromStep ? at : 0;
    List<Curve> moved = new Outline(curves, 0).shifted(origin).curves();
    PlacedOutline cut =
        new PlacedOutline(place(), at, profile, moved, origin, false, true, left.treatment());
    requireMeets(cut.start(), index, "starts");
    requireMeets(cut.end(), index + 1, "ends");
    return Optional.of(fitted(cut, "profile"));
  }

  private void requireMeets(Point point, int segment, String verb) {
    double diameter = layout.diameter(segment, point.x());
    if (Math.abs(2 * point.r() - diameter) > SAME * diameter) {
      throw new BadInput(
          "profile",
          "{} at a diameter of {}, but segments[{}] has {} there. Draw it from left to right, from"
              + " this segment's diameter to the next one's.",
          verb,
          Quantity.length(2 * point.r()),
          segment,
          Quantity.length(diameter));
    }
  }

  private PlacedOutline fitted(PlacedOutline cut, String key) {
    if (cut.from() < layout.surfaceStart(index) - layout.slack()
        || cut.to() > layout.surfaceEnd(index + 1) + layout.slack()) {
      throw new BadInput(
          key,
          "reaches from x = {} to {}, but the two segments run only from {} to {}. Make it smaller,"
              + " or the segment longer.",
          Quantity.length(cut.from()),
          Quantity.length(cut.to()),
          Quantity.length(layout.surfaceStart(index)),
          Quantity.length(layout.surfaceEnd(index + 1)));
    }
    return cut;
  }

  private PlacedOutline undercut(Undercut undercut) {
    if (smallTaper() != 0) {
      throw new BadInput(
          "undercut",
          "lies on a cone. Give a fillet, or put a short cylinder between cone and step.");
    }
    return placed(undercut);
  }

  private Segment smallSide() {
    return down ? right : left;
  }

  /** The smaller segment's slope, on the way to the step. */
  private double smallTaper() {
    return down ? -right.taper() : left.taper();
  }

  private double small() {
    return Math.min(left.endDiameter(), right.diameter());
  }

  private double large() {
    return Math.max(left.endDiameter(), right.diameter());
  }

  private String place() {
    return "segments[" + index + "]";
  }
}
