package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The stress along the surface through the fillet, under each load. */
public final class SurfaceStressPlot {
  /** Beyond so many, the joins of a fillet's arcs are not marked. */
  private static final int MARKED_JOINS = 12;

  private SurfaceStressPlot() {}

  /** The principal or von Mises stress over the nominal one, with the ends of the arcs marked. */
  public static Plot of(FeSolution solution, boolean vonMises, UnitSystem units) {
    List<Curve> curves = solution.problem().outline().curves();
    List<Double> joins = new ArrayList<>(List.of(0.0));
    curves.forEach(curve -> joins.add(joins.get(joins.size() - 1) + curve.length()));
    int first = curves.size();
    int last = 0;
    for (Load load : Load.values()) {
      Peak peak = solution.factors().get(load).peak();
      Focus focus = Focus.on(solution.problem().outline(), peak);
      first = Math.min(first, focus.first());
      last = Math.max(last, focus.last());
    }
    double start = joins.get(first);
    double length = joins.get(last + 1) - start;
    double unit = units.toInternal(1, Dimension.LENGTH);
    Plot plot =
        new Plot(
            "Stress along the surface",
            Axis.of("Distance along the surface", Dimension.LENGTH, units)
                .range(-0.5 * length / unit, 1.3 * length / unit),
            Axis.linear((vonMises ? "von Mises" : "Principal") + " / nominal [–]").from(0));
    for (Load load : Terms.LOADS) {
      plot.add(
          Series.line(
              Terms.of(load),
              between(solution.field().surface(load), start - 0.5 * length, start + 1.3 * length),
              point -> (point.distance() - start) / unit,
              point -> vonMises ? point.vonMises() : Math.abs(point.principal()),
              Palette.pen(load)));
    }
    Pen pen = Pen.solid(Palette.GREY, 0.8).with(Pen.Dash.DOTTED);
    for (int join = first; join <= last + 1; join++) {
      if (last - first < MARKED_JOINS || join == first || join > last) {
        plot.upright(
            join == first ? "Ends of the arcs" : "", (joins.get(join) - start) / unit, pen);
      }
    }
    return plot;
  }

  /** The points in a range of distances, and one more on each side. */
  private static List<SurfacePoint> between(List<SurfacePoint> points, double from, double to) {
    int first = 0;
    int last = points.size() - 1;
    while (first < last && points.get(first + 1).distance() < from) {
      first++;
    }
    while (last > first && points.get(last - 1).distance() > to) {
      last--;
    }
    return points.subList(first, last + 1);
  }
}
