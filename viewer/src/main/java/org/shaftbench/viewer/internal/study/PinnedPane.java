package org.shaftbench.viewer.internal.study;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.DefaultTableModel;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Status;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.TableView;
import org.shaftbench.viewer.internal.study.PinnedDesigns.Pin;
import org.shaftbench.viewer.internal.study.ResultSummary.Metric;

/** The Pinned tab: the pinned designs with their safeties, to restore or to remove. */
@SuppressWarnings("serial")
public final class PinnedPane extends JPanel {
  private static final String[] HEADS = {
    "", "Verdict", "Fatigue", "Yield", "", "Against the present design"
  };
  private static final int[] WIDTHS = {26, 240, 66, 66, 10};
  private static final int ROW_HEIGHT = 32;

  private final CaseDocument document;
  private final PinnedDesigns pins;
  private final DefaultTableModel rows = new DefaultTableModel(HEADS, 0);
  private final JTable table = new JTable(rows);
  private final JButton restore =
      Widgets.button("Restore", "Make it the present design; Undo goes back", this::restore);
  private final JButton remove = Widgets.button("Remove", "Take it out of the table", this::remove);
  private final Paragraph empty =
      new Paragraph(
          "Pin a design to keep it at hand while you try another.", Theme.font(), Theme.MUTED);
  private List<Pin> shown = List.of();

  /** The table of these pins. */
  public PinnedPane(CaseDocument document, PinnedDesigns pins) {
    super(new BorderLayout());
    this.document = document;
    this.pins = pins;
    table.setName("pinned designs");
    table.setRowHeight(ROW_HEIGHT);
    table.setFillsViewportHeight(true);
    TableView.dress(table, column -> column != 2 && column != 3);
    for (int column = 0; column < WIDTHS.length; column++) {
      table.getColumnModel().getColumn(column).setMaxWidth(2 * WIDTHS[column]);
      table.getColumnModel().getColumn(column).setMinWidth(WIDTHS[column]);
      table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS[column]);
    }
    table.setAutoResizeMode(JTable.AUTO_RESIZE_LAST_COLUMN);
    table.getColumnModel().getColumn(WIDTHS.length).setPreferredWidth(900);
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    table.registerKeyboardAction(event -> restore(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    table.registerKeyboardAction(event -> remove(), KeyStroke.getKeyStroke("DELETE"), WHEN_FOCUSED);
    table.getSelectionModel().addListSelectionListener(event -> enableButtons());
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && table.rowAtPoint(event.getPoint()) >= 0) {
              restore();
            }
          }
        });
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 5, 0));
    buttons.add(Widgets.button("Pin this design", "Keep the design as it is now", pins::pin));
    buttons.add(restore);
    buttons.add(remove);
    empty.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    Stack top = new Stack(6);
    top.setBorder(BorderFactory.createEmptyBorder(5, 2, 5, 2));
    top.add(buttons);
    top.add(empty);
    add(top, BorderLayout.NORTH);
    add(Widgets.scrolling(table));
    pins.onChange(this::update);
    document.onChange(
        () -> {
          if (isShowing()) {
            update();
          }
        });
    update();
  }

  /** Fills the table afresh. */
  public void update() {
    int selected = pins.all().size() > shown.size() ? shown.size() : table.getSelectedRow();
    shown = pins.all();
    rows.setRowCount(0);
    shown.forEach(pin -> rows.addRow(row(pin)));
    if (!shown.isEmpty()) {
      int row = Math.max(0, Math.min(selected, shown.size() - 1));
      table.setRowSelectionInterval(row, row);
    }
    empty.setVisible(shown.isEmpty());
    table.getTableHeader().setVisible(!shown.isEmpty());
    enableButtons();
  }

  private Object[] row(Pin pin) {
    String differs = Differences.of(pin.tree(), document.tree());
    int split = differs.indexOf("; ");
    // The blank keeps a title that starts with a tag from being read as HTML.
    Phrase against =
        differs.isEmpty()
            ? Phrase.of("The same")
            : Phrase.of(split < 0 ? differs : differs.substring(0, split))
                .aside(split < 0 ? "" : differs.substring(split + 2))
                .tip(" " + differs);
    Phrase name = Phrase.of(pin.name()).strong(true);
    ResultSummary result = pin.result();
    if (result == null) {
      Phrase none =
          Phrase.of(pin.remark().isEmpty() ? "Solving…" : "No result").aside(pin.remark());
      return new Object[] {name, none.tip(pin.remark()), "", "", "", against};
    }
    Status status = result.status();
    String first = result.metrics().keySet().iterator().next();
    Phrase verdict =
        status == null
            ? Phrase.of(first + ": " + result.text(first))
            : Phrase.of(result.verdict())
                .tone(Tone.of(status))
                .strong(true)
                .aside(result.governs());
    return new Object[] {
      name,
      verdict,
      safety(result, ResultSummary.FATIGUE),
      safety(result, ResultSummary.YIELD),
      "",
      against
    };
  }

  /** With tolerances, the safety of the worst part stands under that of the nominal one. */
  private static Phrase safety(ResultSummary result, String name) {
    Metric nominal = result.metrics().get(name);
    Metric worst = result.metrics().get(name + ResultSummary.AT_WORST);
    if (nominal == null) {
      return Phrase.of("–");
    }
    boolean missed = (worst == null ? nominal : worst).missed();
    return Phrase.of(nominal.text())
        .aside(worst == null ? "" : "worst " + worst.text())
        .tone(missed ? Tone.BAD : Tone.PLAIN)
        .tip("Required: " + Numbers.significant(nominal.limit(), 4));
  }

  private Optional<Pin> selected() {
    int row = table.getSelectedRow();
    return row < 0 || row >= shown.size() ? Optional.empty() : Optional.of(shown.get(row));
  }

  private void enableButtons() {
    restore.setEnabled(selected().isPresent());
    remove.setEnabled(selected().isPresent());
  }

  private void restore() {
    selected().ifPresent(pin -> document.edit(tree -> pin.tree()));
  }

  private void remove() {
    selected().ifPresent(pins::remove);
  }
}
