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
 * @param marks the factors with its hubs, to mark on the legend
 * @param hubs those beside the notch; the solution is that without them
 */
public record Design(
    String name,
    FeSolution solution,
    PerLoad<Double> nominal,
    List<HubFactor> marks,
    List<Ring> hubs) {
  /** The nominal stresses of a case without loads. */
  public static final PerLoad<Double> UNLOADED = PerLoad.of(load -> 0.0);

  /** A factor with the hubs, under its name. */
  public record HubFactor(String name, Load load, double kt) {}

  /** A notch without hubs. */
  public Design(String name, FeSolution solution, PerLoad<Double> nominal) {
    this(name, solution, nominal, List.of(), List.of());
  }

  /** The same with its hubs drawn, and their factors marked on the legend. */
  public Design beside(@Nullable HubResult hub) {
    if (hub == null) {
      return this;
    }
    List<HubFactor> factors = new ArrayList<>();
    for (Load load : Load.values()) {
      Double kt = hub.worst().kt(load);
      factors.add(
          new HubFactor(
              kt == null ? "Hub stuck" : "With hub",
              load,
              kt == null ? hub.limits().sticking().get(load) : kt));
    }
    return new Design(
        name,
        solution,
        nominal,
        factors,
        hub.model().hubs().stream().map(PlacedHub::ring).toList());
  }

  /** The same design under another name. */
  public Design named(String other) {
    return new Design(other, solution, nominal, marks, hubs);
  }

  boolean carries(Load load) {
    return nominal.get(load) != 0;
  }
}
