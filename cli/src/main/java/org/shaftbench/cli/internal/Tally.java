package org.shaftbench.cli.internal;

/** Counts how the cases or rows of one run came out. */
final class Tally {
  private final boolean strict;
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
