package org.shaftbench.viewer.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.jspecify.annotations.Nullable;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.Findings;
import org.shaftbench.viewer.internal.study.PinnedDesigns;

/** Chooses the design that stands beside the one being edited. */
final class ComparisonChooser {
  private static final String SINGLE = "With the single radius";
  private static final String NOW = "With this design as it is now";

  private final JButton button =
      Widgets.button("Compare ▾", "Choose the design to show beside this one", this::offer);
  private final JPopupMenu menu = new JPopupMenu();
  private final Supplier<Optional<Design>> fromFile;
  private final PinnedDesigns pins;
  private final Runnable changed;
  private String chosen = SINGLE;
  private @Nullable Design current;
  private @Nullable Design other;

  /**
   * What a design can be compared with, beside its single radius.
   *
   * @param fromFile asks the user for another case, and solves it
   */
  record Others(PinnedDesigns pins, Supplier<Optional<Design>> fromFile) {}

  ComparisonChooser(Others others, Runnable changed) {
    this.fromFile = others.fromFile();
    this.pins = others.pins();
    this.changed = changed;
    button.setComponentPopupMenu(menu);
    pins.onChange(this::list);
    list();
  }

  JButton control() {
    return button;
  }

  /** The design of the findings, and the one to compare it with if there is one. */
  List<Design> designs(Design design, Findings findings) {
    current = design;
    Design second = chosen.equals(SINGLE) ? findings.single() : other;
    return second == null ? List.of(design) : List.of(design, second);
  }

  private void offer() {
    menu.show(button, 0, button.getHeight());
  }

  private void list() {
    menu.removeAll();
    add(SINGLE, words -> choose(words, null));
    add(NOW, words -> pinCurrent());
    pins.fields().forEach(design -> add(wordsFor(design), words -> choose(words, design)));
    add("With a case file…", words -> fromFile.get().ifPresent(design -> choose(words, design)));
    add("With nothing", words -> choose(words, null));
  }

  private void add(String words, Consumer<String> action) {
    JRadioButtonMenuItem item = Widgets.plain(new JRadioButtonMenuItem());
    item.setText(words);
    item.setSelected(words.equals(chosen));
    item.addActionListener(
        event -> {
          action.accept(words);
          list();
        });
    menu.add(item);
  }

  private void pinCurrent() {
    if (current != null) {
      Design pinned = PinnedDesigns.named(pins.pin(), current);
      choose(wordsFor(pinned), pinned);
    }
  }

  private void choose(String words, @Nullable Design design) {
    chosen = words;
    other = design;
    changed.run();
  }

  private static String wordsFor(Design pinned) {
    return "With " + pinned.name().replaceFirst("^P", "p");
  }
}
