package org.shaftbench.design;

import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;

/**
 * A design's safety factors, at its nominal dimensions. One is infinite where no load acts, and 0,
 * with a warning, where the strength is exhausted or the method ends.
 */
public final class SafetyCheck {
  private final Safety safety;
  private final boolean passed;
  private final List<Warning> warnings;

  SafetyCheck(Safety safety, boolean passed, List<Warning> warnings) {
    this.safety = safety;
    this.passed = passed;
    this.warnings = Caveats.dataWarnings(warnings);
  }

  /** Against fatigue, by the case's method and criterion. */
  public double fatigueSafety() {
    return safety.fatigue();
  }

  /** Against yield in the first cycle. */
  public double yieldSafety() {
    return safety.againstYield();
  }

  /** Whether a converged solution meets every requirement, at the worst drawing tolerances too. */
  public boolean passed() {
    return passed;
  }

  /** Reasons to distrust or qualify the result. */
  public List<Warning> warnings() {
    return warnings;
  }
}
