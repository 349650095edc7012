package org.shaftbench.design.internal.factor;

import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.internal.input.Case;

/** The fatigue method's tables for a connection; a plain section needs none. */
record TableSource(String name) implements FactorSource {
  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    return FactorSteps.onePoint(
        input,
        sheet,
        (load, notes) ->
            input
                .requireNotch()
                .byFamily(
                    turned -> {
                      throw new IllegalArgumentException("No table has a " + turned.name());
                    },
                    notch -> method.tabulated(notch, load, () -> part, notes),
                    () -> NotchFactor.PLAIN));
  }
}
