package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;

/** The shaft from the side, with its bearings and loads, and its weakest notches numbered. */
public final class ShaftDrawing implements Figure {
  /** The pixels to the left of x = 0, here and in the diagrams under it. */
  public static final double LEFT = 66;

  /** Likewise to the right of the shaft's end. */
  public static final double RIGHT = 16;

  private static final double ABOVE = 46;
  private static final double BELOW = 40;
  private static final double BALLOON = 8;
  private static final int NUMBERED = 10;
  static final Pen EDGE = Pen.solid(Palette.INK, 1);
  private static final Pen LOAD = Pen.solid(Palette.BLUE, 1.5);

  private final ShaftResult result;
  private final LoadCase duty;
  private final Layout layout;
  private final List<Point> surface;

  /** The drawing with the loads of one load case. */
  public ShaftDrawing(ShaftResult result, DutyResult duty) {
    this.result = result;
    this.duty = duty.duty();
    layout = result.shaft().layout();
    surface = result.outline().points();
  }

  @Override
  public String title() {
    return "The shaft with its bearings, loads and weakest notches";
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    double along = (width - LEFT - RIGHT) / layout.length();
    double radius =
        DoubleStream.concat(
                surface.stream().mapToDouble(Point::r),
                result.shaft().features().stream().mapToDouble(feature -> rim(feature.at())))
            .max()
            .orElseThrow();
    double room = Math.max(8, height - ABOVE - BELOW) / 2;
    double across = Math.max(Math.min(along, room / radius), Math.min(room, 6) / radius);
    Sheet sheet = new Sheet(canvas, along, across, ABOVE + room);
    sheet.body();
    result.shaft().features().forEach(sheet::feature);
    result.shaft().bearings().forEach(sheet::bearing);
    duty.forces().forEach(sheet::force);
    duty.gears()
        .forEach(
            gear ->
                sheet.wheel(
                    gear.at(), true, result.shaft().labels().of(gear.place()), gear.bevel()));
    result.shaft().masses().forEach(mass -> sheet.wheel(mass.at(), false, "", null));
    sheet.diameters();
    sheet.names();
    sheet.balloons(height - BALLOON - 2);
    if (Math.abs(across / along - 1) > 0.01) {
      Lettering note = Lettering.SMALL.in(Palette.GREY);
      canvas.text("heights", 2, sheet.axis - 6, note);
      canvas.text("× " + Numbers.significant(across / along, 2), 2, sheet.axis + 6, note);
    }
  }

  /** The outer radius at x of the shaft, or of a hub on it. */
  private double rim(double at) {
    double diameter = layout.diameter(layout.segmentAt(at), at);
    for (Feature feature : result.shaft().features()) {
      ShrunkHub hub = feature.notch().hub();
      if (hub != null && Math.abs(at - feature.at()) <= hub.length() / 2) {
        diameter = hub.outerDiameter();
      }
    }
    return diameter / 2;
  }

  /** The drawing at one size. */
  private final class Sheet {
    private final Canvas canvas;
    private final double along;
    private final double across;
    private final double axis;
    private final List<Rectangle2D> labels = new ArrayList<>();

    Sheet(Canvas canvas, double along, double across, double axis) {
      this.canvas = canvas;
      this.along = along;
      this.across = across;
      this.axis = axis;
    }

    void body() {
      Path2D outline = new Path2D.Double();
      outline.moveTo(x(0), axis);
      surface.forEach(point -> outline.lineTo(x(point.x()), axis - across * point.r()));
      for (int i = surface.size() - 1; i >= 0; i--) {
        outline.lineTo(x(surface.get(i).x()), axis + across * surface.get(i).r());
      }
      outline.closePath();
      canvas.fill(outline, Palette.STEEL);
      canvas.stroke(outline, EDGE);
      for (int i = 0; i < layout.segments().size(); i++) {
        double end = layout.end(i);

        canvas.line(x(end), axis - half(end), x(end), axis + half(end), EDGE.wide(0.5));
      }
      bore();
      Pen centre = Pen.solid(Palette.GREY, 0.6).with(Pen.Dash.CENTRE);
      canvas.line(x(0) - 8, axis, x(layout.length()) + 8, axis, centre);
      bolts(0, 0, centre);
      bolts(layout.segments().size() - 1, layout.length(), centre);
    }

