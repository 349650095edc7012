package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shaftbench.design.internal.optimize.FilletDrawing;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.Room;
import org.shaftbench.design.internal.optimize.Variant;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The optimised fillet, the case's own and the largest single radius, drawn over each other. */
public final class OptimizeFigures {
  /** The names of the three fillets that are compared. */
  public static final String BEST = "Optimised";

  public static final String OWN = "The case's own";
  public static final String SINGLE = "Largest radius";

  private static final int POINTS_ON_A_CURVE = 32;

  /** The plots reach this share beyond the fillets. */
  private static final double BEYOND = 0.2;

  private final OptimizeResult result;
  private final UnitSystem units;
  private final List<Shown> shown;
  private final double left;
  private final double top;

  private record Shown(String name, Variant variant, Pen pen) {}

  /** The figures of one result. */
  public OptimizeFigures(OptimizeResult result) {
    this.result = result;
    this.units = result.input().units();
    this.shown =
        List.of(
            new Shown(SINGLE, result.largestRadius(), Palette.pen(2)),
            new Shown(OWN, result.own(), Palette.pen(1)),
            new Shown(BEST, result.best(), Palette.pen(0).wide(2.2)));
    List<FilletDrawing> drawings =
        shown.stream().map(each -> FilletDrawing.of(each.variant().notch())).toList();
    this.left =
        (1 + BEYOND)
            * drawings.stream().mapToDouble(d -> d.pieces().get(0).start().x()).min().orElseThrow();
    this.top =
        (1 + BEYOND) * drawings.stream().mapToDouble(FilletDrawing::height).max().orElseThrow();
  }

  /** The three outlines to scale, with the room and the optimised one's tangent points. */
  public Plot shapes() {
    Plot plot =
        new Plot(
                "The fillets",
                along(),
                Axis.of("y, above the cylinder", Dimension.LENGTH, units)
                    .including(shown(-top / 20)))
            .trueShape();
    plot.add(line("Room", room(), Pen.solid(Palette.GREY, 0.8)));
    shown.forEach(each -> plot.add(line(each.name(), outline(each.variant()), each.pen())));
    List<Point> tangents = new ArrayList<>(List.of(result.drawing().pieces().get(0).start()));
    result.drawing().pieces().forEach(piece -> tangents.add(piece.end()));
    return plot.add(
        Series.points(
            "Tangent points",
            tangents.stream().mapToDouble(point -> shown(point.x())).toArray(),
            tangents.stream().mapToDouble(point -> shown(point.r())).toArray(),
            Marker.DOT,
            Palette.colour(0)));
  }

  /** The principal stress on the three fillets under a load, over the same x as the shapes. */
  public Plot stresses(Load load) {
    Plot plot =
        new Plot(
            "Surface stress, " + Terms.lower(load),
            along(),
            Axis.linear("Principal / nominal [–]").from(0));
    for (Shown each : shown) {
      Point corner = FilletDrawing.corner(each.variant().notch());
      List<Point> curve = new ArrayList<>();
      for (SurfacePoint point : each.variant().solution().field().surface(load)) {
        Point at = point.point().minus(corner);
        boolean onTop =
            Set.of(Regions.RIGHT_CYLINDER, Regions.RIGHT_NEIGHBOURS).contains(point.boundary());
        if (at.x() >= left && at.r() <= top && !onTop) {
          curve.add(new Point(at.x(), Math.abs(point.principal())));
        }
      }
      plot.add(Series.line(each.name(), curve, p -> shown(p.x()), Point::r, each.pen()));
    }
    return plot;
  }

  private Axis along() {
    return Axis.of("x, from the corner", Dimension.LENGTH, units).including(shown(-left / 20));
  }

  /** The outline from the left edge of the plot, up to its top or that of the step. */
  private List<Point> outline(Variant variant) {
    Point corner = FilletDrawing.corner(variant.notch());
    List<Point> points = new ArrayList<>(List.of(new Point(left, 0)));
    for (Curve curve : Outlines.of(variant.notch()).curves()) {
      double from = curve.at(0).r() - corner.r();
      double to = curve.at(1).r() - corner.r();
      // Only the straight face can pass the top, so a share of its rise is one of its parameter.
      double end = to > top ? (top - from) / (to - from) : 1;
      for (int i = 0; i <= POINTS_ON_A_CURVE; i++) {
        points.add(curve.at(end * i / POINTS_ON_A_CURVE).minus(corner));
      }
    }
    return points;
  }

  /** The room's far edges, cut off where they leave the plot. */
  private List<Point> room() {
    Room room = result.room();
    FilletDrawing drawing = result.drawing();
    double right = drawing.pieces().get(drawing.pieces().size() - 1).end().x();
    double x = right - room.length();
    List<Point> edges = new ArrayList<>();
    if (x >= 2 * left) {
      edges.add(new Point(x, 0));
    }
    edges.add(new Point(Math.max(x, 2 * left), Math.min(room.height(), 2 * top)));
    if (room.height() <= 2 * top) {
      edges.add(new Point(right, room.height()));
    }
    return edges;
  }

  private Series line(String name, List<Point> points, Pen pen) {
    return Series.line(name, points, point -> shown(point.x()), point -> shown(point.r()), pen);
  }

  private double shown(double mm) {
    return units.fromInternal(mm, Dimension.LENGTH);
  }
}
