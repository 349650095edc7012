package org.shaftbench.design.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.internal.Keyed;

/**
 * One change to a failing design, and what it would bring.
 *
 * @param mends whether this change alone makes the design pass
 * @param message a whole sentence with the amounts, in the case's units
 * @param length the diameter or radius, in mm, for those two kinds
 * @param safety after the change; for steels, with the first of them
 * @param steels those of the catalogues that pass, weakest first
 */
public record Advice(
    Kind kind,
    boolean mends,
    String message,
    @Nullable Double length,
    @Nullable Safety safety,
    List<String> steels) {

  /** What is changed. */
  public enum Kind implements Keyed {
    DIAMETER,
    RADIUS,
    FINISH,
    MATERIAL
  }
}
