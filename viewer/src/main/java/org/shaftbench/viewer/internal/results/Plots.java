package org.shaftbench.viewer.internal.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.figure.Haigh;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.figure.SnDiagram;
import org.shaftbench.report.internal.figure.SurfaceStress;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.FigurePanel;

/** The diagrams of one notch. */
final class Plots {
  private final FigurePanel chart = new FigurePanel();
  private final FigurePanel surface = new FigurePanel();
  private final FigurePanel haigh = new FigurePanel();
  private final FigurePanel life = new FigurePanel();

  /** The panels by their short titles, in order. */
  Map<String, FigurePanel> panels() {
    Map<String, FigurePanel> panels = new LinkedHashMap<>();
    panels.put("Kt chart", chart);
    panels.put("Surface", surface);
    panels.put("Haigh", haigh);
    panels.put("S-N", life);
    return panels;
  }

  /** The full title of a panel, for where there is room. */
  static String heading(String title) {
    return switch (title) {
      case "Kt chart" -> "Kt against r/d";
      case "Surface" -> "Stress along the fillet";
      default -> title + " diagram";
    };
  }

  void show(Findings findings, Load load, boolean vonMises) {
    if (KtChart.covers(findings.scf())) {
      chart.show(KtChart.of(findings.scf(), load, findings.extras().curve()));
    } else {
      chart.clear("No chart of Kt against r/d covers this notch.");
    }
    Design design = findings.design();
    if (design != null) {
      surface.show(SurfaceStress.of(design.solution(), vonMises, findings.units()));
    } else {
      surface.clear("This notch is not solved by FE.");
    }
    CheckResult check = findings.check();
    if (check != null) {
      haigh.show(Haigh.of(check));
      life.show(SnDiagram.of(check));
    } else {
      haigh.clear("The Haigh diagram needs a check.");
      life.clear("The S-N diagram needs a check.");
    }
  }
}
