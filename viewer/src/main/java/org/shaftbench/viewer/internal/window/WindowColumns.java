package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.field.SolidView;
import org.shaftbench.viewer.internal.inputs.InputPane;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.results.Findings;
import org.shaftbench.viewer.internal.results.ResultsPane;
import org.shaftbench.viewer.internal.shaft.ShaftWorkspace;

/** The three columns of the window: inputs, pictures and results. */
@SuppressWarnings("serial")
final class WindowColumns extends JPanel implements AutoCloseable {
  /** From this size on, the diagrams get a strip of their own and the side columns widen. */
  private static final Dimension ROOMY = new Dimension(1700, 840);

  private final CaseDocument document;
  private final Engine engine;
  private final InputPane inputs;
  private final FieldView stage = new FieldView();
  private final SolidView solid = new SolidView();
  private final FigurePanel drawing = new FigurePanel();
  private final ShaftWorkspace shaft;
  private final ResultsPane results;
  private final ComparisonChooser rival;
  private final LatestJob opener = new LatestJob("notch");
  private final JPanel pictures = new JPanel(new CardLayout());
  private final JPanel back = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 4));
  private final JLabel notFe =
      Widgets.label("This section is not solved by finite elements, so it has no stress field.");
  private final JLabel opened = Widgets.label("");
  private final StaleOverlay veil;
  private final JSplitPane columns;
  private @Nullable ShaftResult whole;
  private @Nullable Findings findings;
  private NotchResult.@Nullable Place inView;
  private int inputWidth;
  private Runnable turned = () -> {};

  WindowColumns(CaseDocument document, Engine engine, Supplier<Optional<Design>> designFromFile) {
    super(new BorderLayout());
    this.document = document;
    this.engine = engine;
    shaft = new ShaftWorkspace(document, notch -> open(notch, true));
    inputs = new InputPane(document, ShaftWorkspace::rows);
    results = new ResultsPane(shaft.tables());
    rival = new ComparisonChooser(designFromFile, this::restage);
    stage.addControl(rival.control());
    stage.onShown(this::report);
    pictures.add(sheet(), "drawing");
    pictures.add(stage, "stage");
    pictures.add(shaft.view(), "shaft");
    opened.setFont(Theme.bold());
    back.add(Widgets.button("‹ Whole shaft", "Go back to the whole shaft", this::showShaft));
    back.add(opened);
    back.setBackground(Theme.tint(Theme.ACCENT));
    JPanel middle = new JPanel(new BorderLayout());
    middle.add(back, BorderLayout.NORTH);
    middle.add(pictures);
    middle.add(results.strip(), BorderLayout.SOUTH);
    middle.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 1, Theme.RULE));
    JPanel answers = new JPanel(new BorderLayout());
    answers.add(middle);
    answers.add(results, BorderLayout.EAST);
    veil = new StaleOverlay(answers);
    veil.setName("answers");
    veil.setMinimumSize(new Dimension(600, 0));
    inputs.setMinimumSize(new Dimension(240, 0));
    columns = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, inputs, veil);
    add(columns);
  }

  /** Empties it for another case. */
  void reset() {
    opener.cancel();
    whole = null;
    findings = null;
    inView = null;
    inputs.reset();
    stage.startAt(false);
    drawing.clear("");
    notFe.setVisible(false);
    results.clear();
    back.setVisible(false);
    turnTo("drawing");
    revalidate();
  }

  void show(Outcome outcome) {
    opener.cancel();
    whole = outcome.shaft();
    Findings notch = outcome.notch();
    if (whole != null) {
      shaft.show(whole);
      whole.notches().stream()
          .filter(again -> sameNotch(again.place(), inView))
          .findFirst()
          .ifPresentOrElse(again -> open(again, false), this::showShaft);
    } else if (notch != null) {
      inputs.sketch(notch.scf().notch(), notch.units());
      showNotch(notch);
    }
  }

  /** Marks the results as stale, or as missing, while the case has a fault or a slow solve runs. */
  void showState(boolean faulty, boolean late) {
    boolean empty = whole == null && findings == null;
    if (faulty) {
      veil.stamp(
          empty ? "No result: see the message below" : "Stale: the last good result", Theme.BAD);
    } else {
      veil.stamp(late ? "Solving…" : "", Theme.MUTED);
    }
    results.setStale(faulty || late);
    if (faulty && empty) {
      inputs.revealFault();
    }
  }

  void lookAt(NotchResult.Place place) {
    inView = place;
    stage.startAt(true);
  }

  /** Runs whenever the pictures turn to a notch, or back to the shaft. */
  void onTurn(Runnable listener) {
    turned = listener;
  }

  @Nullable String shoulderInView() {
    return whole != null
            && inView != null
            && findings != null
            && Findings.shoulder(findings.scf().input()) != null
        ? inView.key()
        : null;
  }

  boolean marksFault() {
    return inputs.marksFault();
  }

  FieldView stage() {
    return stage;
  }

  /** What Save Picture saves. */
  JComponent picture() {
    return stage.isVisible() ? stage.pictures() : pictures;
  }

  boolean busy() {
    return stage.busy() || opener.busy();
  }

  @Override
  public void doLayout() {
    boolean roomy = getWidth() >= ROOMY.width && getHeight() >= ROOMY.height;
    results.setRoomy(roomy);
    results.setPreferredSize(new Dimension(roomy ? 390 : 336, 0));
    int wanted = (roomy ? 350 : 304) + (Trees.isShaft(document.tree()) ? 110 : 0);
    if (wanted != inputWidth) {
      inputWidth = wanted;
      columns.setDividerLocation(wanted);
    }
    super.doLayout();
  }

  @Override
  public void close() {
    stage.close();
    opener.close();
  }

  private JPanel sheet() {
    JPanel sheet = new JPanel(new BorderLayout(0, 30));
    sheet.setBackground(Theme.PAPER);
    sheet.setBorder(BorderFactory.createEmptyBorder(30, 70, 60, 70));
    notFe.setHorizontalAlignment(JLabel.CENTER);
    notFe.setForeground(Theme.MUTED);
    sheet.add(notFe, BorderLayout.NORTH);
    sheet.add(drawing);
    return sheet;
  }

  private void showShaft() {
    if (whole != null) {
      findings = null;
      inView = null;
      back.setVisible(false);
      turnTo("shaft");
      results.show(whole);
    }
  }

  /**
   * An edit keeps the notch in view, so that its fillet can be changed or repaired while it is
   * watched.
   */
  private static boolean sameNotch(NotchResult.Place one, NotchResult.@Nullable Place other) {
    return other != null
        && one.key().equals(other.key())
        && (one.name().equals(other.name())
            || (one.name().equals("profile") && other.name().equals("shoulder")))
        && one.side() == other.side();
  }

  private void open(NotchResult chosen, boolean anew) {
    inView = chosen.place();
    String name = Terms.capital(chosen.place().describe(chosen.check().input().units()));
    opener.start(
        () -> Findings.of(name, chosen.check(), chosen.problem(), engine),
        notch -> {
          opened.setText(" " + name);
          if (anew) {
            stage.startAt(true);
          }
          showNotch(notch);
        },
        fault -> Faults.tell(this, "The notch could not be shown", fault));
  }

  private void showNotch(Findings notch) {
    boolean sameField = findings != null && notch.sameDesigns(findings);
    findings = notch;
    back.setVisible(whole != null);
    if (notch.solid() != null) {
      // Added when first needed, since few cases have one.
      pictures.add(solid, "solid");
      solid.show(notch.solid(), notch.units());
      report();
    } else if (notch.design() == null) {
      notFe.setVisible(true);
      drawing.show(new NotchSketch(notch.scf().notch(), notch.units()));
      report();
    } else if (sameField) {
      report();
    } else {
      restage();
    }
  }

  private void restage() {
    Design design = findings == null ? null : findings.design();
    if (findings != null && design != null) {
      stage.show(rival.designs(design, findings), findings.units());
    }
  }

  /** Runs when the pictures are ready, so that colours and numbers change together. */
  private void report() {
    if (findings != null) {
      turnTo(findings.solid() != null ? "solid" : findings.design() == null ? "drawing" : "stage");
      results.show(findings, whole, stage.load().orElse(Load.BENDING), !stage.principal());
    }
  }

  private void turnTo(String card) {
    ((CardLayout) pictures.getLayout()).show(pictures, card);
    turned.run();
  }
}
