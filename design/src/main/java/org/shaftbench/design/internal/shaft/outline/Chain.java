package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;

/** The shaft's outer surface from end to end, in pieces: whole notches and plain lines. */
record Chain(List<Piece> pieces) {
  /** A neighbour whose root is not this much wider than the bore leaves no wall to mesh. */
  static final double LEAST_WALL = 1.02;

  /** A notch's own curves, or one line of a cylinder or a cone. */
  record Piece(List<Curve> curves, @Nullable PlacedOutline cut) {}

  /**
   * The surface on one side of a notch.
   *
   * @param neighbours the notches in it
   * @param whole false if it stops short, at a part too thin for the notch's bore
   */
  record Flank(List<Curve> curves, List<PlacedOutline> neighbours, boolean whole) {}

  /** The image in x = 0, whose flanks to the right are this one's to the left. */
  Chain mirrored() {
    List<Piece> image = new ArrayList<>();
    for (Piece piece : pieces) {
      image.add(new Piece(new Outline(piece.curves(), 0).mirrored(0).curves(), piece.cut()));
    }
    Collections.reverse(image);
    return new Chain(image);
  }

  /** What lies within a reach to the right of a piece. A notch is never cut through. */
  Flank flank(int index, double reach, double bore) {
    List<Curve> own = pieces.get(index).curves();
    double limit = own.get(own.size() - 1).at(1).x() + reach;
    List<Curve> curves = new ArrayList<>();
    List<PlacedOutline> neighbours = new ArrayList<>();
    boolean whole = true;
    for (int i = index + 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.curves().get(0).at(0).x() >= limit - 1e-6 * reach) {
        break;
      }
      List<Curve> more = piece.cut() == null ? upTo(piece.curves().get(0), limit) : piece.curves();
      if (PlacedOutline.points(more).anyMatch(point -> 2 * point.r() <= LEAST_WALL * bore)) {
        whole = false;
        break;
      }
      curves.addAll(more);
      Optional.ofNullable(piece.cut()).ifPresent(neighbours::add);
    }
    while (!curves.isEmpty() && PlacedOutline.cylindrical(curves.get(curves.size() - 1))) {
      curves.remove(curves.size() - 1);
    }
    List<Curve> before = curves.isEmpty() ? own : curves;
    levelling(before.get(before.size() - 1), reach, bore).ifPresent(curves::add);
    return new Flank(curves, neighbours, whole);
  }

  private static List<Curve> upTo(Curve line, double limit) {
    double share = (limit - line.at(0).x()) / (line.at(1).x() - line.at(0).x());
    return List.of(share >= 1 ? line : new Line(line.at(0), line.at(share)));
  }

  /** A falling cone would meet the solver's plain end in a sharp corner; this arc rounds it. */
  static Optional<Curve> levelling(Curve last, double reach, double bore) {
    double heading = new Point(1, 0).angleTo(last.derivative(1));
    if (heading > -1e-6) {
      return Optional.empty();
    }
    double room = (last.at(1).r() - bore / 2) / 4;
    double radius = Math.min(reach, room / (1 - Math.cos(heading)));
    return Optional.of(Arc.leaving(last.at(1), heading, radius, -heading));
  }
}
