package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Form;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * Searches for the best fillet or repair on a copy of the case, shows before and after, and applies
 * it.
 */
@SuppressWarnings("serial")
public final class OptimizeDialog extends JDialog {
  /** The dialog's title. */
  public static final String TITLE = "Optimise the fillet";

  /** Its title for a repair. */
  public static final String REPAIR_TITLE = "Repair a cracked fillet";

  private static final int WIDE = 1200;
  private static final int HIGH = 760;
  private static final int FORM_WIDTH = 340;
  private static final Key<?> CUT = CaseKeys.REPAIR.in(CaseKeys.OPTIMIZE);

  private final CaseDocument document;
  private final CaseDocument draft;
  private final NotchResult.@Nullable Place notch;
  private final Engine engine;
  private final LatestJob job = new LatestJob("optimise");
  private final BeforeAndAfter comparison = new BeforeAndAfter();
  private final Form form;
  private final Paragraph status = new Paragraph("", Theme.font(), Theme.MUTED);
  private final JProgressBar bar = new JProgressBar();
  private final JButton run = Widgets.button("Run", "Search for the best fillet", this::run);
  private final JButton cancel = Widgets.button("Cancel", "Stop the search", this::cancel);
  private final JButton apply = Widgets.button("Apply", "Put this fillet in the case", this::apply);
  private @Nullable Recheck result;

  private record Found(Proposal proposal, Recheck after) {}

  private OptimizeDialog(
      Window owner,
      CaseDocument document,
      NotchResult.@Nullable Place notch,
      Engine engine,
      boolean repair) {
    super(owner, repair ? REPAIR_TITLE : TITLE, ModalityType.DOCUMENT_MODAL);
    this.document = document;
    this.notch = notch;
    this.engine = engine;
    this.draft =
        new CaseDocument(
            repair ? asRepair(document.tree()) : asSearch(document.tree()), tree -> true);
    this.form = new Form(draft, tree -> repair ? repairRows() : searchRows());
    draft.onChange(this::optionsChanged);
    add(controls(), BorderLayout.WEST);
    add(comparison, BorderLayout.CENTER);
    Dialogs.finish(this, apply, WIDE, HIGH);
    // A field keeps Enter to itself.
    Components.all(form, JTextField.class)
        .forEach(
            field -> field.addActionListener(event -> getRootPane().getDefaultButton().doClick(0)));
    say(
        repair
            ? "State how deep the crack is, and how far the cut may reach. Then press Run."
            : "State the room that the bearing or hub leaves, and press Run.");
  }

  /**
   * Shows the dialog until it is closed; for a shaft, on the notch with this place. Applying is one
   * step of the document's history.
   */
  public static void optimise(
      Window owner, CaseDocument document, NotchResult.@Nullable Place notch, Engine engine) {
    new OptimizeDialog(owner, document, notch, engine, false).setVisible(true);
  }

  /** The same for a repair, which only removes metal from the part as it is. */
  public static void repair(
      Window owner, CaseDocument document, NotchResult.@Nullable Place notch, Engine engine) {
    new OptimizeDialog(owner, document, notch, engine, true).setVisible(true);
  }

  @Override
  public void dispose() {
    job.close();
    comparison.close();
    super.dispose();
  }

  private static List<Row> searchRows() {
    Key<?> options = CaseKeys.OPTIMIZE;
    List<Row> rows = new ArrayList<>(List.of(Fixed.heading("The room")));
    rows.addAll(Row.in(options, CaseKeys.ROOM_LENGTH, CaseKeys.ROOM_HEIGHT, CaseKeys.MIN_RADIUS));
    rows.add(Fixed.heading("The search"));
    rows.addAll(Row.in(options, CaseKeys.SHAPE, CaseKeys.OBJECTIVE, CaseKeys.RADIUS_ERROR));
    return rows;
  }

