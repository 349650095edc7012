package org.shaftbench.model.internal;

/**
 * A default that was used because the case is silent.
 *
 * @param key the path of the key that would have set it, such as {@code fatigue.reliability}
 * @param value a {@link Quantity}, a number, a boolean or a name
 */
public record Assumption(String key, Object value) {}
