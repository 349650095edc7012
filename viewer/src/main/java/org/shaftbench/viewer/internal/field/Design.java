package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * A solved notch to be shown.
 *
 * @param nominal the nominal stress of each load in MPa, a shear in torsion; 0 where there is none
 * @param charts the handbook factors to mark on the legend
 * @param hubs those beside the notch; the solution is that without them
 */
public record Design(
    String name,
    FeSolution solution,
    PerLoad<Double> nominal,
    List<Chart> charts,
    List<Ring> hubs) {
  /** The nominal stresses of a case without loads. */
  public static final PerLoad<Double> UNLOADED = PerLoad.of(load -> 0.0);

  /** A factor from a chart fit, which may be that of a single radius that stands in. */
  public record Chart(String source, Load load, double kt, boolean inRange, boolean standIn) {}

  /** A notch without hubs. */
  public Design(String name, FeSolution solution, PerLoad<Double> nominal, List<Chart> charts) {
    this(name, solution, nominal, charts, List.of());
  }

  /** The same with its hubs drawn, and their factors marked on the legend. */
  public Design beside(@Nullable HubResult hub) {
    if (hub == null) {
      return this;
    }
    List<Chart> marks = new ArrayList<>();
    for (Load load : Load.values()) {
      Double kt = hub.worst().kt(load);
      marks.add(
          new Chart(
              kt == null ? "Hub stuck" : "With hub",
              load,
              kt == null ? hub.limits().sticking().get(load) : kt,
              true,
              false));
    }
    return new Design(
        name, solution, nominal, marks, hub.model().hubs().stream().map(PlacedHub::ring).toList());
  }

  /** The same design under another name. */
  public Design named(String other) {
    return new Design(other, solution, nominal, charts, hubs);
  }

  boolean carries(Load load) {
    return nominal.get(load) != 0;
  }
}
