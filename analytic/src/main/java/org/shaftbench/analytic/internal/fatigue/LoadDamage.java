package org.shaftbench.analytic.internal.fatigue;

import org.shaftbench.model.Load;

/**
 * What one load of a history does on its own.
 *
 * @param utilisation what it adds to the inverse of the fatigue safety
 * @param share of the whole damage, from 0 to 1
 */
public record LoadDamage(Load load, SnLine line, Damage damage, double utilisation, double share) {}
