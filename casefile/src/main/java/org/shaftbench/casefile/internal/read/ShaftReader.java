package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Mass;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;

/** Reads the value of a case's {@code shaft} key. */
public final class ShaftReader {

  private ShaftReader() {}

  /** The shaft. Its outline is drawn, and its torques are balanced, only when it is checked. */
  public static Shaft read(Value value) {
    Fields shaft = value.fields(ShaftKeys.GROUP);
    List<Segment> segments = shaft.required(ShaftKeys.BODY, BodyReader::segments);
    Layout layout = new Layout(segments);
    return new Shaft(
        segments,
        shaft.list(ShaftKeys.BEARINGS, ShaftReader::bearing),
        shaft.list(ShaftKeys.FEATURES, feature -> BodyReader.feature(feature, layout)),
        DutyReader.loadCases(shaft),
        shaft.list(ShaftKeys.MASSES, ShaftReader::mass),
        shaft.get(ShaftKeys.STATIONS, List.of()),
        shaft.optional(ShaftKeys.SELF_WEIGHT),
        shaft.optional(ShaftKeys.SHEAR),
        shaft.optional(ShaftKeys.SPEED_MARGIN));
  }

  private static Bearing bearing(Value value) {
    Fields bearing = value.fields(BearingKeys.GROUP);
    return new Bearing(
        bearing.get(Shared.AT),
        bearing.optional(BearingKeys.TYPE, ShaftReader::bearingType),
        bearing.optional(BearingKeys.STIFFNESS),
        bearing.get(BearingKeys.LOCATING),
        bearing.optional(Shared.MAX_SLOPE));
  }

  private static Bearing.Type bearingType(Value name) {
    return switch (Names.fold(name.node().display()).replaceFirst("bearing$", "")) {
      case "tapered", "taperroller", "taperedroller" -> Bearing.Type.TAPERED_ROLLER;
      case "cylindrical", "cylindricalroller" -> Bearing.Type.CYLINDRICAL_ROLLER;
      case "ball", "deepgroove", "deepgrooveball" -> Bearing.Type.DEEP_GROOVE_BALL;
      case "spherical", "sphericalball", "sphericalroller" -> Bearing.Type.SPHERICAL;
      case "selfaligning", "selfaligningball" -> Bearing.Type.SELF_ALIGNING_BALL;
      default -> BearingKeys.TYPE.kind().read(name);
    };
  }

  private static Mass mass(Value value) {
    Fields mass = value.fields(MassKeys.GROUP);
    return new Mass(mass.get(Shared.AT), mass.get(MassKeys.MASS));
  }
}
