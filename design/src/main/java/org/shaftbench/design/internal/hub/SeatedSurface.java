package org.shaftbench.design.internal.hub;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.fea.internal.contact.SeatedSample;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * Words the samples of a contact solution as a bare notch's are, so that every method can prove
 * them.
 */
final class SeatedSurface {
  /** A mean stress harms at most half as much as an amplitude of its size, under every method. */
  private static final double MEAN_PER_AMPLITUDE = 2;

  final FeFactors bare;
  private final List<SurfaceSample> outer;
  private final List<SurfaceSample> inner;
  private final boolean whole;

  /** With the whole bore, or with only as much as the bare notch's samples reach along. */
  SeatedSurface(FeFactors bare, boolean wholeBore) {
    this.bare = bare;
    whole = wholeBore;
    outer = on(SurfacePlace.Surface.OUTER, bare.surface());
    inner = on(SurfacePlace.Surface.INNER, bare.surface());
  }

  /** The factors of these samples, each raised by a factor, with their error. */
  FeFactors factors(List<SeatedSample> all, double raise, double error, double tolerance) {
    List<SurfaceSample> samples =
        kept(all)
            .map(sample -> placed(sample, raise))
            .sorted(
                Comparator.comparing((SurfaceSample sample) -> sample.place().surface())
                    .thenComparingDouble(sample -> sample.place().distance()))
            .toList();
    List<SurfaceSample> free = on(SurfacePlace.Surface.OUTER, samples);
    // A hub may cover all that lies over a step in the bore.
    List<SurfaceSample> outside = free.isEmpty() ? samples : free;
    return new FeFactors(
        PerLoad.of(load -> peak(outside, load, error)),
        Math.max(tolerance, error),
        bare.history(),
        samples);
  }

  /**
   * The one steady tension that, at the place of the largest amplitude, harms no less than each
   * sample's own does at its own amplitude.
   *
   * @param amplitudes the nominal ones
   */
  double lockedStress(List<SeatedSample> all, PerLoad<Double> amplitudes) {
    ToDoubleFunction<SeatedSample> amplitude =
        sample -> NominalStress.vonMises(amplitudes, sample.loads().map(PointStress::vonMises));
    double top = kept(all).mapToDouble(amplitude).max().orElseThrow();
    return kept(all)
        .mapToDouble(
            sample ->
                sample.lockedStress()
                    - MEAN_PER_AMPLITUDE * (top - amplitude.applyAsDouble(sample)))
        .reduce(0, Math::max);
  }

  /** A plain cylinder beside a hub's edge is left to the seat's measured factor. */
  private Stream<SeatedSample> kept(List<SeatedSample> all) {
    DoubleSummaryStatistics own =
        outer.stream().mapToDouble(sample -> sample.place().x()).summaryStatistics();
    return all.stream()
        .filter(
            sample ->
                sample.boundary().equals(Regions.NOTCH)
                    || sample.boundary().equals(Regions.BORE_NOTCH)
                    || (sample.inside()
                        && (whole
                            || (sample.point().x() >= own.getMin()
                                && sample.point().x() <= own.getMax()))));
  }

  /**
   * It takes its curve, its distance and its radius from the nearest stretch of the bare surface.
   */
  private SurfaceSample placed(SeatedSample sample, double raise) {
    List<SurfaceSample> surface = sample.inside() ? inner : outer;
    Point point = sample.point();
    double nearest = Double.POSITIVE_INFINITY;
    double distance = point.x();
    int curve = -1;
    double radius = Double.POSITIVE_INFINITY;
    for (int i = 1; i < surface.size(); i++) {
      SurfacePlace from = surface.get(i - 1).place();
      SurfacePlace to = surface.get(i).place();
      Point chord = point(to).minus(point(from));
      double share =
          Math.max(0, Math.min(1, point.minus(point(from)).dot(chord) / chord.dot(chord)));
      double away = point.distance(point(from).plus(chord, share));
      if (away < nearest) {
        nearest = away;
        distance = from.distance() + share * (to.distance() - from.distance());
        curve = surface.get(i).curve();
        radius = surface.get(i).radius();
      }
    }
    SurfacePlace.Surface side =
        sample.inside() ? SurfacePlace.Surface.INNER : SurfacePlace.Surface.OUTER;
    return new SurfaceSample(
        new SurfacePlace(point.x(), 2 * point.r(), side, distance),
        curve,
        sample.boundary().equals(Regions.BORE) ? Double.POSITIVE_INFINITY : radius,
        sample.area(),
        sample.loads().map(stress -> raised(stress, raise)));
  }

  private static PointStress raised(PointStress stress, double factor) {
    return new PointStress(
        factor * stress.principal(),
        factor * stress.vonMises(),
        factor * stress.meridional(),
        factor * stress.hoop(),
        factor * stress.shear(),
        stress.gradient());
  }

  private static LoadFactors peak(List<SurfaceSample> outside, Load load, double error) {
    int principal = highest(outside, sample -> sample.loads().get(load).principal());
    int vonMises = highest(outside, sample -> sample.loads().get(load).vonMises());
    PointStress top = outside.get(principal).loads().get(load);
    return new LoadFactors(
        top.principal(),
        outside.get(vonMises).loads().get(load).vonMises(),
        error,
        peak(outside, principal),
        peak(outside, vonMises),
        top.gradient(),
        null);
  }

  private static Peak peak(List<SurfaceSample> outside, int at) {
    Point chord =
        point(outside.get(Math.min(outside.size() - 1, at + 1)).place())
            .minus(point(outside.get(Math.max(0, at - 1)).place()));
    return new Peak(
        point(outside.get(at).place()),
        Math.toDegrees(Math.atan2(chord.r(), chord.x())),
        outside.get(at).radius());
  }

  private static int highest(List<SurfaceSample> samples, ToDoubleFunction<SurfaceSample> value) {
    return IntStream.range(0, samples.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> value.applyAsDouble(samples.get(i))))
        .orElseThrow();
  }

  private static Point point(SurfacePlace place) {
    return new Point(place.x(), place.diameter() / 2);
  }

  private static List<SurfaceSample> on(SurfacePlace.Surface surface, List<SurfaceSample> samples) {
    return samples.stream().filter(sample -> sample.place().surface() == surface).toList();
  }
}
