package org.shaftbench.report.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.SurfaceSafety;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The fatigue safety of each point of a notch's surface, beside the one that is required. */
public final class SafetyContourPlot {
  /** The plot shows safeties up to so many times the lowest. */
  private static final double HEADROOM = 2.5;

  /** It centres on the stretch that uses this share of what the weakest point uses, or more. */
  private static final double NEAR = 0.8;

  private SafetyContourPlot() {}

  /** The plot; absent unless the proof rests on FE and some point has a finite safety. */
  public static Optional<Plot> of(CheckResult result) {
    SurfaceSafety surface = result.surface();
    List<SurfaceSafety.Point> all = surface == null ? List.of() : surface.contour().get();
    double lowest = all.stream().mapToDouble(SurfaceSafety.Point::fatigue).min().orElse(0);
    if (surface == null || lowest == 0 || Double.isInfinite(lowest)) {
      return Optional.empty();
    }
    UnitSystem units = result.input().units();
    double unit = units.toInternal(1, Dimension.LENGTH);
    double required = result.assessment().required().fatigue();
    double top = Math.max(HEADROOM * lowest, 1.15 * required);
    DoubleSummaryStatistics weak =
        all.stream()
            .filter(point -> lowest / point.fatigue() >= NEAR)
            .mapToDouble(point -> point.place().distance())
            .summaryStatistics();
    DoubleSummaryStatistics whole =
        all.stream().mapToDouble(point -> point.place().distance()).summaryStatistics();
    double margin = Math.max(weak.getMax() - weak.getMin(), 1e-3 * surface.critical().diameter());
    Plot plot =
        new Plot(
            "Fatigue safety along the surface",
            Axis.of("Distance along the surface", Dimension.LENGTH, units)
                .range(
                    Math.max(whole.getMin(), weak.getMin() - margin) / unit,
                    Math.min(whole.getMax(), weak.getMax() + margin) / unit),
            Axis.linear("Fatigue safety [–]").range(0, top));
    for (SurfacePlace.Surface side : SurfacePlace.Surface.values()) {
      List<SurfaceSafety.Point> own =
          all.stream().filter(point -> point.place().surface() == side).toList();
      if (own.stream().anyMatch(point -> point.fatigue() < top)) {
        plot.add(
            Series.line(
                side == SurfacePlace.Surface.OUTER ? "Outer surface" : "Bore",
                own,
                point -> point.place().distance() / unit,
                point -> Math.min(2 * top, point.fatigue()),
                Palette.pen(side == SurfacePlace.Surface.OUTER ? 0 : 1).wide(2)));
      }
    }
    double found = result.safety().fatigue();
    return Optional.of(
        plot.add(
                Series.point(
                    "The notch: " + Show.safety(found, required),
                    surface.critical().distance() / unit,
                    found,
                    Marker.DIAMOND,
                    Palette.INK))
            .level("Required", required, new Pen(Palette.GREY, 1.1, Pen.Dash.LONG_DASH)));
  }
}
