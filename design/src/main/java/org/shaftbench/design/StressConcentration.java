package org.shaftbench.design;

import java.util.List;
import java.util.Objects;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.PerLoad;

/**
 * A notch's stress concentration factors on its outer surface. Nominal stress is that of the
 * smallest section, less the bore.
 */
public final class StressConcentration {
  private final PerLoad<Factors> factors;
  private final boolean converged;
  private final List<Warning> warnings;

  private record Factors(double kt, double ktVonMises, double error) {}

  StressConcentration(ScfResult solved) {
    SolidFactors solid = solved.solid();
    factors =
        solid != null
            ? solid.loads().map(one -> new Factors(one.kt(), one.ktVonMises(), one.error()))
            : Objects.requireNonNull(solved.fea())
                .loads()
                .map(one -> new Factors(one.kt(), one.ktVonMises(), one.error()));
    converged = solved.converged();
    warnings = Caveats.dataWarnings(solved.warnings());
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
    return converged;
  }

  /** Reasons to distrust or qualify the factors. */
  public List<Warning> warnings() {
    return warnings;
  }
}
