package org.shaftbench.analytic.internal.fatigue;

import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/**
 * What one load of a history does on its own.
 *
 * @param utilisation what it adds to the inverse of the fatigue safety
 * @param share of the whole damage, from 0 to 1
 */
public record LoadDamage(Load load, SnLine line, Damage damage, double utilisation, double share) {
  /**
   * The power of the amplitudes with which the damage grows: the line's slope where the damage is
   * done.
   */
  public static double slope(SnLine line, Damage damage) {
    double k = 1 / Math.abs(line.exponent());
    double below =
        damage.blocks().stream()
            .filter(block -> block.stress() <= line.enduranceLimit())
            .mapToDouble(Damage.Block::share)
            .sum();
    return damage.rule() == Miner.HAIBACH ? k + below * (k - 1) : k;
  }
}
