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
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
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
    LabelReader labels = new LabelReader();
    Positions positions =
        new Positions(new Layout(segments), labels.addDistinct(shaft, ShaftKeys.BODY));
    List<Bearing> bearings = shaft.list(ShaftKeys.BEARINGS, entry -> bearing(entry, positions));
    List<Feature> features =
        shaft.list(ShaftKeys.FEATURES, entry -> BodyReader.feature(entry, positions));
    List<LoadCase> duties = new DutyReader(positions).loadCases(shaft);
    return new Shaft(
        segments,
        bearings,
        features,
        duties,
        shaft.list(ShaftKeys.MASSES, entry -> mass(entry, positions)),
        shaft.list(ShaftKeys.STATIONS, positions::read),
        shaft.optional(ShaftKeys.SELF_WEIGHT),
        shaft.optional(ShaftKeys.SHEAR),
        shaft.optional(ShaftKeys.SPEED_MARGIN),
        labels.finish(shaft, segments, duties));
  }

  private static Bearing bearing(Value value, Positions positions) {
    Fields bearing = value.fields(BearingKeys.GROUP);
    return new Bearing(
        positions.of(bearing),
        bearing.optional(BearingKeys.TYPE, ShaftReader::bearingType),
        bearing.optional(BearingKeys.STIFFNESS),
        bearing.get(BearingKeys.LOCATING),
        bearing.optional(Shared.MAX_SLOPE),
        bearing.get(BearingKeys.CLAMPED),
        bearing.get(BearingKeys.SPAN));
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

  private static Mass mass(Value value, Positions positions) {
    Fields mass = value.fields(MassKeys.GROUP);
    return new Mass(positions.of(mass), mass.get(MassKeys.MASS));
  }
}
