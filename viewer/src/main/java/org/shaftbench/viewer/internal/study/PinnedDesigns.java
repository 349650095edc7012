package org.shaftbench.viewer.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.field.Design;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.results.Findings;

/** The designs that the user keeps at hand. They outlast edits, and the opening of another case. */
public final class PinnedDesigns implements AutoCloseable {
  private final CaseDocument document;
  private final Engine engine;
  private final LatestJob job = new LatestJob("pins");
  private final List<Pin> pins = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private int made;

  /**
   * A pinned design.
   *
   * @param selected the element of a shaft whose notch's field is kept
   * @param result absent until it is solved, or if it cannot be
   * @param remark what stands in place of a result
   */
  record Pin(
      String name,
      Document tree,
      Element selected,
      @Nullable ResultSummary result,
      @Nullable Design field,
      String remark) {
    Pin solved(ResultSummary summary, Findings findings) {
      Design design = findings.design();
      return new Pin(
          name, tree, selected, summary, design == null ? null : named(name, design), "");
    }
  }

  /** None yet. */
  public PinnedDesigns(CaseDocument document, Engine engine) {
    this.document = document;
    this.engine = engine;
  }

  /** Pins the case as it stands, unless it is pinned already, and returns its name. */
  public String pin() {
    Document tree = document.tree();
    Optional<Pin> same = pins.stream().filter(pin -> pin.tree().equals(tree)).findFirst();
    if (same.isPresent()) {
      return same.get().name();
    }
    made++;
    String name = String.valueOf(made);
    pins.add(new Pin(name, tree, document.selection().element(), null, null, ""));
    changed();
    return name;
  }

  /** A stress field under the name of its pin. */
  public static Design named(String pin, Design field) {
    return field.named("Pinned " + pin + ": " + field.name());
  }

  /** The stress fields of those that have one, to stand beside another. */
  public List<Design> fields() {
    return pins.stream().map(Pin::field).filter(Objects::nonNull).toList();
  }

  /** Whether one is still being solved. */
  public boolean busy() {
    return job.busy();
  }

  @Override
  public void close() {
    job.close();
  }

  List<Pin> all() {
    return List.copyOf(pins);
  }

  void remove(Pin pin) {
    pins.remove(pin);
    changed();
  }

  /** Calls the listener when one is pinned, solved or removed. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void changed() {
    if (!job.busy()) {
      pins.stream()
          .filter(pin -> pin.result() == null && pin.remark().isEmpty())
          .findFirst()
          .ifPresent(this::solve);
    }
    listeners.forEach(Runnable::run);
  }

  /** It is solved from its own tree, so its figures cannot be those of an earlier edit. */
  private void solve(Pin pin) {
    Consumer<Pin> replace =
        solved -> {
          pins.replaceAll(other -> other.equals(pin) ? solved : other);
          changed();
        };
    job.start(
        () -> solved(pin),
        replace,
        fault -> {
          String why =
              fault instanceof BadInput bad ? KeyWords.fault(pin.tree(), bad) : Faults.words(fault);
          replace.accept(new Pin(pin.name(), pin.tree(), pin.selected(), null, null, why));
        });
  }

  private Pin solved(Pin pin) {
    Case input = CaseReader.read(pin.tree());
    if (input.shaft() == null) {
      Findings findings = Findings.of(input, engine);
      CheckResult check = findings.check();
      return pin.solved(
          check == null ? ResultSummary.of(findings.scf()) : ResultSummary.of(check), findings);
    }
    ShaftResult shaft = Job.shaft().run(input, engine);
    NotchResult notch =
        shaft.notches().stream()
            .filter(each -> Element.of(each).equals(pin.selected()))
            .findFirst()
            .orElse(shaft.governing());
    return pin.solved(
        ResultSummary.of(shaft, pin.tree()),
        Findings.withoutField(notch.check()).withField(notch, engine));
  }
}
