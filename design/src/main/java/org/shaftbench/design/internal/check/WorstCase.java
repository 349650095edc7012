package org.shaftbench.design.internal.check;

import java.util.Map;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.internal.notch.Notch;

/**
 * The weakest part that the drawing's tolerances allow.
 *
 * @param lengths each toleranced length of that part, in mm, by its key inside the notch or the
 *     shaft
 * @param deviations by how much each differs from its nominal value
 */
public record WorstCase(
    Notch notch,
    Map<String, Double> lengths,
    Map<String, Double> deviations,
    Assessment assessment) {
  /** That part's safety factors. */
  public Safety safety() {
    return assessment.safety();
  }

  /** Whether that part still meets every requirement. */
  public boolean passed() {
    return assessment.passed();
  }
}
