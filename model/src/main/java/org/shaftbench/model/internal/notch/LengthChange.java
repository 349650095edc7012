package org.shaftbench.model.internal.notch;

/** A new value for each length of a notch, by the key that a case file has for it. */
@FunctionalInterface
public interface LengthChange {
  /** The value that takes this one's place. */
  double of(String key, double length);
}
