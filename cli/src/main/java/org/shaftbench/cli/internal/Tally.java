package org.shaftbench.cli.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.Warning;

/** Counts how the cases or rows of one run came out. */
final class Tally {
  private final boolean strict;
  private final Map<String, Warning> firstWarnings = new LinkedHashMap<>();
  private long passed;
  private long notPassed;
  private long errors;
  private String firstError = "";
  private int worstError = Exit.RAN;

  Tally(boolean strict) {
    this.strict = strict;
  }

  void ran(boolean hasPassed) {
    if (hasPassed) {
      passed++;
    } else {
      notPassed++;
    }
  }

  void failed(Failure failure) {
    if (errors++ == 0) {
      firstError = failure.message();
    }
    worstError = Math.max(worstError, failure.status());
  }

  void warned(List<Warning> warnings) {
    warnings.forEach(warning -> firstWarnings.putIfAbsent(warning.code(), warning));
  }

  /** The first warning of each kind. */
  Collection<Warning> warnings() {
    return firstWarnings.values();
  }

  String firstError() {
    return firstError;
  }

  long count() {
    return passed + notPassed + errors;
  }

  long errors() {
    return errors;
  }

  /** The highest status that any of them gives. */
  int status() {
    return Math.max(worstError, strict && notPassed > 0 ? Exit.NOT_PASSED : Exit.RAN);
  }

  /** Says nothing of passing, since cases that only ask for factors have nothing to pass. */
  String summary() {
    return count() + " cases: " + notPassed + " not passed, " + errors + " with an error.";
  }
}
