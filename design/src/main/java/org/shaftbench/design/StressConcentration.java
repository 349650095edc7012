package org.shaftbench.design;

import java.util.List;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;

/**
 * A notch's stress concentration factors on its outer surface. Nominal stress is that of the
 * smallest section, less the bore.
 */
public final class StressConcentration {
  private final FeFactors factors;
  private final List<Warning> warnings;

  StressConcentration(FeFactors factors, List<Warning> warnings) {
    this.factors = factors;
    this.warnings = List.copyOf(warnings);
  }

  /** The peak principal stress over the nominal stress. */
  public double kt(Load load) {
    return factors.get(load).kt();
  }

  /** The peak von Mises stress over the nominal von Mises stress. */
  public double ktVonMises(Load load) {
    return factors.get(load).ktVonMises();
  }

  /** The estimated relative error of both factors. */
  public double error(Load load) {
    return factors.get(load).error();
  }

  /** Whether every error is within the tolerance. */
  public boolean converged() {
    return factors.converged();
  }

  /** Reasons to distrust or qualify the factors. */
  public List<Warning> warnings() {
    return warnings;
  }
}
