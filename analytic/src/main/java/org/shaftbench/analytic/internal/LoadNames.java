package org.shaftbench.analytic.internal;

import org.shaftbench.model.Load;

/** The loads in words. */
public final class LoadNames {
  private LoadNames() {}

  /** As a key of a table or a case. */
  public static String key(Load load) {
    return switch (load) {
      case AXIAL -> "axial";
      case BENDING -> "bending";
      case TORSION -> "torsion";
    };
  }

  /** As a sentence has it after "under". */
  public static String words(Load load) {
    return load == Load.AXIAL ? "axial load" : key(load);
  }

  /** With a capital, as a label or the end of a name in camel case. */
  public static String title(Load load) {
    return switch (load) {
      case AXIAL -> "Axial";
      case BENDING -> "Bending";
      case TORSION -> "Torsion";
    };
  }

  /** As an index to a symbol. */
  public static String index(Load load) {
    return switch (load) {
      case AXIAL -> "ax";
      case BENDING -> "b";
      case TORSION -> "t";
    };
  }
}
