package org.shaftbench.report.internal.block;

/** How much of a result is shown. Each level holds those before it. */
public enum Detail {
  /** What fits on the window's card. */
  BRIEF,
  /** What the terminal prints. */
  USUAL,
  /** What the terminal prints for a checker, who asks for it. */
  FULL,
  /** Everything: the pictures, the inputs, and every row of a long table. */
  REPORT;

  /** Whether this level shows what is shown from the other on. */
  public boolean reaches(Detail from) {
    return compareTo(from) >= 0;
  }
}
