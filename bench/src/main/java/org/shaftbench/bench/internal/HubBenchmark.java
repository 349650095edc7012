package org.shaftbench.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.fea.internal.contact.ContactProblem;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.contact.SeatedStress;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.notch.TurnedNotch;

/** The reference hubs, each solved once on one thread, as a command that has just started would. */
public final class HubBenchmark {
  private static final double STEEL = 207e3;
  private static final double POISSON = 0.3;

  private HubBenchmark() {}

  /** Takes the file of reference hubs. */
  public static void main(String[] args) throws IOException {
    System.out.println("Kt, bending  reference  stated error      ms  MB kept");
    for (JsonNode row : new ObjectMapper().readTree(new File(args[0]))) {
      ObjectNode shoulder = (ObjectNode) row.get("notch");
      JsonNode hub = shoulder.remove("hub");
      var notch =
          (TurnedNotch)
              Objects.requireNonNull(
                  CaseReader.read(Document.parse("{\"notch\": " + shoulder + "}")).notch());
      long start = System.nanoTime();
      SeatedShaft shaft =
          new SeatedShaft(
              ContactProblem.of(
                  FeProblem.of(notch, POISSON, FeProblem.DEFAULT_TOLERANCE),
                  0,
                  STEEL,
                  List.of(hub(hub, shoulder.get("largeDiameter").asDouble()))));
      HubFit fit = new HubFit(hub.get("interference").asDouble(), hub.get("friction").asDouble());
      LoadState loads =
          LoadState.through(
              0,
              1e3 * row.at("/loads/bending").asDouble(),
              1e3 * row.at("/loads/torque").asDouble());
      SeatedStress stress =
          shaft.solve(List.of(fit), LoadCycle.turning(loads)).result().stress().orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%11.3f %10.3f %13.4f %7.0f %8.0f%n",
          stress.ktBending().orElseThrow(),
          row.get("ktBending").asDouble(),
          stress.error(),
          (System.nanoTime() - start) / 1e6,
          shaft.bytes() / 1e6);
    }
    Duration used = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "Processor time, with start-up, compiler and collector: %.2f s%n",
        used.toMillis() / 1e3);
  }

  private static Hub hub(JsonNode hub, double seat) {
    double gap = hub.get("gap").asDouble();
    return new Hub(
        gap,
        gap + hub.get("length").asDouble(),
        seat,
        hub.get("outerDiameter").asDouble(),
        0,
        hub.path("youngsModulus").asDouble(STEEL),
        hub.path("poisson").asDouble(POISSON));
  }
}
