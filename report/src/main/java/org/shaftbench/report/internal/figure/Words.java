package org.shaftbench.report.internal.figure;

import java.util.List;
import org.shaftbench.model.Load;

/** How figures and pages name the loads. */
public final class Words {
  /** The loads in the order that matters to a shaft. */
  public static final List<Load> LOADS = List.of(Load.BENDING, Load.TORSION, Load.AXIAL);

  private Words() {}

  /** A load's name, with a capital. */
  public static String name(Load load) {
    return switch (load) {
      case AXIAL -> "Axial";
      case BENDING -> "Bending";
      case TORSION -> "Torsion";
    };
  }

  /** A load's name inside a sentence. */
  public static String under(Load load) {
    return switch (load) {
      case AXIAL -> "axial load";
      case BENDING -> "bending";
      case TORSION -> "torsion";
    };
  }
}
