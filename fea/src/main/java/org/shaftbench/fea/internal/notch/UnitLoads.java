package org.shaftbench.fea.internal.notch;

import org.shaftbench.fea.internal.physics.AxialHarmonic;
import org.shaftbench.fea.internal.physics.BendingHarmonic;
import org.shaftbench.fea.internal.physics.EndTraction;
import org.shaftbench.fea.internal.physics.Harmonic;
import org.shaftbench.fea.internal.physics.TorsionHarmonic;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/** What each load, at a nominal stress of 1, is to the physics. */
public final class UnitLoads {
  private UnitLoads() {}

  /** The nominal von Mises stress. */
  public static double vonMises(Load load) {
    return load == Load.TORSION ? Math.sqrt(3) : 1;
  }

  static Harmonic harmonic(Load load) {
    return switch (load) {
      case AXIAL -> new AxialHarmonic();
      case BENDING -> new BendingHarmonic();
      case TORSION -> new TorsionHarmonic();
    };
  }

  static EndTraction traction(Load load, Section nominal) {
    return new EndTraction(end -> nominal.modulus(load) / end.modulus(load), load != Load.AXIAL);
  }
}
