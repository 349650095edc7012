package org.shaftbench.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.Utilisation;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Panels;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** A shaft's drawing with the diagrams of one load case lined up under it. */
public final class ShaftFigures {
  private static final int DRAWING_HEIGHT = 192;

  private final ShaftResult result;
  private final DutyResult duty;
  private final Diagrams diagrams;
  private final UnitSystem units;
  private final Show show;
  private final List<Integer> points;

  /** The diagrams. */
  public enum Kind {
    SHEAR,
    MOMENT,
    TORQUE,
    AXIAL_FORCE,
    DEFLECTION,
    SLOPE,
    TWIST,
    UTILISATION;

    /** Its name in words. */
    public String words() {
      return Terms.capital(Terms.lower(this).replace('-', ' '));
    }
  }

  /** The figures of one of the result's load cases. */
  public ShaftFigures(ShaftResult result, DutyResult duty) {
    this.result = result;
    this.duty = duty;
    diagrams = duty.diagrams();
    units = result.input().units();
    show = show(result);
    points = IntStream.range(0, diagrams.grid().points()).boxed().toList();
  }

  /** The units of all the shaft's tables and diagrams, which suit its largest loads. */
  public static Show show(ShaftResult result) {
    Show show = new Show(result.input().units());
    for (DutyResult duty : result.duties()) {
      Diagrams along = duty.diagrams();
      for (int i = 0; i < along.grid().points(); i++) {
        show =
            show.upTo(
                    Math.max(along.peak(Bend.SHEAR, i), along.axial(i).largest()), Dimension.FORCE)
                .upTo(
                    Math.max(along.peak(Bend.MOMENT, i), along.torque(i).largest()),
                    Dimension.MOMENT);
      }
    }
    return show;
  }

  /** Those of the diagrams that are not zero all along. */
  public List<Kind> nonZero(Kind... kinds) {
    return Arrays.stream(kinds)
        .filter(
            kind ->
                switch (kind) {
                  case TORQUE, TWIST ->
                      points.stream().anyMatch(i -> diagrams.torque(i).largest() > 0);
                  case AXIAL_FORCE ->
                      points.stream().anyMatch(i -> diagrams.axial(i).largest() > 0);
                  case SHEAR, MOMENT, DEFLECTION, SLOPE, UTILISATION -> true;
                })
        .toList();
  }

  /** The height in pixels at which the drawing and so many diagrams read well. */
  public static int height(int diagrams) {
    return DRAWING_HEIGHT + 150 * diagrams;
  }

  /** The drawing over these diagrams, all on one scale of x. */
  public Figure stacked(List<Kind> kinds) {
    Panels panels =
        Panels.column("The shaft over its diagrams")
            .add(new ShaftDrawing(result, duty), DRAWING_HEIGHT);
    kinds.forEach(kind -> panels.add(diagram(kind), height(1) - DRAWING_HEIGHT));
    return panels;
  }

  /** One diagram, on the same scale of x as the drawing. */
  public Figure diagram(Kind kind) {
    return traced(kind).map(this::plot).orElseGet(this::utilisation);
  }

  /** The curves of a diagram; the utilisation is more than curves, and has none. */
  public Optional<ShaftDiagram> traced(Kind kind) {
    return Optional.ofNullable(
        switch (kind) {
          case SHEAR -> bending(kind, Bend.SHEAR, Dimension.FORCE);
          case MOMENT -> bending(kind, Bend.MOMENT, Dimension.MOMENT);
          case DEFLECTION -> bending(kind, Bend.DEFLECTION, Dimension.LENGTH);
          case SLOPE -> bending(kind, Bend.SLOPE, Dimension.NUMBER);
          case TORQUE -> band(kind, diagrams::torque, Dimension.MOMENT);
          case AXIAL_FORCE -> band(kind, diagrams::axial, Dimension.FORCE);
          case TWIST -> band(kind, diagrams::twist, Dimension.NUMBER);
          case UTILISATION -> null;
        });
  }

  /** The unit of an axis: kN for large forces and mrad for angles keep its numbers short. */
  private record Unit(String symbol, double size) {}

  private Unit unit(Dimension dimension, double largest) {
    if (dimension == Dimension.NUMBER) {
      return new Unit("mrad", 1e-3);
    }
    double size = units.toInternal(1, dimension);
    String symbol = units.symbol(dimension);
    if (dimension == Dimension.LENGTH) {
      return largest < 0.02 * size
          ? new Unit(units == UnitSystem.SI ? "µm" : "0.001 in", size / 1000)
          : new Unit(symbol, size);
    }
    return new Unit(show.unit(dimension), 1 / show.value(1, dimension));
  }

