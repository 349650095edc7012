package org.shaftbench.fea.internal.solid;

import java.util.function.Function;

/** One value for each {@link UnitLoad}. */
public record PerUnitLoad<T>(T axial, T bendingY, T bendingZ, T torsion) {
  /** Computes the four values. */
  public static <T> PerUnitLoad<T> of(Function<UnitLoad, T> value) {
    return new PerUnitLoad<>(
        value.apply(UnitLoad.AXIAL),
        value.apply(UnitLoad.BENDING_Y),
        value.apply(UnitLoad.BENDING_Z),
        value.apply(UnitLoad.TORSION));
  }

  /** The value under the load. */
  public T get(UnitLoad load) {
    return switch (load) {
      case AXIAL -> axial;
      case BENDING_Y -> bendingY;
      case BENDING_Z -> bendingZ;
      case TORSION -> torsion;
    };
  }

  /** Transforms each value. */
  public <R> PerUnitLoad<R> map(Function<T, R> transform) {
    return of(load -> transform.apply(get(load)));
  }
}
