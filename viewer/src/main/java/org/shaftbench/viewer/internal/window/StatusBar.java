package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.Findings;

/** The foot of the window: how the last solve went, or why there is none. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
  private final JLabel state = Widgets.label(" ");
  private final JLabel mouse =
      Widgets.label("Drag to orbit · Shift-drag to pan · Wheel to zoom · Double-click to centre");

  StatusBar() {
    super(new BorderLayout(16, 0));
    state.setName("status");
    state.setFont(Theme.small());
    mouse.setFont(Theme.small());
    mouse.setForeground(Theme.MUTED);
    mouse.setVisible(false);
    add(state);
    add(mouse, BorderLayout.EAST);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.RULE),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
  }

  /** It stays one line high, so that nothing moves; bad input is listed beside the results. */
  void show(LiveSolver solver) {
    mouse.setVisible(
        solver.fault() == null && solver.last() != null && solver.last().shaft() == null);
    Throwable fault = solver.fault();
    if (fault instanceof BadInput) {
      say(
          "The case cannot be solved yet. Click a fault in the list at the right, or press F8, to go to its field.",
          Theme.BAD);
    } else if (fault != null) {
      say(Faults.words(fault), Theme.BAD);
    } else {
      say(solver.solving() ? "Solving…" : summary(solver.last()), Theme.MUTED);
    }
  }

  /** Says something until the next edit. */
  void say(String words, Color color) {
    state.setForeground(color);
    state.setText(words);
    state.setToolTipText(words);
  }

  private static String summary(@Nullable Outcome outcome) {
    if (outcome != null && outcome.shaft() != null) {
      return outcome.shaft().notches().size() + " sections checked. Click one to see its stresses.";
    }
    Findings findings = outcome == null ? null : outcome.notch();
    SolidFactors solid = findings == null ? null : findings.scf().solid();
    if (solid != null) {
      return summary(solid.history(), solid.converged());
    }
    FeFactors fea = findings == null ? null : findings.scf().fea();
    if (fea == null) {
      return "No FE solution is needed for this notch.";
    }
    return summary(fea.history(), fea.converged());
  }

  private static String summary(List<FeFactors.Step> history, boolean converged) {
    FeFactors.Step step = history.get(history.size() - 1);
    return "%s: %s elements of order %s, %s unknowns in bending, estimated error %s."
        .formatted(
            converged ? "Converged" : "NOT converged",
            step.elements(),
            step.order(),
            step.unknowns(),
            Show.error(step.error()));
  }
}
