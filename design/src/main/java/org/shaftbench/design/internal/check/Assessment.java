package org.shaftbench.design.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Status;

/**
 * A section's proof, held against what is required.
 *
 * @param source of the factors: a key of {@code scf.source}, or {@code tabulated}, or {@code none}
 *     for a plain section
 * @param converged false if the proof rests on an FE solution that missed its tolerance
 * @param seat of a single notch with a hub; the proof then has the lower safeties of the two
 */
public record Assessment(
    Proof proof,
    Requirement required,
    String source,
    boolean converged,
    List<Warning> warnings,
    List<Assumption> assumed,
    @Nullable SeatProof seat) {
  /** The same with another proof. */
  public Assessment with(Proof other) {
    return new Assessment(other, required, source, converged, warnings, assumed, seat);
  }

  /** The same with the safety against a hub's slipping. */
  public Assessment withSlipping(double safety) {
    return with(proof.with(proof.safety().withSlipping(safety), proof.damage()));
  }

  /** The safety factors. */
  public Safety safety() {
    return proof.safety();
  }

  /** The lower of the two safeties, each over what it must reach. */
  public double margin() {
    return required.margin(proof.safety());
  }

  /** The requirement with the lower margin. */
  public Requirement.Kind governing() {
    return required.governing(proof.safety());
  }

  /** Whether every requirement is met, and by figures that can be relied on. */
  public Status status() {
    return Status.of(
        required.metBy(proof.safety()), converged && Caveats.unproven(warnings).isEmpty());
  }

  /** Whether it passes. */
  public boolean passed() {
    return status() == Status.PASSES;
  }
}
