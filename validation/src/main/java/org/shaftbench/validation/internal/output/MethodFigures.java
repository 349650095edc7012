package org.shaftbench.validation.internal.output;

import java.util.List;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.validation.internal.study.MethodPoint;
import org.shaftbench.validation.internal.study.MethodStudy.Variable;
import org.shaftbench.validation.internal.study.Study;

/** The fatigue strength of a shoulder by each method. */
final class MethodFigures {
  private MethodFigures() {}

  /** A marker stands where the method covers the shoulder. */
  static Figure of(Study study, Variable variable) {
    Axis across =
        Axis.log(
            switch (variable) {
              case DIAMETER -> "Diameter d [mm]";
              case RADIUS_SMALL, RADIUS_LARGE -> "r/d [–]";
              case FIRST_RADIUS -> "r1/H [–]";
            });
    Plot plot =
        new Plot(title(variable), across, Axis.linear("Nominal fatigue limit [MPa]").from(0))
            .headed();
    List<MethodPoint> points =
        study.methods().stream().filter(point -> point.variable() == variable).toList();
    List<Method> methods = List.of(Method.values());
    for (Method method : methods) {
      Pen pen = Palette.pen(methods.indexOf(method));
      List<MethodPoint> covered = points.stream().filter(point -> point.inRange(method)).toList();
      plot.add(
          Series.line(
              Terms.of(method),
              points,
              MethodPoint::value,
              point -> point.strength(method),
              pen.wide(1.3)));
      if (!covered.isEmpty()) {
        plot.add(
            Series.line(
                    "", covered, MethodPoint::value, point -> point.strength(method), pen.wide(0))
                .marked(Palette.marker(methods.indexOf(method))));
      }
    }
    return plot;
  }

  static String caption(Variable variable) {
    return switch (variable) {
      case DIAMETER ->
          "Against the diameter. After FKM, fW drops where the large diameter passes 250 mm.";
      case RADIUS_SMALL -> "Against the radius, on a small shaft.";
      case RADIUS_LARGE -> "Against the radius, on a large shaft.";
      case FIRST_RADIUS -> "Against the first of two radii; 1 is the single radius.";
    };
  }

  private static String title(Variable variable) {
    return switch (variable) {
      case DIAMETER -> "One radius, r/d 0.05";
      case RADIUS_SMALL -> "One radius, d 50 mm";
      case RADIUS_LARGE -> "One radius, d 700 mm";
      case FIRST_RADIUS -> "Two radii, d 700 mm, H/d 0.02, r2/H 0.7";
    };
  }
}
