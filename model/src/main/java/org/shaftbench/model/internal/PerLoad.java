package org.shaftbench.model.internal;

import java.util.function.Function;
import org.shaftbench.model.Load;

/** One value for each load. */
public record PerLoad<T>(T axial, T bending, T torsion) {
  /** Computes the three values. */
  public static <T> PerLoad<T> of(Function<Load, T> value) {
    return new PerLoad<>(
        value.apply(Load.AXIAL), value.apply(Load.BENDING), value.apply(Load.TORSION));
  }

  /** The value under the load. */
  public T get(Load load) {
    return switch (load) {
      case AXIAL -> axial;
      case BENDING -> bending;
      case TORSION -> torsion;
    };
  }

  /** Transforms each value. */
  public <R> PerLoad<R> map(Function<T, R> transform) {
    return of(load -> transform.apply(get(load)));
  }
}
