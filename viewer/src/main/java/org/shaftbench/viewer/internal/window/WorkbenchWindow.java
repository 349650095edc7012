package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.field.FieldView;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.results.Findings;
import org.shaftbench.viewer.internal.study.PinnedDesigns;
import org.shaftbench.viewer.internal.study.PinnedPane;
import org.shaftbench.viewer.internal.study.StudyPane;

/** The workbench's window. Make it on the event thread, after the theme is installed. */
@SuppressWarnings("serial")
public final class WorkbenchWindow extends JFrame {

  private final CaseDocument document;
  private final Engine engine;
  private final Chooser chooser = new Chooser(this);
  private final StatusBar status = new StatusBar();
  private final WindowColumns desk;
  private final LiveSolver solver;
  private final CaseFiles files;
  private final PinnedDesigns pins;
  private final StudyPane study;
  private final Menus commands;
  private final StartScreen start;
  private final Predicate<Path> browser;
  private final LatestJob browsing = new LatestJob("browser");

  /**
   * A window, not yet shown, on the start screen.
   *
   * @param browser opens a written report, and says whether it could
   */
  public WorkbenchWindow(Engine engine, RecentFiles recent, Predicate<Path> browser) {
    super("shaftbench");
    this.browser = browser;
    this.engine = engine;
    document = new CaseDocument(Source.starter(false).tree(), WorkbenchWindow::reads);
    pins = new PinnedDesigns(document, engine);
    desk =
        new WindowColumns(
            document, engine, new ComparisonChooser.Others(pins, this::designFromFile));
    solver = new LiveSolver(document, engine, desk::show, this::refresh, desk.stage()::building);
    solver.onRead(desk::sketch);
    files =
        new CaseFiles(this, document, chooser, recent, this::reset, this::written, this::reading);
    Outputs outputs = new Outputs(this, engine, chooser, files::name, this::written);
    study =
        new StudyPane(
            document,
            engine,
            () -> Optional.ofNullable(solver.last()).map(Outcome::shaft),
            outputs::study);
    desk.addTab("Study", study, study::update);
    PinnedPane pinned = new PinnedPane(document, pins);
    desk.addTab("Pinned", pinned, pinned::update);
    commands = new Menus(this, document, files, outputs);
    setJMenuBar(commands.menus());
    setIconImages(WindowIcon.images());
    setTransferHandler(new FileDrop(files::open));
    start = commands.startScreen();
    add(start);
    add(status, BorderLayout.SOUTH);

    setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            // Left on the first button, the focus ring would pass for the choice of units.
            (started() ? desk : start).transferFocus();
          }

          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }
        });
    desk.onTurn(commands::update);
    commands.update();
  }

  /** Takes up a case, with no question asked, and starts to solve it. */
  public void load(Source source) {
    files.load(source);
  }

  /** Shows what the import of a file left out or assumed. */
  public void tellRemarks(Source source, Path file) {
    files.tellRemarks(source, file, ImportOptions.NONE);
  }

  /** Opens a file as the menu does, with any question that it raises. */
  public void open(Path file) {
    files.open(file);
  }

  /** Whether a case has taken the place of the start screen. */
  boolean started() {
    return start.getParent() == null;
  }

  void pin() {
    status.say("Pinned as no. " + pins.pin() + ". The tab Pinned lists it.", Theme.INK);
  }

  /** The tabs of the middle column. */
  JTabbedPane views() {
    return Components.named(desk, "views", JTabbedPane.class).orElseThrow();
  }

  void showReport(Path page) {
    browsing.start(
        () -> browser.test(page),
        opened -> {
          if (!opened) {
            status.say("No browser could be started. Wrote " + page, Theme.CAUTION);
          }
        },
        this::failed);
  }

  /** Whether a solve or a picture is still to come. */
  public boolean busy() {
    return files.busy()
        || study.busy()
        || pins.busy()
        || browsing.busy()
        || solver.solving()
        || desk.busy();
  }

  /** Why the case has no result, if it has none. */
  public Optional<Throwable> fault() {
    return Optional.ofNullable(solver.fault());
  }

  /** Opens a notch of the shaft as soon as that is solved. */
  public void lookAt(NotchResult.Place place) {
    desk.lookAt(place);
  }

  /** The place of the shaft's shoulder that is open, if one is. */
  NotchResult.@Nullable Place shoulderInView() {
    return desk.shoulderInView();
  }

  NotchResult.@Nullable Place selectedNotch() {
    return desk.selectedNotch();
  }

  /** The case that is being edited. */
  public CaseDocument document() {
    return document;
  }

  /** The 3D views. */
  public FieldView stage() {
    return desk.stage();
  }

  /** Lays all of it out afresh, which Swing does by itself only for a window that is shown. */
  public void layOut() {
    Components.all(this, Component.class).forEach(Component::invalidate);
    validate();
  }

  /**
   * Reports a fault of the program itself, without a dialog that a fault in painting would repeat.
   */
  public void failed(Throwable cause) {
    status.say(Faults.words(cause), Theme.BAD);
  }

  @Override
  public void dispose() {
    files.close();
    study.close();
    pins.close();
    browsing.close();
    solver.close();
    desk.close();
    super.dispose();
  }

  /** Puts what is being typed in a table's cell into the case; a field's text is always there. */
  void finishTyping() {
    desk.finishTyping();
    Components.all(this, JTable.class)
        .filter(JTable::isEditing)
        .toList()
        .forEach(table -> table.getCellEditor().stopCellEditing());
  }

  /** Closes the window, unless the user would rather keep unsaved work. */
  public void quit() {
    finishTyping();
    if (files.mayDiscard()) {
      dispose();
    }
  }

  /** The case whose results are shown, unless they are stale. */
  public Optional<Case> solvedCase() {
    return Optional.ofNullable(
            solver.fault() == null && solver.progress().isEmpty() ? solver.last() : null)
        .map(Outcome::input);
  }

  BufferedImage picture() {
    return Pictures.of(desk.picture(), 2);
  }

  private void reading(String words) {
    if (words.isEmpty() && started()) {
      refresh();
    } else {
      status.say(words, Theme.MUTED);
    }
  }

  private void reset() {
    if (!started()) {
      remove(start);
      add(commands.tools(), BorderLayout.NORTH);
      add(desk);
      revalidate();
      repaint();
      SwingUtilities.invokeLater(desk::transferFocus);
    }
    solver.reset();
    study.clear();
    desk.reset();
  }

  private void refresh() {
    String title = (document.modified() ? "* " : "") + files.name() + " – shaftbench";
    if (!title.equals(getTitle())) {
      setTitle(title);
    }
    desk.showState(solver.fault() != null, solver.progress());
    status.show(solver);
    commands.update();
  }

  private void written(Path file) {
    refresh();
    status.say("Wrote " + file, Theme.INK);
  }

  private Optional<Design> designFromFile() {
    return chooser
        .toOpen("Compare with a case")
        .flatMap(file -> Waiting.on(this, "Solving", () -> design(file)));
  }

  private Design design(Path file) {
    Source other = Source.read(file);
    Design design = Findings.of(CaseReader.read(other.tree()), engine).design();
    if (design == null) {
      throw new BadInput(
          file.toString(), "has no FE field. Choose a shoulder, groove, undercut or profile.");
    }
    return design.named(other.name());
  }

  private static boolean reads(Document tree) {
    try {
      CaseReader.read(tree);
      return true;
    } catch (InputException fault) {
      return false;
    }
  }
}
