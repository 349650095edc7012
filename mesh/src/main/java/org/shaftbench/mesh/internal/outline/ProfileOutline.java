package org.shaftbench.mesh.internal.outline;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Rounding;

/** Draws a profile, and refuses one that no lathe could cut or that has no finite Kt. */
final class ProfileOutline {
  /** A turn under this, in radians, is no corner; an edge under this share is used up. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int CHORDS_PER_CURVE = 32;

  private final String key;
  private final List<Rounding> corners;

  /** From left to right, in the bore too. */
  private final List<Curve> curves = new ArrayList<>();

  /** For each curve, the point that it rounds or that it leads to. */
  private final List<Integer> owners = new ArrayList<>();

  private ProfileOutline(String key, List<Rounding> corners) {
    this.key = key;
    this.corners = corners;
    for (int i = 0; i < corners.size(); i++) {
      if (i > 0) {
        edge(corners.get(i - 1), corners.get(i), i);
      }
      corner(corners.get(i), i);
    }
  }

  static Outline of(Profile profile) {
    Flange flange = profile.flange();
    ProfileOutline outer = new ProfileOutline("points", profile.roundings());
    double face = flange == null ? Double.POSITIVE_INFINITY : outer.last().x();
    outer.refuseCrossing();
    outer.refuseSharp(1, face);
    List<Curve> inner = new ArrayList<>();
    if (!profile.borePoints().isEmpty()) {
      ProfileOutline bore = new ProfileOutline("borePoints", profile.boreRoundings());
      bore.refuseCrossing();
      bore.refusePointOnAxis();
      bore.refuseSharp(-1, face);
      bore.refuseBeyond(face);
      bore.refuseBreakThrough(outer);
      bore.curves.forEach(curve -> inner.add(reversed(curve)));
      Collections.reverse(inner);
    }
    Outline outline =
        new Outline(
            outer.curves,
            profile.bore(),
            inner,
            flange == null ? null : new Outline.FlangeEnd(flange, false));
    if (flange != null) {
      outer.refuseBeyond(face);
      flange.requireOn(2 * outline.innerEnd().r(), 2 * outline.end().r());
    }
    return outline;
  }

  /** Inside corners turn in this sense. A last point on a flange's face is no corner of its own. */
  private void refuseSharp(int sense, double face) {
    for (int i = 0; i < corners.size() - (last().x() == face ? 1 : 0); i++) {
      if (sense * corners.get(i).turn() > NEGLIGIBLE && corners.get(i).corner().radius() == 0) {
        throw new BadInput(
            place(i) + ".radius",
            "is 0 or missing at a sharp inside corner, which has no finite Kt. Give the radius"
                + " that the tool leaves.");
      }
    }
  }

  /** Only a square bottom meets the axis with a finite stress. */
  private void refusePointOnAxis() {
    for (int i = 0; i < corners.size(); i++) {
      Rounding corner = corners.get(i);
      boolean square =
          Math.abs(corner.turn() - Math.PI / 2) < NEGLIGIBLE && corner.corner().radius() == 0;
      if (corner.corner().diameter() == 0 && Math.abs(corner.turn()) > NEGLIGIBLE && !square) {
        throw new BadInput(
            place(i),
            "ends the hole in a point, which has no finite Kt. Leave the axis square to it and without a radius, and round the next corner; a drill's point is a small flat.");
      }
    }
  }

  /** Nothing but the last point may reach a flange's face. */
  private void refuseBeyond(double face) {
    for (int i = 0; i < corners.size(); i++) {
      Profile.Corner corner = corners.get(i).corner();
      boolean last = i == corners.size() - 1;
      double reach = corner.x() + (last ? corners.get(i).tangentLength() : 0);
      if (last ? reach > face : reach >= face) {
        throw new BadInput(
            place(i),
            "reaches the flange's face at x = {}. Only the last point may lie on it, without a radius; the face itself is not listed.",
            length(face));
      }
    }
  }

  private void refuseBreakThrough(ProfileOutline outer) {
    double reach = chainLength() + outer.chainLength() + outer.last().distance(last());
    List<Integer> owners = new ArrayList<>();
    List<Point> points = polyline(reach, owners);
    int edges = owners.size();
    List<Point> outside = outer.polyline(reach, new ArrayList<>());
    // One polyline holds both; the edge that links them is no part of either.
    points.addAll(outside);
    int fault =
        Crossings.ofPolyline(points).stream()
            .filter(pair -> pair[0] < edges && pair[1] > edges)
            .mapToInt(pair -> owners.get(pair[0]))
            .min()
            .orElse(corners.size());
    if (fault < corners.size() || points.get(0).r() >= outside.get(0).r()) {
      throw new BadInput(
          place(fault % corners.size()),
          "the bore breaks through the outer surface at or before this point. Give a smaller bore, or move it under a larger diameter.");
    }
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
  private List<Point> polyline(double reach, List<Integer> ownerOfEdge) {
    List<Point> points =
        new ArrayList<>(List.of(curves.get(0).at(0).plus(new Point(-1, 0), reach)));
    ownerOfEdge.add(0);
    for (int c = 0; c < curves.size(); c++) {
      int chords = curves.get(c) instanceof Line ? 1 : CHORDS_PER_CURVE;
      for (int i = 0; i < chords; i++) {
        points.add(curves.get(c).at((double) i / chords));
        ownerOfEdge.add(owners.get(c));
      }
    }
    Point end = curves.get(curves.size() - 1).at(1);
    points.addAll(List.of(end, end.plus(new Point(1, 0), reach)));
    ownerOfEdge.add(owners.get(owners.size() - 1));
    return points;
  }

  private void refuseCrossing() {
    List<Integer> ownerOfEdge = new ArrayList<>();
    List<int[]> crossings = Crossings.ofPolyline(polyline(chainLength(), ownerOfEdge));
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

  private String place(int index) {
    return key + "[" + index + "]";
  }

  private Point last() {
    return point(corners.get(corners.size() - 1));
  }

  private double chainLength() {
    return curves.stream().mapToDouble(Curve::length).sum();
  }

  private static Curve reversed(Curve curve) {
    return curve instanceof Arc arc
        ? new Arc(arc.centre(), arc.radius(), arc.startAngle() + arc.sweep(), -arc.sweep())
        : new Line(curve.at(1), curve.at(0));
  }
}
