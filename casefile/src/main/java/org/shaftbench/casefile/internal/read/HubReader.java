package org.shaftbench.casefile.internal.read;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.model.internal.notch.Interference;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.ShrunkHub;

/** Reads a notch's hub, or the body of a shaft's press fit. */
final class HubReader {
  private HubReader() {}

  /** The notch with the hub that its fields give it, if any. */
  static Notch seated(Notch notch, Fields fields) {
    ShrunkHub hub =
        fields.optional(
            NotchKeys.HUB,
            value -> {
              Fields own = value.fields(HubKeys.GROUP);
              boolean large = own.get(HubKeys.SEAT) == ShrunkHub.Seat.LARGE;
              return read(own, large ? notch.largeDiameter() : notch.drawnDiameter());
            });
    return hub == null ? notch : notch.withHub(hub);
  }

  /** A press fit's hub on this diameter; absent unless it has an outer diameter. */
  static @Nullable ShrunkHub ofFeature(Fields feature, double seat) {
    if (feature.has(HubKeys.OUTER)) {
      return read(feature, seat);
    }
    for (Key<?> key : HubKeys.BODY.keys()) {
      if (feature.has(key)) {
        throw HubKeys.OUTER.fault(
            "is missing, and without it \"{}\" has no effect. Give the diameter of the hub's outside.",
            key);
      }
    }
    return null;
  }

  private static ShrunkHub read(Fields hub, double seat) {
    hub.notBoth(HubKeys.INTERFERENCE, HubKeys.FIT);
    if (!hub.has(HubKeys.INTERFERENCE) && !hub.has(HubKeys.FIT)) {
      throw HubKeys.INTERFERENCE.fault(
          "is missing. Give it on the diameter, or give an ISO \"fit\" such as H7/u6.");
    }
    return new ShrunkHub(
        hub.get(HubKeys.SEAT),
        hub.get(HubKeys.GAP),
        hub.get(HubKeys.OUTER),
        hub.get(HubKeys.SPAN),
        hub.get(HubKeys.CHAMFER),
        hub.has(HubKeys.FIT)
            ? hub.required(
                HubKeys.FIT,
                value -> new Interference(0, 0, Fit.of(seat, value.text()).designation()))
            : hub.required(HubKeys.INTERFERENCE, Tolerances::interference),
        hub.optional(HubKeys.FRICTION),
        hub.optional(HubKeys.MODULUS),
        hub.optional(HubKeys.POISSON),
        hub.optional(HubKeys.DENSITY));
  }
}
