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

  /** The nominal stresses that make up one unit load, a moment being in its worst direction. */
  public PerUnitLoad<Double> mix(Load load) {
    double angle = Math.toRadians(loads.bending().peak().bendingDirection());
    return switch (load) {
      case AXIAL -> new PerUnitLoad<>(1.0, 0.0, 0.0, 0.0);
      case BENDING -> new PerUnitLoad<>(0.0, Math.cos(angle), Math.sin(angle), 0.0);
      case TORSION -> new PerUnitLoad<>(0.0, 0.0, 0.0, 1.0);
    };
  }

  /** Those of the same shape with every length times the factor. */
  public SolidFactors scaled(double factor) {
    return new SolidFactors(
        loads.map(
            one ->
                new SolidLoadFactors(
                    one.kt(),
                    one.ktVonMises(),
                    one.error(),
                    one.peak().scaled(factor),
                    one.vonMisesPeak().scaled(factor))),
        tolerance,
        history,
        meshedPoints.stream().map(point -> point.scaled(factor)).toList(),
        mirrors);
  }
}
