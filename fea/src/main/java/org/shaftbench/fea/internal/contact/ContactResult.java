package org.shaftbench.fea.internal.contact;

import java.util.List;
import java.util.Optional;

/**
 * A solved cycle of loads without its field: small enough to cache.
 *
 * @param stress present only if the contact settled
 * @param seats one for each hub. If the contact did not settle, they hold the state after assembly.
 * @param tolerance the relative error that was asked for
 */
public record ContactResult(
    Outcome outcome, Optional<SeatedStress> stress, List<SeatResult> seats, double tolerance) {
  /** How the solve ended. */
  public enum Outcome {
    /** One cycle of the loads repeats the last. */
    SETTLED,
    /** The torque and axial force on a hub are more than friction holds. */
    SLIPS,
    /** No equilibrium was found, or the cycles kept changing. */
    UNSETTLED
  }

  /** Whether the contact settled and the tolerance was met. If not, nothing is proven. */
  public boolean converged() {
    return stress.isPresent() && stress.get().error() <= tolerance;
  }
}
