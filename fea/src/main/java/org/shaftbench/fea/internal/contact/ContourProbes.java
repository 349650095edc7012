package org.shaftbench.fea.internal.contact;

import java.util.List;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.fea.internal.physics.FourierHarmonic;
import org.shaftbench.fea.internal.physics.Probe;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.mesh.internal.curve.Point;

/** Reads the shaft's solutions at one resolution along the contour. Immutable. */
final class ContourProbes {
  final Contour contour;
  private final Space space;
  private final Elasticity steel;
  private final List<Probe> onSurface;

  ContourProbes(Contour contour, Space space, Elasticity steel) {
    this.contour = contour;
    this.space = space;
    this.steel = steel;
    onSurface =
        contour.samples.stream()
            .map(sample -> Probe.onSurface(space, sample.side(), sample.share()))
            .toList();
  }

  /** The series of the meridional, hoop and shear stress at a sample, from a solution by term. */
  double[][] surface(int sample, double[][] solution) {
    double[][] series = new double[3][solution.length];
    Point tangent = contour.samples.get(sample).tangent();
    for (int term = 0; term < solution.length; term++) {
      SurfaceStress stress =
          new FourierHarmonic(Circle.harmonic(term))
              .onSurface(steel, onSurface.get(sample), tangent, solution[term]);
      series[ContourStress.MERIDIONAL][term] = stress.along();
      series[ContourStress.HOOP][term] = stress.hoop();
      series[ContourStress.SHEAR][term] = stress.shear();
    }
    return series;
  }

  /**
   * The same for their fall per unit depth, all from the elements' own stress, whose errors cancel.
   */
  double[][] fall(int index, double[][] solution) {
    Contour.Sample sample = contour.samples.get(index);

    double[][] fall = new double[3][solution.length];

    double r = sample.tangent().r();
    double x = sample.tangent().x();
    for (int depth = 0; depth < sample.below().size(); depth++) {
      Probe probe = Probe.inside(space, sample.below().get(depth));
      double weight = Contour.FALL[depth] / sample.step();
      for (int term = 0; term < solution.length; term++) {
        Stress s = new FourierHarmonic(Circle.harmonic(term)).stress(steel, probe, solution[term]);
        fall[ContourStress.MERIDIONAL][term] +=
            weight * (r * r * s.rr() + x * x * s.xx() + 2 * r * x * s.rx());
        fall[ContourStress.HOOP][term] += weight * s.tt();
        fall[ContourStress.SHEAR][term] += weight * (r * s.rt() + x * s.tx());
      }
    }
    return fall;
  }
}
