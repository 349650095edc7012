package org.shaftbench.viewer.internal.window;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.results.Findings;

/** Solves the case again after every edit, off the event thread. */
final class LiveSolver implements AutoCloseable {
  /** How long the user must pause before typing counts as done, and before the extras are begun. */
  private static final int PAUSE_MILLIS = 300;

  private static final int HOLD_MILLIS = 10;

  /** How long a result may outlive an edit before it is shown as stale. */
  private static final int OVERDUE_MILLIS = 1200;

  private final CaseDocument document;
  private final Engine engine;
  private final Consumer<Outcome> solved;
  private final Runnable stateChanged;
  private final BooleanSupplier behind;
  private final LatestJob main = new LatestJob("solver");
  private final LatestJob extras = new LatestJob("advice");
  private final Timer typing = new Timer(PAUSE_MILLIS, event -> solve());
  private final Timer resting = new Timer(PAUSE_MILLIS, event -> complete());
  private final Timer holding = new Timer(HOLD_MILLIS, event -> solve());
  private final Timer overdue = new Timer(OVERDUE_MILLIS, event -> fallBehind());
  private boolean late;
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
    overdue.setRepeats(false);
    this.document = document;
    this.engine = engine;
    this.solved = solved;
    this.stateChanged = stateChanged;
    typing.setRepeats(false);
    resting.setRepeats(false);
    document.onChange(this::edited);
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

  /** Whether that is taking so long that the last result could mislead. */
  boolean late() {
    return late && solving();
  }

  /** Whether anything at all is still to come. */
  boolean busy() {
    return solving() || extras.busy() || resting.isRunning();
  }

  @Override
  public void close() {
    List.of(typing, holding, resting, overdue).forEach(Timer::stop);
    main.close();
    extras.close();
  }

  private void fallBehind() {
    if (solving()) {
      late = true;
      stateChanged.run();
    }
  }

  private void edited() {
    if (!solving()) {
      late = false;
      overdue.restart();
    }
    extras.cancel();
    resting.stop();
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
    if (behind.getAsBoolean()) {
      holding.start();
      return;
    }
    holding.stop();
    Document tree = document.tree();
    main.follow(
        () -> Outcome.of(CaseReader.read(tree, engine.progress().ofShare("history")), engine),
        this::accept,
        this::refuse);
  }

  private void accept(Outcome outcome) {
    Findings before = last == null ? null : last.notch();
    Findings now = outcome.notch();
    last =
        before == null || now == null
            ? outcome
            : new Outcome(outcome.input(), now.after(before), null);
    fault = null;
    late = false;
    overdue.restart();
    document.mark(null);
    if (!solving() && now != null) {
      resting.restart();
    }
    solved.accept(last);
    stateChanged.run();
  }

  private void refuse(Throwable cause) {
    if (!solving()) {
      fault = cause;
      document.mark(cause instanceof BadInput bad ? bad.in(document.units()) : null);
    }
    stateChanged.run();
  }

  private void complete() {
    Findings findings = last == null ? null : last.notch();
    if (findings != null) {
      Case input = findings.scf().input();
      extras.start(
          () -> findings.completed(engine.serial()),
          whole -> {
            last = new Outcome(input, whole, null);
            solved.accept(last);
          },
          cause -> solved.accept(new Outcome(input, findings.without(cause), null)));
    }
  }
}
