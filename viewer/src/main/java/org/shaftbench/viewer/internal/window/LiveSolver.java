package org.shaftbench.viewer.internal.window;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.LatestJob;

/** Solves the case again after every edit, off the event thread. */
final class LiveSolver implements AutoCloseable {
  /** How long the user must pause before typing counts as done. */
  private static final int PAUSE_MILLIS = 300;

  private static final int HOLD_MILLIS = 10;
  private static final int TICK_MILLIS = 250;

  /** How long a result may outlive an edit before it is shown as stale. */
  private static final int OVERDUE_MILLIS = 700;

  /** The least time between two solves in a drag: the rest is the drawing's. */
  private static final long DRAG_NANOS = 125_000_000;

  private final CaseDocument document;
  private final Engine engine;
  private final Consumer<Outcome> solved;
  private final Runnable stateChanged;
  private Consumer<Case> read = input -> {};
  private final BooleanSupplier behind;
  private final LatestJob main = new LatestJob("solver");

  private final Timer typing = new Timer(PAUSE_MILLIS, event -> solve());

  private final Timer holding = new Timer(HOLD_MILLIS, event -> solve());
  private final Timer overdue = new Timer(OVERDUE_MILLIS, event -> fallBehind());
  private boolean late;
  private long begun = System.nanoTime();

  /** When the result that is shown went out of date, in nanoseconds. */
  private long since;

  /** What the solve in hand has last reported; each solve has its own. */
  private AtomicReference<String> stage = new AtomicReference<>("");

  private @Nullable Outcome last;
  private @Nullable Throwable fault;

  /** While the pictures are behind, no solve is begun: its result would only be dropped. */
  LiveSolver(
      CaseDocument document,
      Engine engine,
      Consumer<Outcome> solved,
      Runnable stateChanged,
      BooleanSupplier behind) {
    this.behind = behind;
    holding.setRepeats(false);
    overdue.setDelay(TICK_MILLIS);
    this.document = document;
    this.engine = engine;
    this.solved = solved;
    this.stateChanged = stateChanged;
    typing.setRepeats(false);

    document.onChange(this::edited);
  }

  /** Tells the listener of each case that reads, before a solve that may take long. */
  void onRead(Consumer<Case> listener) {
    read = listener;
  }

  /** Drops all work and results, before another case is loaded. */
  void reset() {
    main.cancel();
    last = null;
    fault = null;
    document.mark(null);
  }

  /** The last good result, which is stale while there is a fault. */
  @Nullable Outcome last() {
    return last;
  }

  /** Why the case as it stands has no result. */
  @Nullable Throwable fault() {
    return fault;
  }

  /** Whether the result of the case as it stands is still to come. */
  boolean solving() {
    return main.busy() || typing.isRunning() || holding.isRunning();
  }

  /**
   * How far that has come, once it takes so long that the last result could mislead; else empty.
   */
  String progress() {
    if (!late || !solving()) {
      return "";
    }
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - since);
    return "Solving…" + stage.get() + (seconds < 2 ? "" : "  ·  " + seconds + " s");
  }

  @Override
  public void close() {
    List.of(typing, holding, overdue).forEach(Timer::stop);
    main.close();
  }

  private void fallBehind() {
    if (solving()) {
      late = true;
      stateChanged.run();
    } else {
      overdue.stop();
    }
  }

  private void edited() {
    if (!solving()) {
      late = false;
      since = System.nanoTime();
      overdue.restart();
    }

    typing.stop();
    if (document.typing()) {
      holding.stop();
      typing.start();
    } else {
      solve();
    }
    stateChanged.run();
  }

  private void solve() {
    boolean early = document.dragging() && (main.busy() || System.nanoTime() - begun < DRAG_NANOS);
    if (behind.getAsBoolean() || (early && !late)) {
      holding.start();
      return;
    }
    holding.stop();
    begun = System.nanoTime();
    Document tree = document.tree();
    AtomicReference<String> own = new AtomicReference<>("");
    stage = own;
    Engine watched = engine.withProgress((task, done, total) -> own.set(words(task, done, total)));
    main.follow(
        () -> {
          Case input = CaseReader.read(tree, watched.progress().ofShare("history"));
          SwingUtilities.invokeLater(() -> announce(tree, input));
          return Outcome.of(input, watched);
        },
        this::accept,
        this::refuse);
  }

  private void announce(Document tree, Case input) {
    if (tree.equals(document.tree())) {
      read.accept(input);
    }
  }

  private static String words(String task, long done, long total) {
    return "  " + task + (total > 0 ? " " + 100 * done / total + " %" : ": " + done + " done");
  }

  private void accept(Outcome outcome) {
    last = outcome;
    fault = null;
    // A slow result that is already superseded is shown, but stays marked as stale.
    long now = System.nanoTime();
    late = solving() && TimeUnit.NANOSECONDS.toMillis(now - since) > OVERDUE_MILLIS;
    since = now;
    overdue.restart();
    document.mark(null);

    solved.accept(outcome);
    stateChanged.run();
  }

  private void refuse(Throwable cause) {
    if (!solving()) {
      fault = cause;
      document.mark(cause instanceof BadInput bad ? bad.in(document.units()) : null);
    }
    stateChanged.run();
  }
}
