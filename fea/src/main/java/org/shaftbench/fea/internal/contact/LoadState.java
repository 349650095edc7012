package org.shaftbench.fea.internal.contact;

import java.util.List;
import org.shaftbench.model.internal.PerLoad;

/**
 * All loads at one time. The ends of the model carry whatever balances them.
 *
 * @param section what the part to the right of the station exerts on the part to its left, so that
 *     tension is positive. A hub belongs to the part that holds its middle.
 * @param onHubs what enters through each hub's outer surface, about the hub's middle; empty if all
 *     hubs idle
 */
public record LoadState(Resultant section, List<Resultant> onHubs) {
  public static final LoadState NONE = through(0, 0, 0);

  public LoadState {
    onHubs = List.copyOf(onHubs);
  }

  /** Loads that pass through the shaft, in N and N·mm, while the hubs idle. */
  public static LoadState through(double axial, double bending, double torque) {
    return new LoadState(Resultant.of(axial, bending, torque), List.of());
  }

  /** The same with each load times its factor. */
  public LoadState times(PerLoad<Double> factors) {
    return new LoadState(
        section.times(factors), onHubs.stream().map(load -> load.times(factors)).toList());
  }

  boolean passesThrough() {
    return section.forceY() == 0
        && section.forceZ() == 0
        && onHubs.stream().allMatch(Resultant.NONE::equals);
  }

  Resultant onHub(int hub) {
    return onHubs.isEmpty() ? Resultant.NONE : onHubs.get(hub);
  }
}