  private ShaftDiagram bending(Kind kind, Bend bend, Dimension dimension) {
    Unit unit = unit(dimension, diagrams.peak(bend, duty.summit(bend)));
    List<ShaftDiagram.Trace> traces = new ArrayList<>();
    boolean inY = points.stream().anyMatch(i -> diagrams.parts(bend, i).y() != 0);
    boolean inZ = points.stream().anyMatch(i -> diagrams.parts(bend, i).z() != 0);
    if ((inY && inZ) || diagrams.fluctuates()) {
      String name = diagrams.fluctuates() ? "largest resultant" : "resultant";
      traces.add(curve(name, i -> diagrams.peak(bend, i), unit, Pen.solid(Palette.INK, 1.6)));
    }
    if (inY || !inZ) {
      traces.add(
          curve(
              inZ || diagrams.fluctuates() ? "xy plane" : "",
              i -> diagrams.parts(bend, i).y(),
              unit,
              Palette.pen(0)));
    }
    if (inZ) {
      traces.add(curve("xz plane", i -> diagrams.parts(bend, i).z(), unit, Palette.pen(1)));
    }
    return new ShaftDiagram(kind.words(), unit.symbol(), traces);
  }

  private ShaftDiagram band(Kind kind, IntFunction<LoadRange> range, Dimension dimension) {
    Unit unit =
        unit(dimension, points.stream().mapToDouble(i -> range.apply(i).largest()).max().orElse(0));
    Pen pen = Pen.solid(Palette.INK, 1.6);
    boolean swings = points.stream().anyMatch(i -> range.apply(i).amplitude() > 0);
    List<ShaftDiagram.Trace> traces = new ArrayList<>();
    traces.add(curve(swings ? "max" : "", i -> range.apply(i).max(), unit, pen));
    if (swings) {
      traces.add(curve("min", i -> range.apply(i).min(), unit, pen.with(Pen.Dash.DASHED)));
    }
    return new ShaftDiagram(kind.words(), unit.symbol(), traces);
  }

  private Plot utilisation() {
    Utilisation used = new Utilisation(result);
    Plot plot =
        new Plot(
            "Utilisation", alongShaft(), Axis.linear("Utilisation [–]").from(0).including(1.05));
    plot.add(
        Series.line(
                "plain section",
                used.samples(),
                this::shown,
                x -> Utilisation.capped(used.ofPlainSection(x)),
                Pen.solid(Palette.GREY, 1.2))
            .filled());
    for (boolean passed : new boolean[] {true, false}) {
      List<NotchResult> notches =
          result.notches().stream()
              .filter(notch -> notch.passed() == passed && !(passed && notch.isPlain()))
              .toList();
      if (!notches.isEmpty()) {
        plot.add(
            Series.points(
                passed ? "notch" : "notch that fails",
                notches.stream().mapToDouble(notch -> shown(notch.at())).toArray(),
                notches.stream()
                    .mapToDouble(notch -> Utilisation.capped(1 / notch.margin()))
                    .toArray(),
                passed ? Marker.DOT : Marker.DIAMOND,
                passed ? Palette.BLUE : Palette.VERMILION));
      }
    }
    return lined(plot.level("limit", 1, Pen.solid(Palette.VERMILION, 1).with(Pen.Dash.DASHED)));
  }

  private Plot plot(ShaftDiagram diagram) {
    String name = diagram.name().replace(" force", "").replace("Deflection", "Defl.");
    Plot plot =
        new Plot(
            diagram.name(),
            alongShaft(),
            Axis.linear(name + " [" + diagram.unit() + "]").including(0));
    diagram.traces().forEach(trace -> plot.add(trace.series(trace.name())));
    return lined(plot);
  }

  private Plot lined(Plot plot) {
    Pen faint = Pen.solid(Palette.GREY, 0.6).with(Pen.Dash.DOTTED);
    result.shaft().bearings().forEach(bearing -> plot.upright("", shown(bearing.at()), faint));
    return plot.margins(ShaftDrawing.LEFT, ShaftDrawing.RIGHT);
  }

  private Axis alongShaft() {
    Grid grid = diagrams.grid();
    return Axis.of("x", Dimension.LENGTH, units).range(0, shown(grid.x(grid.size() - 1)));
  }

  /** A curve in ink is the whole quantity, and is filled; one in colour is a part of it. */
  private ShaftDiagram.Trace curve(String name, IntToDoubleFunction value, Unit unit, Pen pen) {
    return new ShaftDiagram.Trace(
        name,
        pen,
        pen.colour().equals(Palette.INK),
        points.stream().mapToDouble(i -> shown(diagrams.grid().position(i))).toArray(),
        points.stream().mapToDouble(i -> value.applyAsDouble(i) / unit.size()).toArray());
  }

  private double shown(double x) {
    return units.fromInternal(x, Dimension.LENGTH);
  }
}
