package org.shaftbench.analytic.internal.method.shigley;

import static org.shaftbench.analytic.internal.fatigue.NominalStress.vonMises;

import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Loads;

/**
 * How a set of loads stresses the section, which decides its size factor. Only the bending of a
 * shaft at rest earns the factor of 0.37 d; the alternating stresses beside it keep that of d.
 *
 * @param bending the alternating stress with Kf; likewise the axial one and the shear
 */
record Stressing(Kind kind, double bending, double axial, double shear) {
  /** The book's three cases. */
  enum Kind {
    ROTATING_OR_TWISTED,
    BENT_WITHOUT_TURNING,
    AXIAL_ALONE
  }

  static Stressing of(Loads loads, PerLoad<Double> alternating) {
    Kind kind = Kind.ROTATING_OR_TWISTED;
    if (loads.has(Load.BENDING)) {
      kind = Boolean.FALSE.equals(loads.rotating()) ? Kind.BENT_WITHOUT_TURNING : kind;
    } else if (loads.has(Load.AXIAL) && !loads.has(Load.TORSION)) {
      kind = Kind.AXIAL_ALONE;
    }
    return new Stressing(kind, alternating.bending(), alternating.axial(), alternating.torsion());
  }

  /** One of the book's cases, unmixed. */
  static Stressing of(Kind kind) {
    return new Stressing(kind, 0, 0, 0);
  }

  /** Whether other stresses alternate beside the bending of a shaft at rest. */
  boolean mixed() {
    return kind == Kind.BENT_WITHOUT_TURNING && axial + shear > 0;
  }

  /** The one factor, or strength, that does the same as one on bending and another on the rest. */
  double blend(double onBending, double onOthers) {
    return vonMises(axial, bending, shear)
        / vonMises(axial / onOthers, bending / onBending, shear / onOthers);
  }
}
