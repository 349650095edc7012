package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Warnings, advice, and the defaults that were assumed. */
@SuppressWarnings("serial")
final class NotesPanel extends Stack {
  /** A shaft of hundreds of notches may have as many warnings; the report lists them all. */
  private static final int MOST = 60;

  private List<List<String>> shown = List.of();

  NotesPanel() {
    super(6);
    setName("notes");
    setBackground(Theme.PAPER);
    setBorder(BorderFactory.createEmptyBorder(2, 10, 10, 10));
  }

  void show(
      List<Warning> warnings, List<String> advice, List<Assumption> assumed, UnitSystem units) {
    List<String> defaults =
        assumed.stream()
            .map(one -> Message.of("{} = {}", one.key(), one.value()).in(units))
            .toList();
    List<List<String>> groups =
        List.of(
            warnings.stream().map(Warning::message).toList(),
            advice,
            defaults.isEmpty() ? List.of() : List.of(String.join("\n", defaults)));
    if (!groups.equals(shown)) {
      shown = groups;
      removeAll();
      group(warnings.isEmpty() ? "No warnings" : "Warnings", groups.get(0), Theme.CAUTION);
      if (!advice.isEmpty()) {
        group("What would mend it", advice, Theme.ACCENT);
      }
      if (!defaults.isEmpty()) {
        group("Assumed", groups.get(2), Theme.RULE);
      }
      revalidate();
      repaint();
    }
  }

  private void group(String title, List<String> notes, Color color) {
    add(Widgets.heading(title));
    List<String> lines = new ArrayList<>(notes.subList(0, Math.min(MOST, notes.size())));
    if (notes.size() > MOST) {
      lines.add("The report lists " + (notes.size() - MOST) + " more.");
    }
    for (String note : lines) {
      Paragraph paragraph = new Paragraph(note, Theme.font(), Theme.INK);
      paragraph.setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createMatteBorder(0, 3, 0, 0, color),
              BorderFactory.createEmptyBorder(0, 7, 0, 0)));
      add(paragraph);
    }
  }
}
