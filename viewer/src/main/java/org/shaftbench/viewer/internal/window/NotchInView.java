package org.shaftbench.viewer.internal.window;

import java.util.List;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.results.Findings;

/**
 * The notch whose results are shown: a shaft's selected one or else its weakest, or a case's only
 * one. What takes further solves follows off the event thread: its field at once if that is being
 * looked at, and the rest when the user pauses.
 */
final class NotchInView implements AutoCloseable {
  private static final int PAUSE_MILLIS = 300;

  private final Engine engine;
  private final Runnable changed;
  private final LatestJob field = new LatestJob("field");
  private final LatestJob extras = new LatestJob("advice");
  private final Timer resting = new Timer(PAUSE_MILLIS, event -> complete());

  private @Nullable Case whole;
  private @Nullable NotchResult notch;
  private @Nullable Findings findings;
  private @Nullable Findings pictured;

  /** Counts the results shown; work that was begun for an earlier one is out of date. */
  private int version;

  private int picturedAt;
  private int asked;

  NotchInView(Engine engine, Runnable changed) {
    this.engine = engine;
    this.changed = changed;
    resting.setRepeats(false);
  }

  /** Absent unless it is a shaft's. */
  @Nullable NotchResult notch() {
    return notch;
  }

  @Nullable Findings findings() {
    return findings;
  }

  /** The latest findings of this notch that hold its field, which may lag behind an edit. */
  @Nullable Findings pictured() {
    return pictured;
  }

  /** Whether the field is that of the findings. */
  boolean upToDate() {
    return pictured != null && picturedAt == version;
  }

  void show(Findings alone) {
    interrupt();
    findings = findings == null || notch != null ? alone : alone.after(findings);

    notch = null;
    pictured = findings;
    picturedAt = ++version;
    resting.restart();
  }

  /** Returns whether it is another notch than before, and not the same one after an edit. */
  boolean show(Case shaft, NotchResult chosen, boolean newResult) {
    whole = shaft;
    boolean other =
        notch == null
            || !Element.of(notch).equals(Element.of(chosen))
            || notch.place().side() != chosen.place().side()
            || (!newResult && !notch.place().equals(chosen.place()));
    if (other || newResult) {
      interrupt();
      Findings now = Findings.withoutField(chosen.check());
      findings = other || findings == null ? now : now.after(findings);
      notch = chosen;
      version++;
      resting.restart();
    }
    if (other) {
      field.cancel();
      pictured = null;
    }
    return other;
  }

  /** Solves for the field now, unless it is there. */
  void fetchField() {
    NotchResult wanted = notch;
    Findings bare = findings;
    if (wanted != null && bare != null && !upToDate() && asked != version) {
      asked = version;
      int of = version;
      field.follow(
          () -> bare.withField(wanted, engine),
          more -> accept(more, of),
          cause -> fail(bare, cause, of));
    }
  }

  /** Stops what was begun in a pause, since the case has changed. */
  void interrupt() {
    resting.stop();
    extras.cancel();
  }

  void clear() {
    interrupt();
    field.cancel();

    notch = null;
    findings = null;
    pictured = null;
  }

  boolean busy() {
    return field.busy() || extras.busy() || resting.isRunning();
  }

  @Override
  public void close() {
    resting.stop();
    field.close();
    extras.close();
  }

  private void complete() {
    Findings now = findings;
    NotchResult wanted = notch;
    if (now == null) {
      return;
    }
    if (field.busy()) {
      resting.restart();
    } else if (wanted != null && !upToDate()) {
      fetchField();
      resting.restart();
    } else if (now.advice() == null) {
      Case shaft = whole;
      Engine serial = engine.serial();
      extras.start(
          () -> now.completed(advice(now, shaft, wanted, serial), serial),
          more -> accept(more, version),
          cause -> fail(now, cause, version));
    }
  }

  private static List<Advice> advice(
      Findings of, @Nullable Case shaft, @Nullable NotchResult inShaft, Engine engine) {
    if (shaft != null && inShaft != null) {
      return OneNotchJobs.advice(shaft, inShaft, engine);
    }
    return of.check() == null ? List.of() : CheckJob.advice(of.check(), engine);
  }

  private void fail(Findings of, Throwable cause, int at) {
    resting.stop();
    accept(of.without(cause), at);
  }

  private void accept(Findings more, int at) {
    picturedAt = at;
    pictured = more;
    if (upToDate()) {
      findings = more;
    }
    changed.run();
  }
}
