package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.SurfacePlace;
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
    return of(solution, Terms.LOADS, vonMises, units);
  }

  /** The same under some of the loads. */
  public static Plot of(FeSolution solution, List<Load> loads, boolean vonMises, UnitSystem units) {
    List<Curve> curves = solution.problem().outline().curves();
    List<Double> joins = new ArrayList<>(List.of(0.0));
    curves.forEach(curve -> joins.add(joins.get(joins.size() - 1) + curve.length()));
    int first = curves.size();
    int last = 0;
    for (Load load : loads) {
      Peak peak = solution.factors().get(load).peak();
      Focus focus = Focus.on(solution.problem().outline(), peak);
      first = Math.min(first, focus.first());
      last = Math.max(last, focus.last());
    }
    List<SurfaceSample> bore = bore(solution);
    boolean boreAlone =
        !bore.isEmpty()
            && solution.problem().region().curves(Set.of(Regions.NOTCH)).stream()
                .noneMatch(curve -> curve.curvature(0.5) > 0);
    double start = boreAlone ? filletStart(solution, bore) : joins.get(first);
    double length = boreAlone ? 0 : joins.get(last + 1) - start;
    DoubleSummaryStatistics shown =
        DoubleStream.concat(
                DoubleStream.of(start - 0.5 * length, start + 1.3 * length),
                bore.stream().mapToDouble(sample -> sample.place().distance()))
            .summaryStatistics();
    double unit = units.toInternal(1, Dimension.LENGTH);
    Plot plot =
        new Plot(
            "Stress along the surface",
            Axis.of("Distance along the surface", Dimension.LENGTH, units)
                .range((shown.getMin() - start) / unit, (shown.getMax() - start) / unit),
            Axis.linear((vonMises ? "von Mises" : "Principal") + " / nominal [–]").from(0));
    for (Load load : loads) {
      plot.add(
          Series.line(
              Terms.of(load),
              between(solution.field().surface(load), shown.getMin(), shown.getMax()),
              point -> (point.distance() - start) / unit,
              point -> vonMises ? point.vonMises() : Math.abs(point.principal()),
              Palette.pen(load)));
    }
    addBore(plot, loads, bore, vonMises, start, unit);
    Pen pen = Pen.solid(Palette.GREY, 0.8).with(Pen.Dash.DOTTED);
    for (int join = first; join <= last + 1; join++) {
      if (!boreAlone && (last - first < MARKED_JOINS || join == first || join > last)) {
        plot.upright(
            join == first ? "Ends of the arcs" : "", (joins.get(join) - start) / unit, pen);
      }
    }
    return plot;
  }

  /** A shaped bore from one wall's thickness before its fillets to one after; else nothing. */
  private static List<SurfaceSample> bore(FeSolution solution) {
    Section nominal = solution.problem().nominal();
    double wall = (nominal.diameter() - nominal.bore()) / 2;
    DoubleSummaryStatistics xs =
        solution.problem().outline().inner().stream()
            .filter(curve -> curve.curvature(0.5) > 0)
            .flatMap(curve -> curve.points(1).stream())
            .mapToDouble(Point::x)
            .summaryStatistics();
    return xs.getCount() == 0
        ? List.of()
        : solution.factors().surface().stream()
            .filter(
                sample ->
                    sample.place().surface() == SurfacePlace.Surface.INNER
                        && sample.place().x() >= xs.getMin() - wall
                        && sample.place().x() <= xs.getMax() + wall)
            .toList();
  }

  /** How far along the bore its first fillet starts. */
  private static double filletStart(FeSolution solution, List<SurfaceSample> bore) {
    Point start =
        solution.problem().outline().inner().stream()
            .filter(curve -> curve.curvature(0.5) > 0)
            .reduce((right, left) -> left)
            .orElseThrow()
            .at(1);
    return bore.stream()
        .map(SurfaceSample::place)
        .min(
            Comparator.comparingDouble(
                place -> start.distance(new Point(place.x(), place.diameter() / 2))))
        .orElseThrow()
        .distance();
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

  private static void addBore(
      Plot plot,
      List<Load> loads,
      List<SurfaceSample> bore,
      boolean vonMises,
      double start,
      double unit) {
    for (Load load : bore.isEmpty() ? List.<Load>of() : loads) {
      Pen outside = Palette.pen(load);
      plot.add(
          Series.line(
              Terms.of(load) + ", in the bore",
              bore,
              sample -> (sample.place().distance() - start) / unit,
              sample ->
                  vonMises
                      ? sample.loads().get(load).vonMises()
                      : Math.abs(sample.loads().get(load).principal()),
              new Pen(
                  Palette.tint(outside.colour(), 0.55), 1.8 * outside.width(), outside.dash())));
    }
  }
}
