package org.shaftbench.fea.internal.notch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.surface.Gradient;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.fea.internal.surface.SideStress.Measure;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.fea.internal.surface.SurfaceSampler;
import org.shaftbench.fea.internal.surface.SurfaceScan;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** Reads the factors of one load off one solution. */
final class PeakFinder {
  /** The bore's stress counts as higher only by more than this share, which is above rounding. */
  private static final double HIGHER = 1e-8;

  /** A fillet's own peak is converged if it reaches this share of the highest. */
  private static final double SECONDARY = 0.45;

  private final List<WatchedSurface> surfaces;
  private final Displacement solution;
  private final List<SurfaceScan> scans;
  private final SurfaceScan outer;
  private final @Nullable SurfaceScan bore;

  PeakFinder(List<WatchedSurface> surfaces, Displacement solution, Load load) {
    this.surfaces = surfaces;
    this.solution = solution;
    scans =
        surfaces.stream()
            .map(surface -> new SurfaceScan(surface.sides(), solution, UnitLoads.vonMises(load)))
            .toList();
    outer = scans.get(0);
    bore = scans.size() > 1 ? scans.get(1) : null;
  }

  /** The samples of the watched outer surface, then those of the inner one. */
  static List<SurfaceSample> samples(FeProblem problem, StressField field) {
    List<WatchedSurface> surfaces = WatchedSurface.of(field.mesh(), problem);
    PerLoad<PeakFinder> finders =
        PerLoad.of(load -> new PeakFinder(surfaces, field.solutions().get(load), load));
    return IntStream.range(0, surfaces.size())
        .mapToObj(
            i ->
                SurfaceSampler.of(
                    surfaces.get(i).path(), finders.map(finder -> finder.scans.get(i))))
        .flatMap(List::stream)
        .toList();
  }

  Displacement solution() {
    return solution;
  }

  double kt() {
    return outer.peak(Measure.PRINCIPAL).factor();
  }

  /** Records how far each side leaves any reported factor in doubt, against the lower order. */
  void addDoubts(PeakFinder lower, Map<BoundarySide, Double> doubts) {
    for (Measure measure : Measure.values()) {
      outer.addDoubts(lower.outer, measure, outer.peak(measure), doubts);
      if (bore != null && lower.bore != null) {
        Maximum rival = shapedBore() || boreGoverns() ? bore.peak(measure) : outer.peak(measure);
        bore.addDoubts(lower.bore, measure, rival, doubts);
      }
    }
  }

  /**
   * The same for the peaks of the lesser fillets, one of which may govern fatigue. These doubts are
   * shares of the highest peak.
   */
  void addSecondaryDoubts(PeakFinder lower, Map<BoundarySide, Double> doubts) {
    boolean innerFillets = bore != null && !surfaces.get(1).path().runs().isEmpty();
    for (int s = 0; s < scans.size(); s++) {
      List<SurfaceScan> fillets = scans.get(s).fillets(surfaces.get(s).path());
      List<SurfaceScan> below = lower.scans.get(s).fillets(surfaces.get(s).path());
      for (Measure measure : Measure.values()) {
        double highest =
            Math.max(outer.peak(measure).factor(), bore == null ? 0 : bore.peak(measure).factor());
        for (int i = 0; i < fillets.size(); i++) {
          Maximum peak = fillets.get(i).largestSample(measure);
          double share = peak.factor() / highest;
          if (share >= SECONDARY && (fillets.size() > 1 || innerFillets)) {
            Map<BoundarySide, Double> own = new HashMap<>();
            fillets.get(i).addDoubts(below.get(i), measure, peak, own);
            own.forEach((side, doubt) -> doubts.merge(side, doubt * share, Math::max));
          }
        }
      }
    }
  }

  LoadFactors factors(FeProblem problem, double error) {
    LoadFactors.Bore higher = null;
    LoadFactors.Inside inside = null;
    if (bore != null) {
      Maximum principal = bore.peak(Measure.PRINCIPAL);
      double vonMises = bore.peak(Measure.VON_MISES).factor();
      Peak peak = place(principal, problem, Regions.INNER);
      higher =
          boreGoverns()
              ? new LoadFactors.Bore(principal.factor(), vonMises, peak.point().x())
              : null;
      inside = shapedBore() ? new LoadFactors.Inside(principal.factor(), vonMises, peak) : null;
    }
    return new LoadFactors(
        kt(),
        outer.peak(Measure.VON_MISES).factor(),
        error,
        place(outer.peak(Measure.PRINCIPAL), problem, Regions.OUTER),
        place(outer.peak(Measure.VON_MISES), problem, Regions.OUTER),
        Gradient.under(outer.peak(Measure.PRINCIPAL), solution),
        higher,
        inside);
  }

  private boolean shapedBore() {
    return bore != null
        && surfaces.get(1).sides().stream()
            .anyMatch(side -> side.span().boundary().equals(Regions.BORE_NOTCH));
  }

  private boolean boreGoverns() {
    for (Measure measure : Measure.values()) {
      if (bore != null
          && bore.peak(measure).factor() > outer.peak(measure).factor() * (1 + HIGHER)) {
        return true;
      }
    }
    return false;
  }

  private static Peak place(Maximum peak, FeProblem problem, Set<String> surface) {
    Span span = peak.side().span();
    Point point = span.at(peak.share());
    double slope =
        Math.toDegrees(
            new Point(surface.equals(Regions.OUTER) ? 1 : -1, 0)
                .angleTo(span.derivative(peak.share())));
    double curvature = span.curve().curvature(span.parameter(peak.share()));
    double radius =
        curvature > 0 ? 1 / curvature : nearestFillet(point, problem.region().curves(surface));
    return new Peak(point, slope, radius);
  }

  private static double nearestFillet(Point point, List<Curve> curves) {
    double radius = Double.POSITIVE_INFINITY;
    double nearest = Double.POSITIVE_INFINITY;
    for (Curve curve : curves) {
      for (int end = 0; end <= 1; end++) {
        if (curve.curvature(end) > 0 && curve.at(end).distance(point) < nearest) {
          nearest = curve.at(end).distance(point);
          radius = 1 / curve.curvature(end);
        }
      }
    }
    return radius;
  }
}
