package org.shaftbench.fea.internal.notch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

/** Factors of 43 notches, computed (not published) by an independent solver, good to 0.01 %. */
final class ReferenceNotches {
  /** One notch with its factors. */
  record Row(TurnedNotch notch, double poisson, JsonNode factors) {
    double factor(Load load, String measure) {
      return factors.get(load.name().toLowerCase(Locale.ROOT)).get(measure).asDouble();
    }

    @Override
    public String toString() {
      return notch.toString();
    }
  }

  private ReferenceNotches() {}

  static List<Row> rows() {
    return rows("reference-factors.json");
  }

  /** Shaped bores and flanges, as von Mises stresses in MPa under 1 N or 1 N·m, to five digits. */
  static List<Row> contours() {
    return rows("reference-contours.json");
  }

  private static List<Row> rows(String file) {
    try (InputStream in = ReferenceNotches.class.getResourceAsStream(file)) {
      List<Row> rows = new ArrayList<>();
      for (JsonNode row : new ObjectMapper().readTree(in)) {
        rows.add(new Row(notch(row.get("notch")), row.path("poisson").asDouble(0.3), row));
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TurnedNotch notch(JsonNode n) {
    double small = n.path("smallDiameter").asDouble();
    double large = n.path("largeDiameter").asDouble();
    double radius = n.path("radius").asDouble();
    double width = n.path("width").asDouble(2 * radius);
    double bore = n.path("bore").asDouble();
    return switch (n.get("type").asText()) {
      case "shoulder" ->
          new Shoulder(
              small, large, fillet(n.get("fillet")), n.path("faceAngle").asDouble(90), bore);
      case "groove" -> new Groove(small, large, radius, width, false, bore);
      case "undercut" ->
          new Undercut(small, large, radius, n.get("depth").asDouble(), width, 0, bore);
      default ->
          new Profile(
              n.get("points").valueStream().map(ReferenceNotches::corner).toList(),
              bore,
              n.path("borePoints").valueStream().map(ReferenceNotches::corner).toList(),
              n.has("flange")
                  ? new Flange(
                      n.at("/flange/boltCircle").asDouble(),
                      n.at("/flange/boltDiameter").asDouble())
                  : null);
    };
  }

  private static Profile.Corner corner(JsonNode p) {
    return new Profile.Corner(
        p.get("x").asDouble(), p.get("diameter").asDouble(), p.path("radius").asDouble());
  }

  private static Fillet fillet(JsonNode f) {
    if (f.has("ellipse")) {
      return new EllipticFillet(
          f.at("/ellipse/axial").asDouble(), f.at("/ellipse/radial").asDouble());
    }
    if (f.has("radius")) {
      return new SingleArc(f.get("radius").asDouble());
    }
    List<Double> radii = numbers(f.get("radii"));
    return f.has("height")
        ? new TwoArcs(
            radii.get(0), radii.get(1), TwoArcs.Measure.HEIGHT, f.get("height").asDouble())
        : new ArcChain(radii, numbers(f.get("joinAngles")));
  }

  private static List<Double> numbers(JsonNode list) {
    return list.valueStream().map(JsonNode::asDouble).toList();
  }
}
