package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * Miner's sum over a spectrum.
 *
 * @param sum infinite if a block lies beyond the S-N line's upper end, so that its life is 0
 * @param decides whether the fatigue safety and the life rest on it; else it is for information
 * @param byLoad for a history, each load that alternates
 */
public record Damage(
    double sum,
    double allowed,
    Miner rule,
    boolean decides,
    List<Block> blocks,
    List<LoadDamage> byLoad) {
  /** The cycles of all blocks. */
  public double cycles() {
    return blocks.stream().mapToDouble(Block::cycles).sum();
  }

  /**
   * What one block adds.
   *
   * @param stress the fully reversed stress that does the same harm, to be read on the S-N line
   * @param life the cycles of this block alone that the section would last
   * @param share of the sum, from 0 to 1
   */
  public record Block(
      @Nullable String name,
      double cycles,
      Stresses stresses,
      double stress,
      double life,
      double damage,
      double share) {}
}
