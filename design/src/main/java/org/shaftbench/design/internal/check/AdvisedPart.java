package org.shaftbench.design.internal.check;

import java.util.function.UnaryOperator;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.LengthChange;

/** A failing notch on which changes are tried. Each answer is its weakest under all its duties. */
public interface AdvisedPart {
  /** The case that is hardest on it as it is. */
  Case input();

  /** With another finish or steel. */
  Assessment changed(UnaryOperator<Case> change);

  /** With every length times a factor. */
  Assessment scaled(double factor);

  /** With some lengths of the notch changed, solved anew. Refuses what cannot be drawn. */
  Assessment reshaped(LengthChange change);

  /** Whether it lies beside a hub, so that each trial is a solve of contact. */
  default boolean seated() {
    return FactorSources.hasHub(input());
  }
}
