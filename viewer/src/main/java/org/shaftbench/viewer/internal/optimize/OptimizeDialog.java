package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Form;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Runs the fillet's optimisation on a copy of the case, shows before and after, and applies it. */
@SuppressWarnings("serial")
public final class OptimizeDialog extends JDialog {
  /** The dialog's title. */
  public static final String TITLE = "Optimise the fillet";

  private static final Dimension SIZE = new Dimension(1200, 760);
  private static final int FORM_WIDTH = 320;

  private final CaseDocument document;
  private final CaseDocument draft;
  private final @Nullable String notch;
  private final Engine engine;
  private final LatestJob job = new LatestJob("optimise");
  private final BeforeAndAfter comparison = new BeforeAndAfter();
  private final Form form;
  private final Paragraph status = new Paragraph("", Theme.font(), Theme.MUTED);
  private final JProgressBar bar = new JProgressBar();
  private final JButton run = Widgets.button("Run", "Search for the best fillet", this::run);
  private final JButton cancel = Widgets.button("Cancel", "Stop the search", this::cancel);
  private final JButton apply = Widgets.button("Apply", "Put this fillet in the case", this::apply);
  private @Nullable Proposal result;

  private OptimizeDialog(
      Window owner, CaseDocument document, @Nullable String notch, Engine engine) {
    super(owner, TITLE, ModalityType.DOCUMENT_MODAL);
    this.document = document;
    this.notch = notch;
    this.engine = engine;
    this.draft = new CaseDocument(document.tree(), tree -> true);
    this.form = new Form(draft, OptimizeDialog::rows);
    draft.onChange(this::optionsChanged);
    add(controls(), BorderLayout.WEST);
    add(comparison, BorderLayout.CENTER);
    add(buttons(), BorderLayout.SOUTH);
    getRootPane().setDefaultButton(run);
    getRootPane()
        .registerKeyboardAction(
            event -> dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    Rectangle screen = owner.getGraphicsConfiguration().getBounds();
    setSize(Math.min(SIZE.width, screen.width), Math.min(SIZE.height, screen.height));
    setLocationRelativeTo(owner);
    say("State the room that the bearing or hub leaves, and press Run.");
  }

  /**
   * Shows the dialog until it is closed; for a shaft, on the notch with this place. Applying is one
   * step of the document's history.
   */
  public static void open(
      Window owner, CaseDocument document, @Nullable String notch, Engine engine) {
    new OptimizeDialog(owner, document, notch, engine).setVisible(true);
  }

  @Override
  public void dispose() {
    job.close();
    comparison.close();
    super.dispose();
  }

  private static List<Row> rows(Document tree) {
    Key<?> options = CaseKeys.OPTIMIZE;
    Key<?> cut = CaseKeys.REPAIR.in(options);
    List<Row> rows = new ArrayList<>();
    if (cut.get(tree) == null) {
      rows.add(Fixed.heading("The room"));
      rows.addAll(Row.in(options, CaseKeys.ROOM_LENGTH, CaseKeys.ROOM_HEIGHT, CaseKeys.MIN_RADIUS));
      rows.add(
          Fixed.button(
              "Repair a crack",
              "Only remove metal, from the part as it is",
              OptimizeDialog::asRepair));
      rows.add(Fixed.heading("The search"));
      rows.addAll(Row.in(options, CaseKeys.SHAPE, CaseKeys.OBJECTIVE, CaseKeys.RADIUS_ERROR));
    } else {
      rows.add(Fixed.heading("The repair"));
      rows.addAll(Row.in(cut, CaseKeys.CRACK_DEPTH, CaseKeys.REPAIR_LENGTH, CaseKeys.REPAIR_FACE));
      rows.addAll(Row.in(options, CaseKeys.MIN_RADIUS.ifBlank("automatic")));
      rows.add(
          Fixed.button(
              "Design a new fillet",
              "Search for a fillet in place of a repair",
              draft -> Trees.pruned(draft, cut.name())));
      rows.add(Fixed.heading("The search"));
      rows.addAll(
          Row.in(
              options,
              CaseKeys.SHAPE.orElse(OptimizeOptions.Shape.FREE).labelled("Cut"),
              CaseKeys.OBJECTIVE));
    }
    return rows;
  }

  private static Document asRepair(Document tree) {
    Document rest =
        Trees.without(
            tree,
            CaseKeys.OPTIMIZE,
            List.of(CaseKeys.ROOM_LENGTH, CaseKeys.ROOM_HEIGHT, CaseKeys.RADIUS_ERROR));
    return CaseKeys.REPAIR.in(CaseKeys.OPTIMIZE).set(rest, Node.EMPTY);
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
    Stack column = new Stack(0);
    column.add(form);
    column.add(progress);
    column.add(comparison.summary());
    JComponent pane = Widgets.scrolling(column);
    pane.setPreferredSize(new Dimension(FORM_WIDTH, 0));
    pane.setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.RULE));
    return pane;
  }

  private JComponent buttons() {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 6));
    row.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.RULE));
    row.add(apply);
    row.add(Widgets.button("Close", "Leave the case as it is", this::dispose));
    return row;
  }

  private void run() {
    Document tree = draft.tree();
    Engine watched =
        engine.withProgress(
            (task, done, total) -> SwingUtilities.invokeLater(() -> advance(done, total)));
    result = null;
    draft.mark(null);
    job.start(
        () -> Proposal.find(CaseReader.read(tree), notch, watched), this::found, this::failed);
    say("Searching…");
  }

  private void advance(long done, long total) {
    if (job.busy()) {
      bar.setValue((int) (bar.getMaximum() * done / total));
    }
  }

  private void found(Proposal found) {
    result = found;
    comparison.show(found);
    say("");
  }

  private void failed(Throwable fault) {
    if (fault instanceof BadInput bad) {
      draft.mark(bad);
    }
    say(form.showsFault() ? "" : Faults.words(fault));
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
    if (result == null) {
      comparison.clear();
    }
  }

  private void apply() {
    Document applied = Objects.requireNonNull(result).edit().apply(draft.tree());
    document.edit(tree -> applied);
    dispose();
  }
}