    private void bore() {
      List<Point> points = result.outline().borePoints();
      Path2D hidden = new Path2D.Double();
      for (double up : new double[] {across, -across}) {
        for (int i = 0; i < points.size(); i++) {
          Point point = points.get(i);
          if (i == 0 || point.r() + points.get(i - 1).r() < layout.slack()) {
            hidden.moveTo(x(point.x()), axis - up * point.r());
          } else {
            hidden.lineTo(x(point.x()), axis - up * point.r());
          }
        }
      }
      if (points.stream().anyMatch(point -> point.r() > 0)) {
        canvas.stroke(hidden, EDGE.wide(0.7).with(Pen.Dash.DASHED));
      }
    }

    /** The ring of a flange's face through which the loads enter, and its bolts' centre lines. */
    private void bolts(int segment, double at, Pen centre) {
      Flange bolts = layout.segments().get(segment).flange();
      if (bolts == null) {
        return;
      }
      for (double up : new double[] {across / 2, -across / 2}) {
        double y = axis - up * bolts.boltCircle();
        canvas.line(x(layout.start(segment)) - 4, y, x(layout.end(segment)) + 4, y, centre);
        canvas.line(
            x(at), axis - up * bolts.inside(), x(at), axis - up * bolts.outside(), LOAD.wide(3));
      }
    }

    void feature(Feature feature) {
      double half = half(feature.at());
      double length = Math.max(4, along * feature.length());
      double left = x(feature.at()) - length / 2;
      Rectangle2D seat = new Rectangle2D.Double(left, axis - half, length, 2 * half);
      feature.notch().accept(new FeatureMarks(canvas, seat, along, across)).run();
    }

    void bearing(Bearing bearing) {
      double x = x(bearing.at());
      double y = axis + outer(bearing.at());
      double reach = along * bearing.length() / 2;
      Color fill = bearing.locating() ? Palette.INK : Color.WHITE;
      if (bearing.clamped()) {
        double wide = Math.max(7, reach);
        for (double top : new double[] {y, 2 * axis - y - 10}) {
          Rectangle2D jaw = new Rectangle2D.Double(x - wide, top, 2 * wide, 10);
          canvas.fill(jaw, fill);
          canvas.stroke(jaw, EDGE);
          for (double left = x - wide; left + 4 <= x + wide; left += 4) {
            canvas.line(left, top + 10, left + 4, top, EDGE.wide(0.5));
          }
        }
        return;
      }
      Path2D wedge = Marker.polygon(x, y, x - 7, y + 12, x + 7, y + 12);
      canvas.fill(wedge, fill);
      canvas.stroke(wedge, EDGE);
      canvas.line(x - 10, y + 15, x + 10, y + 15, EDGE);
      if (reach > 0) {
        canvas.line(x - reach, y + 1.5, x + reach, y + 1.5, EDGE.wide(3));
      }
    }

    /** The labels of segments lie on the shaft, and those of bearings and features under it. */
    void names() {
      Labels given = result.shaft().labels();
      Lettering lettering = Lettering.SMALL.centred().haloed();
      List<Bearing> bearings = result.shaft().bearings();
      for (int i = 0; i < bearings.size(); i++) {
        double at = bearings.get(i).at();
        label(given.of("bearings", i), at, axis + outer(at) + 22, lettering);
      }
      for (int i = 0; i < layout.segments().size(); i++) {
        double middle = (layout.start(i) + layout.end(i)) / 2;
        String text = given.of("segments", i);
        if (half(middle) > 15
            && lettering.width(text) < along * layout.segments().get(i).length() - 2) {
          label(text, middle, axis + half(middle) * 0.62, lettering);
        }
      }
      List<Feature> features = result.shaft().features();
      for (int i = 0; i < features.size(); i++) {
        double at = features.get(i).at();
        // Under the thickest part it moves up, clear of the balloons.
        label(
            given.of("features", i),
            at,
            Math.min(axis + outer(at) + 22, 2 * axis - ABOVE + 10),
            lettering);
      }
    }

    /** An arrow from above stands for any force across the shaft, pointing as its y part does. */
    void force(Force force) {
      double top = axis - outer(force.at());
      boolean lateral = force.fy().largest() > 0 || force.fz().largest() > 0;
      int gaps = (int) Math.ceil(along * force.length() / 22);
      for (int i = 0; i <= gaps && lateral; i++) {
        double at = force.at() + (gaps == 0 ? 0 : force.length() * (i / (double) gaps - 0.5));
        double foot = axis - outer(at);
        boolean up = force.fy().mean() > 0;
        double tip = up ? top - 22 : foot;
        canvas.line(x(at), top - 20, x(at), foot - 2, LOAD);
        double base = tip + (up ? 7 : -7);
        canvas.fill(Marker.polygon(x(at), tip, x(at) - 3.5, base, x(at) + 3.5, base), Palette.BLUE);
      }
      if (!lateral) {
        canvas.line(x(force.at()), top - 22, x(force.at()), top, LOAD.with(Pen.Dash.DOTTED));
      }
      List<String> names = List.of("Fx", "Fy", "Fz", "T", "My", "Mz");
      List<LoadRange> parts =
          List.of(force.fx(), force.fy(), force.fz(), force.torque(), force.my(), force.mz());
      label(
          IntStream.range(0, parts.size())
              .filter(i -> parts.get(i).largest() > 0)
              .mapToObj(names::get)
              .collect(Collectors.joining(", ")),
          force.at(),
          top - 30);
    }

