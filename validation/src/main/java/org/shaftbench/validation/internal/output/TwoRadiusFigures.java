package org.shaftbench.validation.internal.output;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Panels;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.TwoRadiusShape;

/** The design charts for fillets of two radii. */
final class TwoRadiusFigures {

  private TwoRadiusFigures() {}

  /** Kt under the three loads, for the step and the height of this single radius. */
  static Figure factors(Study study, TwoRadiusShape single) {
    Panels panels = Panels.row("Two-radius fillets with " + name(single));
    double bore = study.grid().boreRatio();
    PerLoad<LoadFactors> plain = study.twoRadius().get(single);
    for (Load load : Terms.LOADS) {
      Plot plot =
          curves(
              name(single) + (bore > 0 ? ", bore " + Numbers.significant(bore, 3) + " d" : ""),
              Axis.linear("Kt, " + LoadNames.words(load) + " [–]"),
              single,
              shape -> {
                PerLoad<LoadFactors> factors = study.twoRadius().get(shape);
                return factors == null ? Double.NaN : factors.get(load).kt();
              });
      if (plain != null) {
        plot.level("Single radius H", plain.get(load).kt(), Pen.solid(Palette.INK, 1));
      }
      panels.add(plot, 1);
    }
    return panels;
  }

  /** The axial room that each fillet needs, which depends on its radii alone. */
  static Figure lengths(TwoRadiusShape any) {
    Axis length = Axis.linear("Axial length / H [–]").including(1);
    return curves("Room needed along the axis", length, any, TwoRadiusShape::length);
  }

  static String name(TwoRadiusShape shape) {
    return "D/d "
        + Numbers.significant(shape.diameterRatio(), 4)
        + ", H/d "
        + Numbers.significant(shape.heightRatio(), 4);
  }

  private static Plot curves(
      String title, Axis axis, TwoRadiusShape step, ToDoubleFunction<TwoRadiusShape> value) {
    Plot plot = new Plot(title, Axis.log("r1/H [–]").range(1, 25), axis).headed();
    for (int i = 0; i < TwoRadiusShape.SECOND.size(); i++) {
      double second = TwoRadiusShape.SECOND.get(i);
      List<TwoRadiusShape> shapes =
          TwoRadiusShape.FIRST.stream()
              .map(
                  first ->
                      new TwoRadiusShape(step.diameterRatio(), step.heightRatio(), first, second))
              .toList();
      String label = "r2/H " + Numbers.significant(second, 3);
      plot.add(
          Series.line(label, shapes, TwoRadiusShape::first, value, Palette.pen(i).wide(1.3))
              .marked(Palette.marker(i)));
    }
    return plot;
  }
}