  private static List<Row> repairRows() {
    Key<?> options = CaseKeys.OPTIMIZE;
    List<Row> rows = new ArrayList<>(List.of(Fixed.heading("The repair")));
    rows.addAll(Row.in(CUT, CaseKeys.CRACK_DEPTH, CaseKeys.REPAIR_LENGTH, CaseKeys.REPAIR_FACE));
    rows.addAll(Row.in(options, CaseKeys.MIN_RADIUS.ifBlank("automatic")));
    rows.add(Fixed.heading("The search"));
    rows.addAll(
        Row.in(
            options,
            CaseKeys.SHAPE.orElse(OptimizeOptions.Shape.FREE).labelled("Cut"),
            CaseKeys.OBJECTIVE));
    return rows;
  }

  private static Document asSearch(Document tree) {
    return CUT.get(tree) == null ? tree : Trees.pruned(tree, CUT.name());
  }

  private static Document asRepair(Document tree) {
    Document rest =
        Trees.without(
            tree,
            CaseKeys.OPTIMIZE,
            List.of(CaseKeys.ROOM_LENGTH, CaseKeys.ROOM_HEIGHT, CaseKeys.RADIUS_ERROR));
    return CUT.get(rest) == null ? CUT.set(rest, Node.EMPTY) : rest;
  }

  private JComponent controls() {
    status.setName("optimiseStatus");
    Stack progress = new Stack(6);
    progress.setBorder(BorderFactory.createEmptyBorder(0, 10, 10, 10));
    JPanel pair = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
    pair.add(run);
    pair.add(cancel);
    progress.add(pair);
    progress.add(bar);
    progress.add(status);
    if (notch != null) {
      progress.add(
          new Paragraph(
              "At the " + notch.describe(document.units()) + ".", Theme.font(), Theme.INK),
          0);
    }
    Stack column = new Stack(0);
    column.add(form);
    column.add(progress);
    column.add(comparison.summary());
    JComponent pane = Widgets.scrolling(column);
    pane.setPreferredSize(new Dimension(FORM_WIDTH, 0));
    pane.setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.RULE));
    return pane;
  }

  private void run() {
    Document tree = draft.tree();
    Engine watched =
        engine.withProgress(
            (task, done, total) -> SwingUtilities.invokeLater(() -> advance(done, total)));
    result = null;
    draft.mark(null);
    job.start(
        () -> {
          Proposal proposal =
              Proposal.find(CaseReader.read(tree), notch == null ? null : notch.key(), watched);
          return new Found(proposal, Recheck.of(proposal.edit().apply(tree), engine));
        },
        this::found,
        this::failed);
    say("Searching…");
  }

  private void advance(long done, long total) {
    if (job.busy() && total > 0) {
      bar.setValue((int) (bar.getMaximum() * done / total));
    }
  }

  private void found(Found found) {
    result = found.after;
    comparison.show(found.proposal, found.after, notch);
    say("");
    apply.requestFocusInWindow();
  }

  private void failed(Throwable fault) {
    if (fault instanceof BadInput bad) {
      draft.mark(bad);
    }
    say(form.showsFault() ? "" : Dialogs.words(draft.tree(), fault));
    status.setForeground(Theme.BAD);
  }

  private void cancel() {
    job.cancel();
    say("Cancelled.");
  }

  private void optionsChanged() {
    job.cancel();
    result = null;
    draft.mark(null);
    say("Press Run to search with these options.");
  }

  /** Shows the words, and brings the controls into step with the search. */
  private void say(String words) {
    status.setForeground(Theme.MUTED);
    status.say(words);
    bar.setValue(0);
    bar.setVisible(job.busy());
    run.setEnabled(!job.busy());
    cancel.setEnabled(job.busy());
    apply.setEnabled(result != null);
    getRootPane().setDefaultButton(result == null ? run : apply);
    if (result == null) {
      comparison.clear();
    }
  }

  private void apply() {
    Document applied = Objects.requireNonNull(result).tree();
    document.edit(tree -> applied);
    dispose();
  }
}
