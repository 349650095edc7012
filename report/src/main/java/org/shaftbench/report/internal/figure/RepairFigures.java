package org.shaftbench.report.internal.figure;

import static org.shaftbench.model.internal.Quantity.stress;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.optimize.RepairRoom;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** A repair and the old shoulder, drawn over each other. */
public record RepairFigures(RepairResult result) {
  /** The names of the two. */
  public static final String BEFORE = "Before";

  public static final String AFTER = "Repaired";

  private static final int POINTS_ON_A_CURVE = 32;

  /** The plots reach this share of the cut's length beyond it. */
  private static final double BEYOND = 0.12;

  /** Both outlines to scale, with the metal between them and the depth that must go. */
  public Plot shapes() {
    Plot plot =
        new Plot(
                "The repair",
                along(),
                Axis.of("y, above the cylinder", Dimension.LENGTH, result.input().units()))
            .trueShape();
    List<Point> old = points(Outlines.of(result.before().notch()).curves());
    List<Point> cut = points(Outlines.of(result.after().notch()).curves());
    List<Point> removed = new ArrayList<>(old);
    Collections.reverse(removed);
    removed.addAll(cut);
    plot.underlay(
        (canvas, frame) -> {
          Path2D area = new Path2D.Double();
          area.moveTo(frame.x(x(removed.get(0))), frame.y(y(removed.get(0))));
          removed.forEach(point -> area.lineTo(frame.x(x(point)), frame.y(y(point))));
          canvas.fill(area, Palette.tint(Palette.colour(1), 0.15));
        });
    plot.add(line(BEFORE, old, Palette.pen(1)));
    if (result.room().depth() > 0) {
      plot.add(line("Depth to clear", crack(), Pen.solid(Palette.GREY, 0.8)));
    }
    plot.add(line(AFTER, cut, Palette.pen(0).wide(2.2)));
    List<Point> joins = new ArrayList<>(List.of(result.contour().start()));
    result.contour().curves().forEach(curve -> joins.add(curve.at(1)));
    return plot.add(
        Series.points(
            "Ends of the pieces",
            joins.stream().mapToDouble(this::x).toArray(),
            joins.stream().mapToDouble(this::y).toArray(),
            Marker.DOT,
            Palette.colour(0)));
  }

  /** The stress on both under one load, over the old section's nominal stress. */
  public Plot stresses(Load load) {
    String measure = result.vonMises() ? "Von Mises" : "Principal";
    Plot plot =
        new Plot(
            "Surface stress, " + Terms.lower(load),
            along(),
            Axis.linear(measure + " / old nominal [–]").from(0));
    return plot.add(stress(BEFORE, result.before(), load, Palette.pen(1)))
        .add(stress(AFTER, result.after(), load, Palette.pen(0).wide(2.2)));
  }

  private Series stress(String name, RepairResult.State state, Load load, Pen pen) {
    double nominal =
        result.before().solution().problem().nominal().modulus(load)
            / state.solution().problem().nominal().modulus(load);
    List<SurfacePoint> points =
        state.solution().field().surface(load).stream()
            .filter(one -> one.point().x() >= left() && one.point().x() <= right())
            .toList();
    return Series.line(
        name,
        points,
        one -> x(one.point()),
        one -> nominal * Math.abs(result.vonMises() ? one.vonMises() : one.principal()),
        pen);
  }

  /** The old fillet, moved into the steel by the depth. */
  private List<Point> crack() {
    RepairRoom room = result.room();
    List<Point> points = new ArrayList<>(List.of(room.start()));
    for (Arc arc : room.fillet()) {
      points.addAll(
          new Arc(arc.centre(), arc.radius() + room.depth(), arc.startAngle(), arc.sweep())
              .points(POINTS_ON_A_CURVE));
    }
    points.add(room.end());
    return points;
  }

  private List<Point> points(List<Curve> curves) {
    List<Point> points = new ArrayList<>(List.of(new Point(left(), curves.get(0).at(0).r())));
    curves.forEach(curve -> points.addAll(curve.points(POINTS_ON_A_CURVE)));
    points.add(new Point(right(), points.get(points.size() - 1).r()));
    return points;
  }

  private double left() {
    return result.contour().start().x() - margin();
  }

  private double right() {
    return reach() + margin();
  }

  private double reach() {
    return result.contour().curves().stream()
        .mapToDouble(curve -> curve.at(1).x())
        .max()
        .orElseThrow();
  }

  private double margin() {
    return BEYOND * (reach() - result.contour().start().x());
  }

  private Axis along() {
    return Axis.of("x, from the old face", Dimension.LENGTH, result.input().units());
  }

  private Series line(String name, List<Point> points, Pen pen) {
    return Series.line(name, points, this::x, this::y, pen);
  }

  private double x(Point point) {
    return result.input().units().fromInternal(point.x(), Dimension.LENGTH);
  }

  private double y(Point point) {
    return result
        .input()
        .units()
        .fromInternal(point.r() - result.room().start().r(), Dimension.LENGTH);
  }
}
