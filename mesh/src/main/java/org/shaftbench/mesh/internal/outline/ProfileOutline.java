package org.shaftbench.mesh.internal.outline;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Rounding;

/** Draws a profile, and refuses one that no lathe could cut or that has no finite Kt. */
final class ProfileOutline {
  /** A turn under this, in radians, is no corner; an edge under this share is used up. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int CHORDS_PER_CURVE = 32;

  private final List<Curve> curves = new ArrayList<>();

  /** For each curve, the point that it rounds or that it leads to. */
  private final List<Integer> owners = new ArrayList<>();

  private ProfileOutline() {}

  static Outline of(Profile profile) {
    List<Rounding> corners = profile.roundings();
    ProfileOutline drawing = new ProfileOutline();
    for (int i = 0; i < corners.size(); i++) {
      if (i > 0) {
        drawing.edge(corners.get(i - 1), corners.get(i), i);
      }
      drawing.corner(corners.get(i), i);
    }
    Outline outline = new Outline(drawing.curves, profile.bore());
    drawing.refuseCrossing(outline);
    for (int i = 0; i < corners.size(); i++) {
      if (corners.get(i).turn() > NEGLIGIBLE && corners.get(i).corner().radius() == 0) {
        throw new BadInput(
            place(i) + ".radius",
            "is 0 or missing at a sharp inside corner, which has no finite Kt. Give the radius"
                + " that the tool leaves.");
      }
    }
    return outline;
  }

  private void edge(Rounding from, Rounding to, int index) {
    double edge = point(from).distance(point(to));
    double taken = from.tangentLength() + to.tangentLength();
    if (taken > edge * (1 + NEGLIGIBLE)) {
      int larger = to.tangentLength() >= from.tangentLength() ? index : index - 1;
      throw new BadInput(
          place(larger) + ".radius",
          "overruns its edge: the radii at points {} and {} take {} of an edge {} long. Give a"
              + " smaller radius, or move the points apart.",
          index - 1,
          index,
          length(taken),
          length(edge));
    }
    if (taken < edge * (1 - NEGLIGIBLE)) {
      Point along = point(to).minus(point(from));
      curves.add(
          new Line(
              point(from).plus(along, from.tangentLength() / edge),
              point(to).plus(along, -to.tangentLength() / edge)));
      owners.add(index);
    }
  }

  private void corner(Rounding corner, int index) {
    if (Math.abs(corner.turn()) > Math.PI - NEGLIGIBLE) {
      throw new BadInput(
          place(index),
          "turns the outline straight back on itself. List the points from left to right, along"
              + " the surface.");
    }
    if (corner.corner().radius() > 0 && Math.abs(corner.turn()) > NEGLIGIBLE) {
      Point start = point(corner).plus(Point.heading(corner.heading()), -corner.tangentLength());
      curves.add(Arc.leaving(start, corner.heading(), corner.corner().radius(), corner.turn()));
      owners.add(index);
    }
  }

  /** The plain cylinders count too, as parts of the first point and of the last curve. */
  private void refuseCrossing(Outline outline) {
    double reach = curves.stream().mapToDouble(Curve::length).sum();
    List<Point> points = new ArrayList<>(List.of(outline.start().plus(new Point(-1, 0), reach)));
    List<Integer> ownerOfEdge = new ArrayList<>(List.of(0));
    for (int c = 0; c < curves.size(); c++) {
      int chords = curves.get(c) instanceof Line ? 1 : CHORDS_PER_CURVE;
      for (int i = 0; i < chords; i++) {
        points.add(curves.get(c).at((double) i / chords));
        ownerOfEdge.add(owners.get(c));
      }
    }
    points.addAll(List.of(outline.end(), outline.end().plus(new Point(1, 0), reach)));
    ownerOfEdge.add(owners.get(owners.size() - 1));
    List<int[]> crossings = Crossings.ofPolyline(points);
    if (!crossings.isEmpty()) {
      int[] pair = crossings.get(0);
      throw new BadInput(
          place(ownerOfEdge.get(pair[1])),
          "the outline crosses itself: the part before this point meets the part at point {}."
              + " List the points in order along the surface.",
          ownerOfEdge.get(pair[0]));
    }
  }

  private static Point point(Rounding corner) {
    return new Point(corner.corner().x(), corner.corner().diameter() / 2);
  }

  private static String place(int index) {
    return "points[" + index + "]";
  }
}
