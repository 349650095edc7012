package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Mass;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;

/** Reads the value of a case's {@code shaft} key. */
public final class ShaftReader {
  /** The reactions are found from a dense system, whose condition falls with their number. */
  private static final int MOST_BEARINGS = 100;

  private static final List<String> KEYS =
      List.of(
          "segments",
          "bearings",
          "forces",
          "gears",
          "features",
          "loadCases",
          "masses",
          "stations",
          "speed",
          "rotating",
          "peakFactor",
          "selfWeight",
          "shearDeformation",
          "criticalSpeedMargin");

  private ShaftReader() {}

  /** The shaft. Its outline is drawn, and its torques are balanced, only when it is checked. */
  public static Shaft read(Value value) {
    Fields shaft = value.fields(KEYS);
    List<Segment> segments = shaft.required("segments", BodyReader::segments);
    Layout layout = new Layout(segments);
    return new Shaft(
        segments,
        shaft.list("bearings", MOST_BEARINGS, ShaftReader::bearing),
        shaft.list("features", FileLimits.SEGMENTS, feature -> BodyReader.feature(feature, layout)),
        DutyReader.loadCases(shaft),
        shaft.list("masses", FileLimits.SEGMENTS, ShaftReader::mass),
        shaft.list("stations", FileLimits.SEGMENTS, Value::length),
        shaft.optional("selfWeight", Value::flag),
        shaft.optional("shearDeformation", Value::flag),
        shaft.optional("criticalSpeedMargin", Value::number));
  }

  private static Bearing bearing(Value value) {
    Fields bearing = value.fields("at", "type", "stiffness", "locating", "maxSlope");
    return new Bearing(
        bearing.length("at"),
        bearing.optional("type", ShaftReader::bearingType),
        bearing.optionalQuantity("stiffness", Dimension.STIFFNESS),
        bearing.optional("locating", Value::flag, false),
        bearing.optional("maxSlope", Value::number));
  }

  private static Bearing.Type bearingType(Value name) {
    return switch (Names.fold(name.node().display()).replaceFirst("bearing$", "")) {
      case "tapered", "taperroller", "taperedroller" -> Bearing.Type.TAPERED_ROLLER;
      case "cylindrical", "cylindricalroller" -> Bearing.Type.CYLINDRICAL_ROLLER;
      case "ball", "deepgroove", "deepgrooveball" -> Bearing.Type.DEEP_GROOVE_BALL;
      case "spherical", "sphericalball", "sphericalroller" -> Bearing.Type.SPHERICAL;
      case "selfaligning", "selfaligningball" -> Bearing.Type.SELF_ALIGNING_BALL;
      default -> name.choice(List.of(Bearing.Type.values()), Bearing.Type::key);
    };
  }

  private static Mass mass(Value value) {
    Fields mass = value.fields("at", "mass");
    return new Mass(mass.length("at"), mass.quantity("mass", Dimension.MASS));
  }
}
