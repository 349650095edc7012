package org.shaftbench.report.internal.figure;

import java.util.List;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;

/** How the factors settled from solve to solve. */
public final class Convergence {

  private Convergence() {}

  /** Each solve's distance from the last, with the tolerance on both sides of it. */
  public static Plot of(FeFactors factors) {
    List<FeFactors.Step> steps = factors.history();
    FeFactors.Step last = steps.get(steps.size() - 1);
    double tolerance = 100 * factors.tolerance();
    Plot plot =
        new Plot(
            "Convergence of the factors",
            Axis.linear("Unknowns in bending [–]"),
            Axis.linear("Kt / last Kt − 1 [%]"));
    for (Load load : Terms.LOADS) {
      plot.add(
          Series.line(
                  Terms.of(load),
                  steps,
                  FeFactors.Step::unknowns,
                  step -> 100 * (step.kt().get(load) / last.kt().get(load) - 1),
                  Palette.pen(load))
              .marked(Palette.marker(load)));
    }
    Pen pen = Pen.solid(Palette.GREY, 1).with(Pen.Dash.DOTTED);
    // Unseen points keep both limits inside the axes.
    double[] at = {last.unknowns(), last.unknowns()};
    double[] reach = {-1.2 * tolerance, 1.2 * tolerance};
    return plot.add(Series.points("", at, reach, Marker.NONE, Palette.GREY))
        .level("Tolerance", tolerance, pen)
        .level("", -tolerance, pen);
  }
}
