package org.shaftbench.fea.internal.contact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Seven hubs, computed (not published) by an independent solver. */
final class ReferenceHubs {
  /** One hub with its figures. */
  record Row(HubCase input, JsonNode figures) {}

  private ReferenceHubs() {}

  static List<Row> rows() {
    try (InputStream in = ReferenceHubs.class.getResourceAsStream("reference-hubs.json")) {
      return new ObjectMapper()
          .readTree(in)
          .valueStream()
          .map(row -> new Row(input(row), row))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HubCase input(JsonNode row) {
    JsonNode n = row.get("notch");
    JsonNode h = n.get("hub");
    double large = n.get("largeDiameter").asDouble();
    double gap = h.get("gap").asDouble();
    return new HubCase(
        new Shoulder(
            n.get("smallDiameter").asDouble(),
            large,
            fillet(n.get("fillet")),
            90,
            n.path("bore").asDouble()),
        new Hub(
            gap,
            gap + h.get("length").asDouble(),
            large,
            h.get("outerDiameter").asDouble(),
            0,
            h.path("youngsModulus").asDouble(HubCase.STEEL),
            h.path("poisson").asDouble(0.3)),
        new HubFit(h.get("interference").asDouble(), h.get("friction").asDouble()),
        LoadCycle.turning(
            LoadState.through(
                0,
                1e3 * row.at("/loads/bending").asDouble(),
                1e3 * row.at("/loads/torque").asDouble())));
  }

  private static Fillet fillet(JsonNode f) {
    if (f.has("radius")) {
      return new SingleArc(f.get("radius").asDouble());
    }
    List<Double> radii = f.get("radii").valueStream().map(JsonNode::asDouble).toList();
    return f.has("height")
        ? new TwoArcs(
            radii.get(0), radii.get(1), TwoArcs.Measure.HEIGHT, f.get("height").asDouble())
        : new ArcChain(radii, List.of(f.at("/joinAngles/0").asDouble()));
  }
}
