package org.shaftbench.fea.internal.solid;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;

/** What a factor is taken from: a load, in its worst direction, and a measure of stress. */
record FactorMeasure(Load load, boolean vonMises) {
  static final List<FactorMeasure> ALL =
      Stream.of(Load.values())
          .flatMap(load -> Stream.of(new FactorMeasure(load, false), new FactorMeasure(load, true)))
          .toList();

  /** The stress over the nominal one, which is a shear for the principal stress of torsion. */
  double of(PerUnitLoad<PlaneStress> stress) {
    if (!vonMises) {
      return worst(load, stress, stress).principal();
    }
    return switch (load) {
      case AXIAL -> stress.axial().vonMises();
      case BENDING -> stress.bendingY().worstVonMises(stress.bendingZ());
      case TORSION -> stress.torsion().vonMises() / Math.sqrt(3);
    };
  }

  /** Some values under a load, with the moment turned to where the principal stress is largest. */
  static PlaneStress worst(
      Load load, PerUnitLoad<PlaneStress> stress, PerUnitLoad<PlaneStress> values) {
    return switch (load) {
      case AXIAL -> values.axial();
      case BENDING -> {
        Point mix = stress.bendingY().worstMix(stress.bendingZ());
        yield values.bendingY().times(mix.x()).plus(values.bendingZ(), mix.r());
      }
      case TORSION -> values.torsion();
    };
  }
}
