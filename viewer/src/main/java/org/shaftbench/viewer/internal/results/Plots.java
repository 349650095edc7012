package org.shaftbench.viewer.internal.results;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.report.internal.figure.Haigh;
import org.shaftbench.report.internal.figure.HistoryFigures;
import org.shaftbench.report.internal.figure.HubFigures;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.figure.SnDiagram;
import org.shaftbench.report.internal.figure.SurfaceStressPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The diagrams of one notch: on tabs, and in a large window the first three in a strip. A diagram
 * is made only when it is painted.
 */
@SuppressWarnings("serial")
final class Plots extends JPanel {
  private static final int IN_STRIP = 3;
  private static final int STRIP_HEIGHT = 280;

  private final Map<Kind, LazyPlot> panels = new EnumMap<>(Kind.class);
  private final JTabbedPane tabs = new JTabbedPane();
  private final JPanel strip = new JPanel(new GridLayout(1, 0, 1, 0));
  private List<Kind> kinds = List.of();
  private boolean stripped;

  /** The tab that the user chose last, which comes to the front whenever a notch has it. */
  private @Nullable Component chosen;

  private boolean arranging;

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

  /** Makes its figure when that is first seen. */
  private static final class LazyPlot extends JPanel {
    private final FigurePanel panel = new FigurePanel();
    private @Nullable Supplier<@Nullable Figure> pending;

    LazyPlot() {
      super(new BorderLayout());
      add(panel);
    }

    void show(Supplier<@Nullable Figure> figure) {
      pending = figure;
      repaint();
    }

    @Override
    protected void paintChildren(Graphics graphics) {
      if (pending != null) {
        Optional.ofNullable(pending.get())
            .ifPresentOrElse(panel::show, () -> panel.clear("Solving…"));
        pending = null;
      }
      super.paintChildren(graphics);
    }
  }

  Plots() {
    super(new BorderLayout());
    tabs.setName("charts");
    tabs.setOpaque(true);
    tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    strip.setBorder(BorderFactory.createEmptyBorder(1, 0, 0, 0));
    strip.setBackground(Theme.RULE);
    strip.setPreferredSize(new Dimension(0, STRIP_HEIGHT));
    strip.setVisible(false);
    tabs.addChangeListener(event -> chosen = arranging ? chosen : tabs.getSelectedComponent());
    add(tabs);
  }

  JComponent strip() {
    return strip;
  }

  /** Whether any diagram is left for the tabs. */
  boolean any() {
    return tabs.getTabCount() > 0;
  }

  void setStripped(boolean room) {
    if (room != stripped) {
      stripped = room;
      arrange();
    }
  }

  void clear() {
    kinds = List.of();
    arrange();
  }

  void show(Findings findings, Load load, boolean vonMises) {
    Map<Kind, Supplier<@Nullable Figure>> figures = figures(findings, load, vonMises);
    figures.forEach(
        (kind, figure) -> panels.computeIfAbsent(kind, any -> new LazyPlot()).show(figure));
    List<Kind> next = List.copyOf(figures.keySet());
    if (!next.equals(kinds)) {
      kinds = next;
      arrange();
    }
  }

  private void arrange() {
    arranging = true;
    tabs.removeAll();
    strip.removeAll();
    for (Kind kind : kinds) {
      LazyPlot plot = Objects.requireNonNull(panels.get(kind));
      if (stripped && strip.getComponentCount() < IN_STRIP) {
        strip.add(titled(kind.heading, plot));
      } else {
        tabs.addTab(kind.tab, null, plot, kind.heading);
      }
    }
    if (any()) {
      tabs.setSelectedIndex(Math.max(0, tabs.indexOfComponent(chosen)));
    }
    arranging = false;
    strip.setVisible(strip.getComponentCount() > 0);
    strip.revalidate();
    revalidate();
  }

  private static JPanel titled(String title, JComponent plot) {
    JLabel label = Widgets.label(title);
    label.setFont(Theme.bold());
    label.setBorder(BorderFactory.createEmptyBorder(5, 8, 0, 8));
    JPanel panel = new JPanel(new BorderLayout());
    panel.setBackground(Theme.PAPER);
    panel.add(label, BorderLayout.NORTH);
    plot.setVisible(true);
    panel.add(plot);
    return panel;
  }

  /** A figure is absent while the field that it needs is being solved for. */
  private static Map<Kind, Supplier<@Nullable Figure>> figures(
      Findings findings, Load load, boolean vonMises) {
    Map<Kind, Supplier<@Nullable Figure>> figures = new EnumMap<>(Kind.class);
    UnitSystem units = findings.units();
    if (KtChart.covers(findings.scf())) {
      figures.put(Kind.CHART, () -> KtChart.of(findings.scf(), load, findings.curve()));
    }
    Design design = findings.design();
    if (design != null) {
      figures.put(Kind.SURFACE, () -> SurfaceStressPlot.of(design.solution(), vonMises, units));
    }
    Findings.Pictured pictured = findings.pictures();
    if (pictured == null && findings.scf().fea() != null) {
      figures.put(Kind.SURFACE, () -> null);
      figures.put(Kind.SAFETY, () -> null);
    } else if (findings.awaitsSafety()) {
      figures.put(Kind.SAFETY, () -> null);
    } else if (pictured != null && pictured.safety() != null) {
      figures.put(Kind.SAFETY, pictured::safety);
    }
    HubResult hub = findings.scf().hub();
    if (hub != null) {
      figures.put(Kind.PRESSURE, () -> HubFigures.pressure(hub, units));
      if (hub.worst().stress() != null) {
        figures.put(Kind.SLIP, () -> HubFigures.slip(hub, units));
      }
    }
    CheckResult check = findings.check();

    if (check != null && check.input().duty() instanceof History history) {
      figures.put(
          Kind.HISTORY, () -> HistoryFigures.loads(history.parts().get(0), new Show(units)));
      if (!Objects.requireNonNull(check.proof().damage()).byLoad().isEmpty()) {
        figures.put(Kind.SPECTRUM, () -> HistoryFigures.spectrum(check.proof(), units));
        figures.put(Kind.DAMAGE, () -> HistoryFigures.damage(check.proof(), units));
      }
    } else if (check != null) {
      figures.put(Kind.HAIGH, () -> Haigh.of(check));
      figures.put(Kind.LIFE, () -> SnDiagram.of(check));
    }
    return figures;
  }
}
