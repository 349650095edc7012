package org.shaftbench.viewer.internal.study;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.inputs.FormFields;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * The Study tab: varies one or two fields, plots a result, and adopts the point that is clicked.
 */
@SuppressWarnings("serial")
public final class StudyPane extends JPanel implements AutoCloseable {
  private static final String INVITATION = "Choose a field and its range, and press Run.";

  private final CaseDocument document;
  private final Engine engine;
  private final Supplier<Optional<ShaftResult>> solved;
  private final LatestJob job = new LatestJob("study");
  private final AxisRow first;
  private final AxisRow second;
  private final JButton run = Widgets.button("Run", "Start the study, or stop it", this::runOrStop);
  private final JButton save;
  private final JComboBox<String> metric = new JComboBox<>();
  private final Paragraph state = new Paragraph("", Theme.small(), Theme.MUTED);
  private final FigurePanel plot = new FigurePanel();
  private @Nullable ParameterStudy study;
  private @Nullable StudyFigure figure;
  private Element followed = Element.SHAFT;
  private boolean outdated;
  private String caution = "";
  private int cursor;
  private String suggested = "";

  /** Takes the way to a shaft's last result, and the way to save the text of a CSV file. */
  public StudyPane(
      CaseDocument document,
      Engine engine,
      Supplier<Optional<ShaftResult>> solved,
      Consumer<String> saveCsv) {
    super(new BorderLayout());
    this.solved = solved;
    this.document = document;
    this.engine = engine;
    first = AxisRow.first(document);
    second = AxisRow.second(document);
    save =
        Widgets.button(
            "Save CSV…",
            "Save the points, with all their results",
            () -> Optional.ofNullable(study).map(ParameterStudy::csv).ifPresent(saveCsv));
    add(controls(), BorderLayout.NORTH);
    add(plot);
    plot.setName("study plot");
    listenToPlot();
    document.onChange(this::edited);
    clear();
  }

  /**
   * Lists the case's fields, those with a value first. Without a study it follows the selection.
   */
  public void update() {
    List<FormFields.Named> fields =
        FormFields.numeric(document.tree()).stream()
            .sorted(Comparator.comparing(named -> !named.given()))
            .toList();
    Element selected = document.selection().element();
    Element studied =
        selected.equals(Element.SHAFT)
            ? solved.get().map(StudyPane::weakest).orElse(selected)
            : selected;
    Optional<FormFields.Named> own =
        likeliest(fields.stream().filter(named -> named.element().equals(studied)));
    first.offer(
        fields, own.or(() -> likeliest(fields.stream())).or(() -> fields.stream().findFirst()));
    second.offer(fields, Optional.empty());
    if (!selected.equals(followed)
        && selected.index() >= 0
        && own.isPresent()
        && (study == null || outdated)) {
      first.choose(own);
    }
    followed = selected;
  }

  /** Empties it for another case. */
  public void clear() {
    job.cancel();
    study = null;
    figure = null;
    first.clear();
    second.clear();
    metric.removeAllItems();
    redraw();
  }

  /** Whether points are still to come. */
  public boolean busy() {
    return job.busy();
  }

  @Override
  public void close() {
    job.close();
  }

