package org.shaftbench.analytic.internal.beam;

/** The loads in one plane of bending. A couple is positive where it raises the slope. */
final class PlaneLoads {
  final LineLoad force;
  final LineLoad couple;

  /** The force on each kg of the shaft itself, in N. */
  double gravity;

  PlaneLoads(Grid grid) {
    force = new LineLoad(grid);
    couple = new LineLoad(grid);
  }

  PlaneLoads(PlaneLoads other) {
    force = new LineLoad(other.force);
    couple = new LineLoad(other.couple);
    gravity = other.gravity;
  }
}
