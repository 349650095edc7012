package org.shaftbench.fea.internal.notch;

import java.util.List;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * The factors of a solved notch without its field: small enough to cache by the thousand.
 *
 * @param tolerance the relative error that was asked for
 * @param history every solve on the way, the last being the result
 */
public record FeFactors(PerLoad<LoadFactors> loads, double tolerance, List<Step> history) {
  /**
   * One solve of the three loads.
   *
   * @param unknowns those of bending, the largest of the three problems
   * @param kt the principal factors
   * @param error the largest estimated error; infinite for the first, which nothing precedes
   */
  public record Step(int order, int elements, int unknowns, PerLoad<Double> kt, double error) {}

  /** The factors under one load. */
  public LoadFactors get(Load load) {
    return loads.get(load);
  }

  /** The largest estimated relative error of the three loads. */
  public double error() {
    return Math.max(
        loads.axial().error(), Math.max(loads.bending().error(), loads.torsion().error()));
  }

  /** Whether the tolerance was met. If not, whoever shows the factors must say so. */
  public boolean converged() {
    return error() <= tolerance;
  }
}
