package org.shaftbench.casefile.internal.cad;

import java.util.Locale;
import org.shaftbench.model.internal.UnitSystem;

/** The unit of a drawing's numbers. */
public enum DrawingUnit {
  MM(1, UnitSystem.SI),
  CM(10, UnitSystem.SI),
  M(1000, UnitSystem.SI),
  IN(25.4, UnitSystem.US),
  FT(304.8, UnitSystem.US);

  private final double millimetres;
  private final UnitSystem system;

  DrawingUnit(double millimetres, UnitSystem system) {
    this.millimetres = millimetres;
    this.system = system;
  }

  /** As a flag spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double millimetres() {
    return millimetres;
  }

  UnitSystem system() {
    return system;
  }
}
