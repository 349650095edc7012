package org.shaftbench.design.internal.factor;

import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.analytic.internal.notch.StressedArea;
import org.shaftbench.fea.internal.solid.PerUnitLoad;
import org.shaftbench.fea.internal.solid.PlaneStress;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidPoint;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * The stresses of a 3D solution as a fatigue method takes them. Mirror images differ only in their
 * signs, so one point stands for them all, and loads that can add up there do.
 */
final class SolidSurface {
  private static final double ROOT_3 = Math.sqrt(3);

  /** Relative: a point this near the bore's diameter lies in the bore. */
  private static final double ON_BORE = 1e-4;

  private final List<Sample> samples;

  /**
   * One point.
   *
   * @param radius that of the corner which the point lies in or beside; infinite if there is none
   * @param vonMises the factors on the nominal von Mises stress
   */
  private record Sample(
      SpaceVector position, double radius, PerLoad<Double> vonMises, PerLoad<LocalStress> stress) {}

  SolidSurface(SolidFactors factors) {
    List<SolidPoint> points = factors.meshedPoints();
    List<SolidPoint> concave = points.stream().filter(p -> Double.isFinite(p.radius())).toList();
    double[] areas =
        points.stream().mapToDouble(p -> p.area() * (1 << factors.mirrors().size())).toArray();
    PerLoad<double[]> stressed =
        PerLoad.of(
            load ->
                StressedArea.of(
                    points.stream().mapToDouble(p -> p.stress(load).principal()).toArray(), areas));
    samples =
        IntStream.range(0, points.size())
            .mapToObj(i -> sample(points.get(i), concave, stressed.map(all -> all[i])))
            .toList();
  }

  /**
   * The points of the notch at so many times the size that was solved.
   *
   * @param nominal the gross section's nominal stresses over those of the method
   */
  List<StressPoint> points(double scale, double bore, PerLoad<Double> nominal, boolean vonMises) {
    return samples.stream().map(one -> point(one, scale, bore, nominal, vonMises)).toList();
  }

  private static StressPoint point(
      Sample sample, double scale, double bore, PerLoad<Double> nominal, boolean vonMises) {
    SpaceVector at = sample.position.times(scale);
    double diameter = 2 * at.radius();
    SurfacePlace.Surface surface =
        diameter <= bore * (1 + ON_BORE) ? SurfacePlace.Surface.INNER : SurfacePlace.Surface.OUTER;
    return new StressPoint(
        new SurfacePlace(at.x(), diameter, surface, at.x()),
        PerLoad.of(
            load -> {
              LocalStress stress = sample.stress.get(load);
              // Every method's torsion factor is one on shear, which a hole turns into tension.
              boolean equivalent = vonMises || load == Load.TORSION;
              return NotchFactor.of(
                  nominal.get(load)
                      * (equivalent ? sample.vonMises.get(load) : Math.abs(stress.meridional())),
                  sample.radius * scale,
                  Double.isFinite(sample.radius) ? Math.max(0, stress.gradient()) / scale : 0,
                  equivalent
                      ? "3D finite elements, von Mises stress"
                      : "3D finite elements, principal stress");
            }),
        load -> sample.stress.get(load).scaled(nominal.get(load), scale));
  }

  private static Sample sample(SolidPoint point, List<SolidPoint> concave, PerLoad<Double> areas) {
    SolidPoint corner = corner(point, concave);
    PerUnitLoad<PlaneStress> unit = point.stress();
    double shear = unit.torsion().vonMises() / ROOT_3;
    double alignment =
        Math.max(
            alignment(unit.axial(), unit.torsion()),
            alignment(point.stress(Load.BENDING), unit.torsion()));
    return new Sample(
        point.position(),
        corner.radius(),
        new PerLoad<>(
            unit.axial().vonMises(), unit.bendingY().worstVonMises(unit.bendingZ()), shear),
        PerLoad.of(
            load -> {
              PlaneStress stress = point.stress(load);
              double gradient = Math.max(point.gradient(load), corner.gradient(load));
              double sum = stress.along() + stress.across();
              double first = Math.copySign(stress.principal(), sum);
              LocalStress.Patch patch = new LocalStress.Patch(stress.principal(), alignment);
              return load == Load.TORSION
                  ? new LocalStress(0, 0, shear, gradient, areas.get(load), patch)
                  : new LocalStress(first, sum - first, 0, gradient, areas.get(load), patch);
            }));
  }

  /**
   * The nearest concave point whose radius reaches this one, else itself. Beside a hole's rim the
   * stress falls away from the hole, and not into the depth.
   */
  private static SolidPoint corner(SolidPoint point, List<SolidPoint> concave) {
    if (Double.isFinite(point.radius())) {
      return point;
    }
    SolidPoint nearest = point;
    double least = Double.POSITIVE_INFINITY;
    for (SolidPoint other : concave) {
      SpaceVector gap = point.position().minus(other.position());
      double square = gap.dot(gap);
      if (square < least && square <= other.radius() * other.radius()) {
        nearest = other;
        least = square;
      }
    }
    return nearest;
  }

  /** The cosine between two stresses in von Mises's measure, without its sign. */
  private static double alignment(PlaneStress one, PlaneStress other) {
    double a = one.vonMises();
    double b = other.vonMises();
    double sum = one.plus(other, 1).vonMises();
    return a * b == 0 ? 0 : Math.min(1, Math.abs(sum * sum - a * a - b * b) / (2 * a * b));
  }
}
