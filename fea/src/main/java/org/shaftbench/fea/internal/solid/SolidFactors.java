package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The factors of a solved keyseat or cross hole, without its field.
 *
 * @param tolerance the relative error that was asked for
 * @param history every solve on the way, the last being the result
 * @param meshedPoints the highly stressed points on the positive side of the mirrors
 */
public record SolidFactors(
    PerLoad<SolidLoadFactors> loads,
    double tolerance,
    List<FeFactors.Step> history,
    List<SolidPoint> meshedPoints,
    List<Mirror> mirrors) {
  /** The factors under one load. */
  public SolidLoadFactors get(Load load) {
    return loads.get(load);
  }

  /** The largest estimated relative error of the three loads. */
  public double error() {
    return Math.max(
        loads.axial().error(), Math.max(loads.bending().error(), loads.torsion().error()));
  }

  /** Whether the tolerance was met. If not, whoever shows the factors must say so. */
  public boolean converged() {
    return error() <= tolerance;
  }

  /**
   * The highly stressed points of the whole notch. Loads that add up at a point may cancel at its
   * mirror image, so a proof needs them all.
   */
  public List<SolidPoint> points() {
    List<SolidPoint> all = new ArrayList<>(meshedPoints);
    for (Mirror mirror : mirrors) {
      all.addAll(all.stream().map(point -> point.mirrored(mirror)).toList());
    }
    return all;
  }
}
