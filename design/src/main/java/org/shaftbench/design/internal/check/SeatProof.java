package org.shaftbench.design.internal.check;

import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.internal.SurfacePlace;

/**
 * The proof of a hub's seat against fretting, beside that of the fillet.
 *
 * @param fillet the safeties of the fillet alone
 * @param edge the seat's edge nearest the fillet
 */
public record SeatProof(Proof proof, Safety fillet, SurfacePlace edge) {
  /** Whether the seat is the weaker of the two in fatigue. */
  public boolean governs() {
    return proof.safety().fatigue() < fillet.fatigue();
  }
}