    /** A gear or a mass. A bevel gear's rim falls towards its apex. */
    void wheel(double at, boolean gear, String name, Gear.@Nullable Bevel bevel) {
      double left = bevel != null && bevel.apex() == Side.LEFT ? 7 : 16;
      double right = bevel != null && bevel.apex() == Side.RIGHT ? 7 : 16;
      double x = x(at);
      for (int sense : new int[] {-1, 1}) {
        double foot = axis + sense * outer(at);
        Path2D rim =
            Marker.polygon(
                x - 4, foot, x + 4, foot, x + 4, foot + sense * right, x - 4, foot + sense * left);
        canvas.fill(rim, Palette.tint(Palette.BLUE, gear ? 0.3 : 0.8));
        canvas.stroke(rim, LOAD.wide(1));
      }
      label(name.isEmpty() ? (gear ? "gear" : "mass") : name, at, axis - outer(at) - 25);
    }

    void diameters() {
      Lettering lettering = Lettering.SMALL.centred();
      for (int i = 0; i < layout.segments().size(); i++) {
        Segment segment = layout.segments().get(i);
        double middle = layout.start(i) + segment.length() / 2;
        String text =
            "Ø" + new Show(result.input().units()).bare(segment.diameter(), Dimension.LENGTH, 6);
        if (segment.taper() == 0
            && half(middle) > 15
            && lettering.width(text) < along * segment.length() - 2) {
          canvas.text(text, x(middle), axis - half(middle) * 0.62, lettering);
        }
      }
    }

    /** The ranks of the table of notches. A balloon that would touch a weaker one's is left out. */
    void balloons(double y) {
      List<Double> taken = new ArrayList<>();
      for (int rank = 0; rank < Math.min(NUMBERED, result.notches().size()); rank++) {
        NotchResult notch = result.notches().get(rank);
        double x = x(notch.at());
        OptionalDouble free =
            DoubleStream.of(0, 9, -9, 18, -18)
                .map(shift -> x + shift)
                .filter(
                    tried ->
                        taken.stream().allMatch(other -> Math.abs(other - tried) > 2 * BALLOON + 1))
                .findFirst();
        if (free.isEmpty() || (rank > 0 && notch.isPlain() && notch.passed())) {
          continue;
        }
        double middle = free.getAsDouble();
        taken.add(middle);
        Color colour = notch.passed() ? Palette.GREY : Palette.VERMILION;
        canvas.line(x, axis + half(notch.at()), middle, y - BALLOON, Pen.solid(colour, 0.7));
        Ellipse2D ring =
            new Ellipse2D.Double(middle - BALLOON, y - BALLOON, 2 * BALLOON, 2 * BALLOON);
        canvas.fill(ring, notch.passed() ? Color.WHITE : colour);
        canvas.stroke(ring, Pen.solid(colour, 1));
        Lettering digits = Lettering.SMALL.centred().in(notch.passed() ? Palette.INK : Color.WHITE);
        canvas.text(String.valueOf(rank + 1), middle, y, rank == 0 ? digits.strong() : digits);
      }
    }

    private void label(String text, double at, double y) {
      label(text, at, y, Lettering.SMALL.centred().in(Palette.BLUE).haloed());
    }

    private void label(String text, double at, double y, Lettering lettering) {
      double wide = lettering.width(text);
      double middle =
          Math.min(Math.max(x(at), wide / 2 + 1), x(layout.length()) + RIGHT - wide / 2 - 1);
      Rectangle2D box = new Rectangle2D.Double(middle - wide / 2, y - 5, wide + 3, 10);
      if (!text.isEmpty() && labels.stream().noneMatch(box::intersects)) {
        labels.add(box);
        canvas.text(text, middle, y, lettering);
      }
    }

    private double x(double at) {
      return LEFT + along * at;
    }

    /** Loads and bearings stand on a hub, where there is one. */
    private double outer(double at) {
      return across * rim(at);
    }

    private double half(double at) {
      return across * layout.diameter(layout.segmentAt(at), at) / 2;
    }
  }
}
