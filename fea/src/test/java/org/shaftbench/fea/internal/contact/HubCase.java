package org.shaftbench.fea.internal.contact;

import java.util.List;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** One hub on a notch of steel, with its fit and loads. */
record HubCase(TurnedNotch notch, Hub hub, HubFit fit, LoadCycle loads) {
  static final double STEEL = 207e3;

  SeatedShaft shaft() {
    return seat(notch, List.of(hub));
  }

  static SeatedShaft seat(TurnedNotch notch, List<Hub> hubs) {
    return new SeatedShaft(ContactProblem.of(FeProblem.of(notch, 0.3, 1e-3), 0, STEEL, hubs));
  }

  ContactResult solve(SeatedShaft shaft, double tolerance) {
    return shaft.solve(List.of(fit), loads, tolerance, share -> {}, Cores.ONE).result();
  }
}
