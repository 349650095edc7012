package org.shaftbench.fea.internal.contact;

import java.util.List;
import org.shaftbench.fea.internal.linear.Dense;

/**
 * Turns a state of the loads into the loads on the two ends and the hubs, as {@link Ports} orders
 * them.
 */
record EndLoads(ContactProblem problem, double left, double right) {
  /** By term, of the first three, the loads. */
  double[][] loads(LoadState state) {
    List<Hub> hubs = problem.hubs();
    if (!state.onHubs().isEmpty() && state.onHubs().size() != hubs.size()) {
      throw new IllegalArgumentException("Give a load for each hub, or for none");
    }
    Resultant onLeft = Resultant.NONE.plus(state.section().about(left - problem.station()), -1);
    Resultant onRight = state.section().about(right - problem.station());
    double[][] loads = new double[3][2 * (Ports.ENDS + hubs.size())];
    for (int hub = 0; hub < hubs.size(); hub++) {
      double middle = hubs.get(hub).ring().middle();
      if (middle < problem.station()) {
        onLeft = onLeft.plus(state.onHub(hub).about(left - middle), -1);
      } else {
        onRight = onRight.plus(state.onHub(hub).about(right - middle), -1);
      }
      put(state.onHub(hub), Ports.ENDS + hub, loads);
    }
    put(onLeft, 0, loads);
    put(onRight, 1, loads);
    return loads;
  }

  private static void put(Resultant resultant, int surface, double[][] loads) {
    loads[0][2 * surface] = resultant.axial();
    loads[0][2 * surface + 1] = resultant.torque();
    loads[1][2 * surface] = resultant.forceY();
    loads[1][2 * surface + 1] = -resultant.momentZ();
    loads[2][2 * surface] = resultant.forceZ();
    loads[2][2 * surface + 1] = resultant.momentY();
  }

  /** The loads a share of the way from one set to another. */
  static double[][] between(double[][] from, double[][] to, double share) {
    double[][] loads = new double[from.length][from[0].length];
    for (int term = 0; term < loads.length; term++) {
      Dense.add(loads[term], 1 - share, from[term]);
      Dense.add(loads[term], share, to[term]);
    }
    return loads;
  }

  /** The loads with their transverse part turned about the axis. */
  static double[][] turned(double[][] loads, double angle) {
    double[][] turned = {loads[0], new double[loads[0].length], new double[loads[0].length]};
    Dense.add(turned[1], Math.cos(angle), loads[1]);
    Dense.add(turned[1], -Math.sin(angle), loads[2]);
    Dense.add(turned[2], Math.sin(angle), loads[1]);
    Dense.add(turned[2], Math.cos(angle), loads[2]);
    return turned;
  }
}
