package org.shaftbench.viewer.internal.editor;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.figure.SafetyAlongShaft;
import org.shaftbench.report.internal.figure.ShaftDiagram;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.viewer.internal.kit.Theme;

/**
 * A result's diagrams as strips over one axis, on the drawing's scale of x. Making and painting
 * them takes a while, and needs no event thread; reading them at a cursor is quick.
 */
final class DiagramStrips {
  /** The line over each strip, which holds its name and its values. */
  private static final double HEAD = 15;

  private static final double AXIS = 17;

  /** What a plot takes over and under its frame. */
  private static final double PLOT_TOP = 8;

  private static final double PLOT_BOTTOM = 35;

  /** A notch is drawn, and read, this many pixels beyond its ends. */
  private static final double REACH = 2;

  private final ShaftResult result;
  private final SheetView view;
  private final UnitSystem units;
  private final @Nullable SafetyAlongShaft safety;
  private final List<ShaftDiagram> diagrams = new ArrayList<>();

  /** The kind {@code UTILISATION} stands for the safeties. The view has this panel's size. */
  DiagramStrips(
      ShaftResult result, DutyResult duty, List<ShaftFigures.Kind> kinds, SheetView view) {
    this.result = result;
    this.view = view;
    units = result.input().units();
    ShaftFigures figures = new ShaftFigures(result, duty);
    safety =
        kinds.contains(ShaftFigures.Kind.UTILISATION)
            ? new SafetyAlongShaft(result, REACH / view.scale())
            : null;
    if (safety != null) {
      diagrams.add(safety.diagram());
    }
    kinds.forEach(kind -> figures.traced(kind).ifPresent(diagrams::add));
  }

  SheetView view() {
    return view;
  }

  /** The strips, with so many pixels to each of the screen's. */
  BufferedImage image(double density) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(view.width() * density),
            (int) Math.ceil(view.height() * density),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(density, density);
    new Figure() {
      @Override
      public String title() {
        return "Diagrams along the shaft";
      }

      @Override
      public void draw(Canvas canvas, double width, double height) {
        for (int i = 0; i < diagrams.size(); i++) {
          strip(canvas, i);
        }
      }
    }.paint(g, view.width(), view.height());
    g.dispose();
    return image;
  }

  /** The words of a strip's head, each with its colour: the values at x, or else the extremes. */
  List<Map.Entry<String, Color>> head(int strip, @Nullable Double x) {
    ShaftDiagram diagram = diagrams.get(strip);
    List<Map.Entry<String, Color>> words = new ArrayList<>();
    String unit = diagram.unit().isEmpty() ? "" : ", " + diagram.unit();
    String where = x != null ? "" : isSafety(strip) ? ", lowest" : ", largest";
    words.add(Map.entry(diagram.name() + unit + where, Theme.MUTED));
    for (int i = 0; i < diagram.traces().size(); i++) {
      ShaftDiagram.Trace trace = diagram.traces().get(i);
      String name = trace.name().isEmpty() ? "" : trace.name() + " ";
      if (safety != null && strip == 0) {
        Requirement.Kind kind = i == 0 ? Requirement.Kind.FATIGUE : Requirement.Kind.YIELD;
        double required = result.required().of(kind);
        double found = x == null ? kind.of(result.safety()) : safety.at(x, kind::of);
        String text =
            name
                + Show.safety(found, required)
                + (found < required ? " < " + Show.safety(required) : "");
        words.add(Map.entry(text, found < required ? Theme.BAD : trace.pen().colour()));
      } else {
        List<Double> values =
            x == null ? List.of(trace.extreme()) : trace.at(shown(x), shown(REACH / view.scale()));
        words.add(
            Map.entry(
                name
                    + values.stream()
                        .map(value -> number(value, trace))
                        .collect(Collectors.joining(" | ")),
                trace.pen().colour()));
      }
    }
    return words;
  }

  int count() {
    return diagrams.size();
  }

  /** The pixel of a strip's upper edge; that after the last is the axis. */
  double top(int strip) {
    return strip * (view.height() - AXIS) / Math.max(1, diagrams.size());
  }

  /** The weakest notch within a few pixels of an x. */
  Optional<NotchResult> notchAt(double x) {
    double reach = 3 * REACH / view.scale();
    return result.notches().stream()
        .filter(notch -> x >= notch.place().from() - reach && x <= notch.place().to() + reach)
        .findFirst();
  }

  private void strip(Canvas canvas, int index) {
    double top = top(index) + HEAD;
    double tall = top(index + 1) - top;
    boolean last = index + 1 == diagrams.size();
    Plot plot = plot(index);
    // Only the last shows the numbers of the axis that all share.
    canvas.clipped(
        new Rectangle2D.Double(
            0, top - HEAD / 2, view.width(), tall + HEAD / 2 + (last ? AXIS : 5)),
        () ->
            canvas.place(
                plot,
                new Rectangle2D.Double(
                    0, top - PLOT_TOP, view.width(), PLOT_TOP + tall + PLOT_BOTTOM)));
  }

  private Plot plot(int strip) {
    ShaftDiagram diagram = diagrams.get(strip);
    double left = Math.max(SheetView.LEFT, view.x(0));
    double right =
        Math.max(
            left + 1,
            Math.min(view.width() - SheetView.RIGHT, view.x(result.shaft().layout().length())));
    Axis along = Axis.linear("").range(shown(view.mm(left)), shown(view.mm(right)));
    double least =
        diagram.traces().stream().mapToDouble(ShaftDiagram.Trace::lowest).min().orElseThrow();
    Axis up =
        isSafety(strip)
            ? Axis.log("").range(Math.min(0.8, least / 1.3), SafetyAlongShaft.CEILING)
            : Axis.linear("").including(0);
    Plot plot = new Plot(diagram.name(), along, up).margins(left, view.width() - right);
    diagram.traces().forEach(trace -> plot.add(trace.series("")));
    Pen faint = Pen.solid(Palette.GREY, 0.6).with(Pen.Dash.DOTTED);
    result.shaft().bearings().forEach(bearing -> plot.upright("", shown(bearing.at()), faint));
    if (isSafety(strip)) {
      plot.level("", result.required().fatigue(), Pen.solid(Theme.BAD, 1).with(Pen.Dash.DASHED));
      for (NotchResult notch : result.notches()) {
        if (!notch.passed()) {
          double lower = Math.min(notch.safety().fatigue(), notch.safety().againstYield());
          boolean fails = notch.check().status() == Status.FAILS;
          plot.add(
              Series.point(
                  "",
                  shown(notch.checkedAt()),
                  Math.max(least, Math.min(SafetyAlongShaft.CEILING, lower)),
                  fails ? Marker.DIAMOND : Marker.DOT,
                  fails ? Theme.BAD : Theme.CAUTION));
        }
      }
    }
    return plot;
  }

  private boolean isSafety(int strip) {
    return safety != null && strip == 0;
  }

  /** Four digits; the rounding noise beside a curve's extreme reads 0. */
  private static String number(double value, ShaftDiagram.Trace of) {
    return Math.abs(value) < 1e-6 * Math.abs(of.extreme()) ? "0" : Numbers.significant(value, 4);
  }

  private double shown(double mm) {
    return units.fromInternal(mm, Dimension.LENGTH);
  }
}
