package org.shaftbench.cli.internal.terminal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;

/** Counts how the cases or rows of one run came out. */
public final class RunSummary {
  private final boolean strict;
  private final Map<String, Warning> firstWarnings = new LinkedHashMap<>();
  private long passed;
  private long notPassed;
  private long errors;
  private String firstError = "";
  private int worstError = Exit.RAN;

  public RunSummary(boolean strict) {
    this.strict = strict;
  }

  public void ran(boolean hasPassed) {
    if (hasPassed) {
      passed++;
    } else {
      notPassed++;
    }
  }

  public void failed(Failure failure) {
    if (errors++ == 0) {
      firstError = failure.message();
    }
    worstError = Math.max(worstError, failure.status());
  }

  public void warned(List<Warning> warnings) {
    Caveats.warnings(warnings)
        .forEach(warning -> firstWarnings.putIfAbsent(warning.code(), warning));
  }

  /** The first warning of each kind. */
  public Collection<Warning> warnings() {
    return firstWarnings.values();
  }

  public String firstError() {
    return firstError;
  }

  public long count() {
    return passed + notPassed + errors;
  }

  public long errors() {
    return errors;
  }

  /** The highest status that any of them gives. */
  public int status() {
    return Math.max(worstError, strict && notPassed > 0 ? Exit.NOT_PASSED : Exit.RAN);
  }

  /** Says nothing of passing, since cases that only ask for factors have nothing to pass. */
  public String summary() {
    return count() + " cases: " + notPassed + " not passed, " + errors + " with an error.";
  }
}
