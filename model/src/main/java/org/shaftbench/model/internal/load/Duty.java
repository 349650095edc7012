package org.shaftbench.model.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;

/** What a section has to bear: one set of loads, a spectrum of them, or a counted history. */
public sealed interface Duty permits Loads, Spectrum, History {
  /** Every set of loads in it. */
  List<Loads> allLoads();

  /** The same duty with every load times a positive factor. */
  Duty times(double factor);

  /** Whether no load acts at all. */
  default boolean isEmpty() {
    return !has(Load.AXIAL) && !has(Load.BENDING) && !has(Load.TORSION);
  }

  /** Whether this load acts at any time. */
  default boolean has(Load load) {
    for (Loads loads : allLoads()) {
      if (loads.get(load).largest() > 0) {
        return true;
      }
    }
    return false;
  }

  /** The hours that it takes, given the speed of what has none of its own; absent if not known. */
  default @Nullable Double duration(@Nullable Double usualSpeed) {
    return null;
  }

  /** The visitor's choice for this kind. */
  <R> R accept(DutyVisitor<R> visitor);
}
