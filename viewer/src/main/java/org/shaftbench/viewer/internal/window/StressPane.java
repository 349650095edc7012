package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.field.SolidView;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.Findings;

/** The stresses of one notch: its field, or its sketch if it has none. */
@SuppressWarnings("serial")
final class StressPane extends JPanel {
  private final FieldView stage = new FieldView();
  private final SolidView solid = new SolidView();
  private final FigurePanel sketch = new FigurePanel();
  private final JLabel notFe =
      Widgets.label("This section has no stress field, since finite elements do not solve it.");
  private final ComparisonChooser comparison;
  private final Runnable shown;
  private @Nullable Findings findings;

  /** The listener hears when the pictures of the findings are there. */
  StressPane(ComparisonChooser.Others others, Runnable shown) {
    super(new CardLayout());
    this.shown = shown;
    comparison = new ComparisonChooser(others, this::restage);
    stage.addControl(comparison.control());
    stage.onShown(this::ready);
    JPanel sheet = new JPanel(new BorderLayout(0, 12));
    sheet.setBackground(Theme.PAPER);
    sheet.setBorder(BorderFactory.createEmptyBorder(16, 40, 24, 40));
    notFe.setHorizontalAlignment(JLabel.CENTER);
    notFe.setForeground(Theme.MUTED);
    sheet.add(notFe, BorderLayout.NORTH);
    sheet.add(sketch);
    add(sheet, "sketch");
    add(stage, "stage");
  }

  FieldView stage() {
    return stage;
  }

  /** The views without their controls. */
  JComponent picture() {
    return stage.isVisible() ? stage.pictures() : this;
  }

  /** Empties it for another notch, which is framed whole or at its fillet. */
  void clear(boolean atFillet) {
    findings = null;
    stage.startAt(atFillet);
    solid.forget();
    sketch.clear(atFillet ? "Solving for the stresses…" : "");
    notFe.setVisible(false);
    turnTo("sketch");
  }

  void show(Findings notch) {
    boolean sameField =
        findings != null
            && notch.sameDesigns(findings)
            && notch.governingLoad() == findings.governingLoad();
    findings = notch;
    stage.suggest(notch.governingLoad());
    if (notch.solid() != null) {
      // Added when first needed, since few cases have one.
      add(solid, "solid");
      if (!sameField) {
        solid.show(notch.solid(), notch.governingLoad(), notch.units());
      }
      ready();
    } else if (notch.design() == null) {
      notFe.setVisible(true);
      sketch.show(new NotchSketch(notch.scf().notch(), notch.units()));
      ready();
    } else if (!sameField) {
      restage();
    } else if (!stage.building()) {
      ready();
    }
  }

  private void restage() {
    Design design = findings == null ? null : findings.design();
    if (findings != null && design != null) {
      stage.show(comparison.designs(design, findings), findings.units());
    }
  }

  private void ready() {
    if (findings != null) {
      turnTo(findings.solid() != null ? "solid" : findings.design() == null ? "sketch" : "stage");
      shown.run();
    }
  }

  private void turnTo(String card) {
    ((CardLayout) getLayout()).show(this, card);
  }
}
