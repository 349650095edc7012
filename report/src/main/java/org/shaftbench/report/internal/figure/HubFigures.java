package org.shaftbench.report.internal.figure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.hub.GapCurve;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.fea.internal.contact.SeatResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The plots of a hub beside a notch. */
public final class HubFigures {
  /**
   * The pressure at an edge has no bound, so the plot ends at so many times the median of its
   * highest.
   */
  private static final double HEADROOM = 2.2;

  private HubFigures() {}

  /** The pressure along the seat: after assembly, and its range over a cycle. */
  public static Plot pressure(HubResult hub, UnitSystem units) {
    List<SeatResult.Station> along = hub.seat().along();
    double[] highest =
        along.stream().mapToDouble(SeatResult.Station::maxPressure).sorted().toArray();
    double unit = units.toInternal(1, Dimension.STRESS);
    double top =
        Math.min(
            highest[highest.length - 1] * 1.05,
            HEADROOM * Math.max(hub.pressure(), highest[highest.length / 2]));
    Plot plot =
        new Plot(
            "Pressure along the seat",
            position(units),
            Axis.of("Pressure", Dimension.STRESS, units).range(0, top > 0 ? top / unit : 1));
    plot.add(
        series("After assembly", along, at -> at.pressure() / unit, Palette.pen(0).wide(2), units));
    if (hub.worst().stress() != null) {
      plot.add(
          series(
              "Highest under load", along, at -> at.maxPressure() / unit, Palette.pen(1), units));
      plot.add(series("Lowest", along, at -> at.minPressure() / unit, Palette.pen(2), units));
    }
    return plot;
  }

  /** The range of the slip along the seat over a cycle. */
  public static Plot slip(HubResult hub, UnitSystem units) {
    List<SeatResult.Station> along = hub.seat().along();
    double unit = units.toInternal(1e-3, Dimension.LENGTH);
    String label = "Slip over a cycle [" + (units == UnitSystem.SI ? "µm" : "mil") + "]";
    return new Plot(
            "Slip along the seat",
            position(units),
            Axis.linear(label).from(0).including(1e-3 / unit))
        .add(
            series(
                "Along the shaft",
                along,
                at -> at.axialSlip() / unit,
                Palette.pen(0).wide(2),
                units))
        .add(series("Round it", along, at -> at.hoopSlip() / unit, Palette.pen(1), units));
  }

  /**
   * Kt against the hub's gap, between the limits of sliding and sticking, and over the bare
   * notch's.
   */
  public static Plot gap(List<GapCurve.Point> curve, double own, HubResult hub, UnitSystem units) {
    Load load = hub.leading();
    double unit = units.toInternal(1, Dimension.LENGTH);
    ToDoubleFunction<GapCurve.Point> x = point -> point.gap() / unit;
    Plot plot =
        new Plot(
                "Kt against the hub's gap",
                Axis.of("Gap", Dimension.LENGTH, units),
                Axis.linear("Kt, " + LoadNames.words(load) + " [–]"))
            .add(Series.line("If it sticks", curve, x, GapCurve.Point::sticking, Palette.pen(1)))
            .add(
                Series.line(
                    "If it slides freely", curve, x, GapCurve.Point::sliding, Palette.pen(2)))
            .level(
                "Without the hub",
                hub.model().bare().get(load).kt(),
                new Pen(Palette.GREY, 1.1, Pen.Dash.LONG_DASH));
    Double kt = hub.worst().kt(load);
    if (kt != null) {
      plot.add(
              Series.line("With friction", curve, x, GapCurve.Point::solved, Palette.pen(0).wide(2))
                  .marked(Marker.DOT))
          .add(Series.point("This design", own / unit, kt, Marker.DIAMOND, Palette.INK));
    }
    return plot;
  }

  private static Axis position(UnitSystem units) {
    return Axis.of("x from the notch", Dimension.LENGTH, units);
  }

  private static Series series(
      String label,
      List<SeatResult.Station> along,
      ToDoubleFunction<SeatResult.Station> y,
      Pen pen,
      UnitSystem units) {
    return Series.line(label, along, at -> units.fromInternal(at.x(), Dimension.LENGTH), y, pen);
  }
}
