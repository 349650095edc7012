package org.shaftbench.report.internal.figure;

import java.util.function.Function;
import java.util.function.Predicate;
import org.shaftbench.analytic.internal.fatigue.HaighLines;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** The Haigh diagram: alternating against mean stress, with the limits and the working point. */
public final class Haigh {
  private static final Pen LOAD_LINE = Pen.solid(Palette.INK, 0.7);

  private Haigh() {}

  /** The diagram of a check, under any method. */
  public static Plot of(CheckResult result) {
    return of(result, role -> true);
  }

  /** The same without the criteria that the verdict does not rest on. */
  public static Plot inUse(CheckResult result) {
    return of(result, role -> role != HaighLines.Role.OTHER_LIMIT);
  }

  private static Plot of(CheckResult result, Predicate<HaighLines.Role> shown) {
    UnitSystem units = result.input().units();
    double unit = units.toInternal(1, Dimension.STRESS);
    HaighLines lines = result.proof().diagram().haigh().get();
    Axis means = Axis.of(lines.meanAxis(), Dimension.STRESS, units);
    Axis amplitudes = Axis.of(lines.amplitudeAxis(), Dimension.STRESS, units);
    Plot plot =
        Double.isFinite(lines.top())
            ? new Plot(lines.title(), means.from(0), amplitudes.range(0, lines.top() / unit))
            : new Plot(lines.title(), means.including(0), amplitudes.from(0));
    int others = 0;
    for (HaighLines.Trace trace :
        lines.traces().stream().filter(each -> shown.test(each.role())).toList()) {
      Function<Pen, Series> line =
          pen ->
              Series.line(
                  trace.label(),
                  trace.points(),
                  p -> p.mean() / unit,
                  p -> p.amplitude() / unit,
                  pen);
      Load load = trace.load();
      Pen own = load == null ? LOAD_LINE : Palette.pen(load);
      plot.add(
          switch (trace.role()) {
            case LIMIT ->
                load == null ? line.apply(Palette.pen(0).wide(2)).filled() : line.apply(own);
            case OTHER_LIMIT -> line.apply(Palette.pen(++others).wide(1.1));
            case YIELD -> line.apply(new Pen(Palette.GREY, 1.1, Pen.Dash.LONG_DASH));
            case LOAD_LINE -> line.apply(LOAD_LINE);
            case BLOCKS, BEARABLE ->
                line.apply(trace.points().isEmpty() ? own : own.wide(0)).marked(Marker.RING);
            case WORKING_POINT ->
                line.apply(own.wide(0))
                    .marked(load == null ? Marker.DIAMOND : Palette.marker(load));
          });
    }
    return plot;
  }
}
