package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;

/**
 * What a hub does to a notch, besides changing its factors.
 *
 * @param lockedStress the steady local tension that the fit leaves, in MPa; 0 for a compression
 * @param equivalent raises a block's loads where contact gives it higher factors than the section's
 *     points have
 */
public record HubEffect(double lockedStress, UnaryOperator<Loads> equivalent) {
  /** No hub. */
  public static final HubEffect NONE = new HubEffect(0, UnaryOperator.identity());

  /** The case with the equivalent loads in place of its own, or of its blocks'. */
  Case applied(Case input) {
    if (equals(NONE)) {
      return input;
    }
    if (input.duty() instanceof Loads loads) {
      return input.toBuilder().duty(equivalent.apply(loads)).build();
    }
    if (!(input.duty() instanceof Spectrum spectrum)) {
      return input;
    }
    List<Spectrum.Block> blocks =
        spectrum.blocks().stream()
            .map(
                block ->
                    new Spectrum.Block(
                        block.name(), block.lifetime(), equivalent.apply(block.loads())))
            .toList();
    return input.toBuilder().duty(new Spectrum(blocks)).build();
  }
}