  private JComponent controls() {
    JPanel grid = new JPanel(new GridBagLayout());
    first.addTo(grid, 0, this::start);
    second.addTo(grid, 1, this::start);
    run.setPreferredSize(new Dimension(58, run.getPreferredSize().height));
    metric.setName("study shows");
    metric.setToolTipText("The result to plot");
    metric.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    metric.setPrototypeDisplayValue("First critical speed [rpm]");
    metric.setMaximumRowCount(20);
    metric.addActionListener(event -> redraw());
    state.setName("study state");
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 5, 0));
    List.of(run, metric, save).forEach(buttons::add);
    state.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    Stack all = new Stack(3);
    all.setBorder(BorderFactory.createEmptyBorder(0, 2, 2, 8));
    Stack words = new Stack(0);
    words.add(state);
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(buttons, BorderLayout.WEST);
    bar.add(words);
    List.of(grid, bar).forEach(all::add);
    return all;
  }

  private void listenToPlot() {
    plot.readAlso(
        () -> figure != null && plot.isFocusOwner() ? figure.reading(cursor) : Optional.empty());
    plot.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            Optional.ofNullable(figure)
                .flatMap(shown -> shown.pointAt(event.getPoint()))
                .ifPresent(StudyPane.this::adopt);
            plot.requestFocusInWindow();
          }
        });
    Widgets.onFocusChange(plot, this::redraw);
    Map.<String, Runnable>of(
            "LEFT", () -> moveCursor(-1, 0),
            "RIGHT", () -> moveCursor(1, 0),
            "DOWN", () -> moveCursor(0, -1),
            "UP", () -> moveCursor(0, 1),
            "ENTER", () -> adopt(cursor))
        .forEach(
            (key, action) ->
                plot.registerKeyboardAction(
                    event -> action.run(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED));
  }

  /** The weakest notch's step, or else the segment that it lies on. */
  private static Element weakest(ShaftResult result) {
    Element maker = Element.of(result.governing());
    return maker.kind() == Element.Kind.STEP
        ? maker
        : Element.of(
            Element.Kind.SEGMENT, result.shaft().layout().segmentAt(result.governing().at()));
  }

  /** A radius is what most studies are about. */
  private static Optional<FormFields.Named> likeliest(Stream<FormFields.Named> fields) {
    return fields
        .filter(FormFields.Named::given)
        .min(
            Comparator.comparing((FormFields.Named named) -> !named.field().slider())
                .thenComparing(named -> !named.field().path().endsWith("iameter")));
  }

  private void runOrStop() {
    if (job.busy()) {
      job.cancel();
      redraw();
    } else {
      start();
    }
  }

  private void start() {
    update();
    List<StudyAxis> axes;
    try {
      axes = Stream.of(first.read(), second.read()).flatMap(Optional::stream).toList();
    } catch (BadInput fault) {
      say(Faults.words(fault), Theme.BAD);
      return;
    }
    if (first.chosen().isEmpty() || first.chosen().equals(second.chosen())) {
      say("Choose one field to vary, or two that differ.", Theme.BAD);
      return;
    }
    Field varied = axes.get(0).field();
    if (study == null || !study.axes().get(0).field().path().equals(varied.path())) {
      // A notch's own size may leave the shaft's safety as it is, so its own safety comes first.
      suggested = ResultSummary.fatigueOf(Element.at(varied.path()), document.tree());
      metric.removeAllItems();
    }
    ParameterStudy started = new ParameterStudy(document.tree(), axes);
    study = started;
    outdated = false;
    cursor = 0;
    caution =
        axes.stream()
            .map(axis -> axis.replaces(document.tree()))
            .collect(Collectors.joining(" "))
            .strip();
    job.start(
        () -> {
          started.solve(engine, point -> SwingUtilities.invokeLater(() -> came(started, point)));
          return started;
        },
        done -> redraw(),
        fault -> {
          redraw();
          say(Faults.words(fault), Theme.BAD);
        });
    redraw();
  }

  private void came(ParameterStudy of, ParameterStudy.Solved point) {
    if (of.equals(study) && job.busy()) {
      of.add(point);
      List<String> names = of.metrics();
      if (!names.isEmpty()
          && !names.equals(
              IntStream.range(0, metric.getItemCount()).mapToObj(metric::getItemAt).toList())) {
        Object chosen = metric.getSelectedItem();
        metric.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
        metric.setSelectedIndex(Math.max(0, names.indexOf(Objects.toString(chosen, suggested))));
      }
      redraw();
    }
  }

  private void edited() {
    if (study != null) {
      boolean was = outdated;
      outdated = !study.holdsFor(document.tree());
      if (outdated) {
        job.cancel();
      }
      if (!was || !outdated) {
        redraw();
      }
    }
  }

  private void moveCursor(int right, int up) {
    if (study != null) {
      int along = study.axes().get(0).values().size();
      int step = cursor % along + right;
      int next = cursor + right + up * along;
      if (step >= 0 && step < along && study.point(next).isPresent()) {
        cursor = next;
        plot.forgetMouse();
        redraw();
      }
    }
  }

  private void adopt(int index) {
    ParameterStudy shown = study;
    if (shown != null && shown.point(index).isPresent()) {
      cursor = index;
      if (!outdated && shown.point(index).orElseThrow().result() != null) {
        document.edit(tree -> shown.adopted(index));
      }
      redraw();
    }
  }

  private void redraw() {
    ParameterStudy shown = study;
    run.setText(job.busy() ? "Stop" : "Run");
    run.setMnemonic(job.busy() ? KeyEvent.VK_S : KeyEvent.VK_R);
    save.setEnabled(shown != null && !shown.points().isEmpty());
    metric.setEnabled(metric.getItemCount() > 0);
    plot.setFocusable(shown != null);
    if (shown == null) {
      plot.clear(INVITATION);
      say("", Theme.MUTED);
      return;
    }
    StudyFigure drawn =
        new StudyFigure(
            shown,
            Objects.toString(metric.getSelectedItem(), ""),
            plot.isFocusOwner() ? cursor : -1,
            outdated ? Double.NaN : shown.axes().get(0).valueIn(document.tree()));
    figure = drawn;
    plot.show(drawn);
    plot.fade(outdated);
    if (outdated) {
      say("Outdated: the case has changed since this study. Run it again.", Theme.BAD);
    } else {
      say(progress(shown) + " " + caution, caution.isEmpty() ? Theme.MUTED : Theme.CAUTION);
    }
  }

  private String progress(ParameterStudy shown) {
    int done = shown.points().size();
    String share = done + " of " + shown.size() + " points";
    if (job.busy()) {
      return "Solving: " + share + ".";
    }
    if (done > 0 && shown.metrics().isEmpty()) {
      return "No point has a result. " + shown.points().iterator().next().fault();
    }
    String curves = shown.axes().size() == 1 ? "" : " Curves: " + shown.axes().get(1).name() + ".";
    return (done < shown.size() ? "Stopped at " + share : done + " points")
        + ". Click one to adopt it."
        + curves;
  }

  private void say(String words, Color colour) {
    state.setForeground(colour);
    state.say(words.strip());
  }
}
