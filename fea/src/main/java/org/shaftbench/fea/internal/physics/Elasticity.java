package org.shaftbench.fea.internal.physics;

import org.shaftbench.mesh.internal.curve.Point;

/** Hooke's law for a Young's modulus of 1, on which no stress depends. */
public record Elasticity(double poisson, double lambda, double mu) {
  public static Elasticity of(double poisson) {
    return new Elasticity(
        poisson, poisson / ((1 + poisson) * (1 - 2 * poisson)), 0.5 / (1 + poisson));
  }

  Stress stress(Strain e) {
    double pressure = lambda * (e.rr() + e.tt() + e.xx());
    return new Stress(
        pressure + 2 * mu * e.rr(),
        pressure + 2 * mu * e.tt(),
        pressure + 2 * mu * e.xx(),
        mu * e.rx(),
        mu * e.rt(),
        mu * e.tx());
  }

  /** The plane stress of a free surface with this unit tangent, from the strains within it. */
  SurfaceStress onSurface(Strain e, Point tangent) {
    double r = tangent.r();
    double x = tangent.x();
    double along = r * r * e.rr() + x * x * e.xx() + r * x * e.rx();
    double stiffness = 1 / (1 - poisson * poisson);
    return new SurfaceStress(
        stiffness * (along + poisson * e.tt()),
        stiffness * (e.tt() + poisson * along),
        mu * (r * e.rt() + x * e.tx()));
  }
}
