package org.shaftbench.mesh.internal.solid;

import java.util.function.UnaryOperator;

/**
 * Curvilinear coordinates in which edges are straight. A surface on which one coordinate is
 * constant is so followed exactly. Charts are told apart by identity.
 */
final class Chart {
  /** Of the charts that all corners of an edge or a face share, the first in this order counts. */
  enum Rank {
    FILLET_RIM,
    RIM,
    CYLINDER,
    FILLET,
    SWEEP,
    PLANE,
    GUIDE
  }

  final Rank rank;
  private final UnaryOperator<SpaceVector> coordinates;
  private final UnaryOperator<SpaceVector> position;

  Chart(Rank rank, UnaryOperator<SpaceVector> coordinates, UnaryOperator<SpaceVector> position) {
    this.rank = rank;
    this.coordinates = coordinates;
    this.position = position;
  }

  static Chart cartesian(Rank rank) {
    return new Chart(rank, p -> p, p -> p);
  }

  /** Along the shaft, the arc round it, and the radius. */
  static Chart cylindrical(Rank rank) {
    return new Chart(
        rank,
        p -> new SpaceVector(p.x(), p.radius() * p.angle(), p.radius()),
        c -> SpaceVector.polar(c.x(), c.z(), c.y() / c.z()));
  }

  /** A chart whose coordinates are made from this one's. */
  Chart then(Rank otherRank, UnaryOperator<SpaceVector> forth, UnaryOperator<SpaceVector> back) {
    return new Chart(otherRank, p -> forth.apply(coordinates(p)), c -> position(back.apply(c)));
  }

  SpaceVector coordinates(SpaceVector point) {
    return coordinates.apply(point);
  }

  SpaceVector position(SpaceVector place) {
    return position.apply(place);
  }
}
