package org.shaftbench.viewer.internal.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.report.internal.figure.Haigh;
import org.shaftbench.report.internal.figure.HistoryFigures;
import org.shaftbench.report.internal.figure.HubFigures;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.figure.SafetyContourPlot;
import org.shaftbench.report.internal.figure.SnDiagram;
import org.shaftbench.report.internal.figure.SurfaceStressPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.FigurePanel;

/** The diagrams of one notch. */
final class Plots {
  private final Map<Kind, FigurePanel> panels = new EnumMap<>(Kind.class);

  /** A diagram, with its title on a tab and where there is more room. */
  enum Kind {
    HISTORY("History", "Load history"),
    SPECTRUM("Spectrum", "Counted spectrum"),
    DAMAGE("Damage", "Where the damage comes from"),
    CHART("Kt chart", "Kt against r/d"),
    SURFACE("Surface", "Stress along the fillet"),
    SAFETY("Safety", "Safety along the surface"),
    PRESSURE("Pressure", "Pressure along the hub's seat"),
    SLIP("Slip", "Slip along the hub's seat"),
    HAIGH("Haigh", "Haigh diagram"),
    LIFE("S-N", "S-N diagram");

    final String tab;
    final String heading;

    Kind(String tab, String heading) {
      this.tab = tab;
      this.heading = heading;
    }
  }

  FigurePanel panel(Kind kind) {
    return panels.computeIfAbsent(kind, any -> new FigurePanel());
  }

  /** Draws those that the notch has, and returns them. */
  List<Kind> show(Findings findings, Load load, boolean vonMises) {
    Map<Kind, Figure> figures = new EnumMap<>(Kind.class);
    if (KtChart.covers(findings.scf())) {
      figures.put(Kind.CHART, KtChart.of(findings.scf(), load, findings.extras().curve()));
    }
    Design design = findings.design();
    if (design != null) {
      figures.put(
          Kind.SURFACE, SurfaceStressPlot.of(design.solution(), vonMises, findings.units()));
    }
    HubResult hub = findings.scf().hub();
    if (hub != null) {
      figures.put(Kind.PRESSURE, HubFigures.pressure(hub, findings.units()));
      if (hub.worst().stress() != null) {
        figures.put(Kind.SLIP, HubFigures.slip(hub, findings.units()));
      }
    }
    CheckResult check = findings.check();
    if (check != null) {
      SafetyContourPlot.of(check).ifPresent(plot -> figures.put(Kind.SAFETY, plot));
    }
    if (check != null && check.input().duty() instanceof History history) {
      figures.put(
          Kind.HISTORY, HistoryFigures.loads(history.parts().get(0), new Show(findings.units())));
      if (!Objects.requireNonNull(check.proof().damage()).byLoad().isEmpty()) {
        figures.put(Kind.SPECTRUM, HistoryFigures.spectrum(check.proof(), findings.units()));
        figures.put(Kind.DAMAGE, HistoryFigures.damage(check.proof(), findings.units()));
      }
    } else if (check != null) {
      figures.put(Kind.HAIGH, Haigh.of(check));
      figures.put(Kind.LIFE, SnDiagram.of(check));
    }
    figures.forEach((kind, figure) -> panel(kind).show(figure));
    return List.copyOf(figures.keySet());
  }
}
