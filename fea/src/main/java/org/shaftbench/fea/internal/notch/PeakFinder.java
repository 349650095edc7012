package org.shaftbench.fea.internal.notch;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.surface.Gradient;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.fea.internal.surface.SideStress.Maximum;
import org.shaftbench.fea.internal.surface.SideStress.Measure;
import org.shaftbench.fea.internal.surface.SurfaceScan;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.model.Load;

/** Reads the factors of one load off one solution. */
final class PeakFinder {
  /** The bore's stress counts as higher only by more than this share, which is above rounding. */
  private static final double HIGHER = 1e-8;

  private final Displacement solution;
  private final SurfaceScan outer;
  private final @Nullable SurfaceScan bore;
  private final Load load;
  private final Map<Measure, Maximum> outerPeaks = new EnumMap<>(Measure.class);
  private final Map<Measure, Maximum> borePeaks = new EnumMap<>(Measure.class);

  PeakFinder(Surfaces surfaces, Displacement solution, Load load) {
    this.solution = solution;
    this.load = load;
    double nominal = UnitLoads.vonMises(load);
    outer = new SurfaceScan(surfaces.outer(), solution, nominal);
    bore = surfaces.bore().isEmpty() ? null : new SurfaceScan(surfaces.bore(), solution, nominal);
  }

  Displacement solution() {
    return solution;
  }

  double kt() {
    return outerPeak(Measure.PRINCIPAL).factor();
  }

  /** Records how far each side leaves any reported factor in doubt, against the lower order. */
  void addDoubts(PeakFinder lower, Map<BoundarySide, Double> doubts) {
    for (Measure measure : Measure.values()) {
      outer.addDoubts(lower.outer, measure, outerPeak(measure), doubts);
      if (bore != null && lower.bore != null) {
        Maximum rival = boreGoverns() ? borePeak(bore, measure) : outerPeak(measure);
        bore.addDoubts(lower.bore, measure, rival, doubts);
      }
    }
  }

  LoadFactors factors(FeProblem problem, double error) {
    LoadFactors.Bore inside = null;
    if (bore != null && boreGoverns()) {
      Maximum principal = borePeak(bore, Measure.PRINCIPAL);
      inside =
          new LoadFactors.Bore(
              principal.factor(),
              borePeak(bore, Measure.VON_MISES).factor(),
              principal.side().span().at(principal.share()).x());
    }
    return new LoadFactors(
        kt(),
        outerPeak(Measure.VON_MISES).factor(),
        error,
        place(outerPeak(Measure.PRINCIPAL), problem),
        place(outerPeak(Measure.VON_MISES), problem),
        Gradient.under(outerPeak(Measure.PRINCIPAL), solution),
        inside);
  }

  private boolean boreGoverns() {
    for (Measure measure : Measure.values()) {
      if (bore != null
          && borePeak(bore, measure).factor() > outerPeak(measure).factor() * (1 + HIGHER)) {
        return true;
      }
    }
    return false;
  }

  private Maximum outerPeak(Measure measure) {
    return peak(outer, outerPeaks, measure);
  }

  private Maximum borePeak(SurfaceScan scan, Measure measure) {
    return peak(scan, borePeaks, measure);
  }

  /** In pure shear the two measures give one factor. */
  private Maximum peak(SurfaceScan scan, Map<Measure, Maximum> found, Measure measure) {
    return found.computeIfAbsent(load == Load.TORSION ? Measure.PRINCIPAL : measure, scan::peak);
  }

  private static Peak place(Maximum peak, FeProblem problem) {
    Span span = peak.side().span();
    Point point = span.at(peak.share());
    double slope = Math.toDegrees(new Point(1, 0).angleTo(span.derivative(peak.share())));
    double curvature = span.curve().curvature(span.parameter(peak.share()));
    double radius =
        curvature > 0 ? 1 / curvature : nearestFillet(point, problem.outline().curves());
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
