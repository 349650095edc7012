package org.shaftbench.report.internal.json;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.SeatProof;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.design.internal.hub.SeatedFactors;
import org.shaftbench.fea.internal.contact.SeatedStress;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.report.internal.format.Terms;

/** The field {@code hub}: a notch's factors beside its hub, and how the hub sits. */
final class HubJson {
  private HubJson() {}

  /** That of a notch; a single notch's check has the proof of its seat too. */
  static void write(JsonOut json, HubResult hub, @Nullable SeatProof seat) {
    json.object(
        "hub",
        () -> {
          SeatedFactors worst = hub.worst();
          factors(json, worst);
          json.length("interference", worst.interference()).stress("pressure", hub.pressure());
          json.put("settled", hub.settled());
          joint(json, hub.joint(), limit -> factors(json, hub.fits().get(limit)));
          byLoad(json, "sliding", hub.limits().sliding());
          byLoad(json, "sticking", hub.limits().sticking());
          json.put("limitsError", hub.limits().error());
          if (seat != null) {
            json.put("governs", seat.governs() ? "seat" : "fillet")
                .put("filletSafety", seat.fillet().fatigue())
                .put("seatSafety", seat.proof().safety().fatigue());
          }
        });
  }

  /** That of a press fit, on a shaft of this density. */
  static void write(JsonOut json, Joint joint, double density) {
    json.object(
        "hub",
        () -> {
          Joint.AtLimit tightest = joint.limits().get(0);
          json.length("interference", tightest.interference())
              .stress("pressure", tightest.pressure());
          json.put("mass", joint.hub().hub().mass(joint.hub().bore(), density), Dimension.MASS);
          joint(json, joint, limit -> {});
        });
  }

  private static void factors(JsonOut json, SeatedFactors fit) {
    json.putIfPresent("ktBending", fit.kt(Load.BENDING))
        .putIfPresent("ktTorsion", fit.kt(Load.TORSION));
    SeatedStress stress = fit.stress();
    if (stress != null) {
      json.put("error", stress.error()).stress("assemblyStress", stress.assemblyStress());
    }
  }

  private static void joint(JsonOut json, Joint joint, IntConsumer moreOfLimit) {
    json.put("place", joint.hub().key())
        .put("opens", joint.opens())
        .length("slipRange", joint.slipRange())
        .put("holdingTorque", joint.holdingTorque(), Dimension.MOMENT)
        .put("slipSafety", joint.slipSafety());
    json.objects(
        "limits",
        IntStream.range(0, joint.limits().size()).boxed().toList(),
        index -> {
          Joint.AtLimit limit = joint.limits().get(index);
          json.length("interference", limit.interference())
              .stress("pressure", limit.pressure())
              .put("opens", limit.opens())
              .length("slipRange", limit.slipRange())
              .put("holdingTorque", limit.holdingTorque(), Dimension.MOMENT);
          moreOfLimit.accept(index);
        });
  }

  private static void byLoad(JsonOut json, String name, PerLoad<Double> factors) {
    json.object(
        name,
        () ->
            Stream.of(Load.values())
                .forEach(load -> json.put(Terms.lower(load), factors.get(load))));
  }
}
