package org.shaftbench.design.internal.size;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

/**
 * The smallest notch that meets the requirements.
 *
 * @param check of the notch that was found; it carries the job's warnings and defaults
 * @param diameter the one that a drawing names, in mm: an undercut's seat, else the nominal one
 * @param preferred the next round diameter; absent if the notch cannot be checked there
 */
public record SizeResult(
    CheckResult check,
    double diameter,
    Hold hold,
    Requirement.Kind governing,
    List<Trial> iterations,
    @Nullable Trial preferred) {

  /** One diameter that was tried; where the drawing gives tolerances, at their worst. */
  public record Trial(double diameter, Notch notch, Safety safety, boolean passed) {}
}
