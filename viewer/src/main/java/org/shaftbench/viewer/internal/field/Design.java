package org.shaftbench.viewer.internal.field;

import java.util.List;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * A solved notch to be shown.
 *
 * @param nominal the nominal stress of each load in MPa, a shear in torsion; 0 where there is none
 * @param charts the handbook factors to mark on the legend
 */
public record Design(
    String name, FeSolution solution, PerLoad<Double> nominal, List<Chart> charts) {
  /** The nominal stresses of a case without loads. */
  public static final PerLoad<Double> UNLOADED = PerLoad.of(load -> 0.0);

  /** A factor from a chart fit, which may be that of a single radius that stands in. */
  public record Chart(String source, Load load, double kt, boolean inRange, boolean standIn) {}

  /** The same design under another name. */
  public Design named(String other) {
    return new Design(other, solution, nominal, charts);
  }

  boolean carries(Load load) {
    return nominal.get(load) != 0;
  }
}
