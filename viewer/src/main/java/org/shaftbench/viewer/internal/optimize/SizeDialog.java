package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.Window;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.BlockPanel;

/** Finds the diameters that are needed, offers round ones with their check, and applies them. */
@SuppressWarnings("serial")
public final class SizeDialog extends JDialog {
  /** The dialog's title. */
  public static final String TITLE = "Size";

  private static final int WIDE = 820;
  private static final int HIGH = 540;

  private final CaseDocument document;
  private final Engine engine;
  private final NotchResult.@Nullable Place selected;
  private final LatestJob job = new LatestJob("size");
  private final JRadioButton wholeShaft = option("The whole shaft");
  private final JProgressBar bar = new JProgressBar();
  private final BlockPanel need = new BlockPanel();
  private final Stack choices = new Stack(0);
  private final BlockPanel changes = new BlockPanel();
  private final RecheckPanel outcome = new RecheckPanel();
  private final JButton apply = Widgets.button("Apply", "Put these sizes in the case", this::apply);
  private @Nullable Recheck chosen;

  private record Found(Case before, SizeOffers sizes) {}

  private SizeDialog(
      Window owner, CaseDocument document, NotchResult.@Nullable Place selected, Engine engine) {
    super(owner, TITLE, ModalityType.DOCUMENT_MODAL);
    this.document = document;
    this.engine = engine;
    this.selected = selected;
    need.setName("need");
    changes.setName("changes");
    List.of(need, changes).forEach(panel -> panel.setFocusable(false));
    bar.setIndeterminate(true);
    choices.setOpaque(false);
    choices.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    Stack offers = new Stack(6);
    offers.setBorder(BorderFactory.createEmptyBorder(7, 0, 8, 0));
    List.of(bar, need, choices, changes).forEach(offers::add);
    Stack checked = new Stack(0);
    checked.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
    checked.add(outcome);
    JPanel halves = new JPanel(new GridLayout(1, 2, 1, 0));
    halves.setBackground(Theme.RULE);
    for (Stack half : List.of(offers, checked)) {
      half.setBackground(Theme.PAPER);
      halves.add(Widgets.scrolling(half));
    }
    if (selected != null) {
      add(scopes(selected), BorderLayout.NORTH);
    }
    add(halves);
    Dialogs.finish(this, apply, WIDE, HIGH);
    getRootPane().setDefaultButton(apply);
    run();
  }

  /**
   * Shows the dialog until it is closed; in a shaft, on the selected notch if there is one.
   * Applying is one step of the document's history.
   */
  public static void open(
      Window owner, CaseDocument document, NotchResult.@Nullable Place selected, Engine engine) {
    new SizeDialog(owner, document, selected, engine).setVisible(true);
  }

  @Override
  public void dispose() {
    job.close();
    super.dispose();
  }

  private static JRadioButton option(String text) {
    JRadioButton button = Widgets.plain(new JRadioButton());
    button.setText(text);
    button.setName(text);
    button.setOpaque(false);
    return button;
  }

  private JPanel scopes(NotchResult.Place place) {
    JRadioButton one = option("The " + place.describe(document.units()));
    one.setSelected(true);
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 8, 6));
    row.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    ButtonGroup group = new ButtonGroup();
    for (JRadioButton scope : List.of(one, wholeShaft)) {
      group.add(scope);
      row.add(scope);
    }
    wholeShaft.addItemListener(event -> run());
    return row;
  }

  private NotchResult.@Nullable Place place() {
    return wholeShaft.isSelected() ? null : selected;
  }

  private void run() {
    Document tree = document.tree();
    NotchResult.Place place = place();
    job.start(
        () -> new Found(CaseReader.read(tree), find(tree, place, engine)),
        this::found,
        fault -> say(Block.text(Dialogs.words(tree, fault))));
    say(Block.text("Sizing, and checking the rounded sizes…"));
  }

  static SizeOffers find(Document tree, NotchResult.@Nullable Place place, Engine engine) {
    if (!Trees.isShaft(tree)) {
      return NotchSizer.offers(tree, engine);
    }
    ShaftSizer sizer = new ShaftSizer(tree, engine);
    return place == null ? sizer.whole() : sizer.notch(place);
  }

  private void say(Block words) {
    chosen = null;
    bar.setVisible(job.busy());
    need.show(List.of(words));
    choices.removeAll();
    changes.show(List.of());
    outcome.setVisible(false);
    apply.setEnabled(false);
  }

  private void found(Found found) {
    say(found.sizes.need());
    ButtonGroup group = new ButtonGroup();
    for (SizeOffers.Offer offer : found.sizes.offers()) {
      JRadioButton button = option(offer.title());
      button.addItemListener(
          event -> {
            if (button.isSelected()) {
              choose(found.before, offer.after());
            }
          });
      group.add(button);
      choices.add(button);
      if (chosen == null) {
        button.setSelected(true);
        button.requestFocusInWindow();
      }
    }
    choices.revalidate();
  }

  private void choose(Case before, Recheck after) {
    chosen = after;
    changes.show(List.of(SizeOffers.changes(before, after)));
    outcome.show(after, place());
    apply.setEnabled(true);
  }

  private void apply() {
    Document sized = Objects.requireNonNull(chosen).tree();
    document.edit(tree -> sized);
    dispose();
  }
}
