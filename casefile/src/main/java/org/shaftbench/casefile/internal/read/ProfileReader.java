package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;

/** Reads the points of a free outline. */
final class ProfileReader {
  private ProfileReader() {}

  /** The value of a {@code points} key. */
  static List<Corner> corners(Value points) {
    return points.list(FileLimits.PROFILE_POINTS, ProfileReader::offAxis);
  }

  /** The value of a {@code borePoints} key, which may reach the axis. */
  static List<Corner> boreCorners(Value points) {
    return points.list(FileLimits.PROFILE_POINTS, ProfileReader::corner);
  }

  /** The profile of the object's {@code points}, drawn once so that its faults come out here. */
  static Profile read(Fields fields, double bore) {
    fields.notBoth(NotchKeys.BORE, NotchKeys.BORE_POINTS);
    Profile profile =
        new Profile(
            fields.required(NotchKeys.POINTS, ProfileReader::corners),
            bore,
            fields.has(NotchKeys.BORE_POINTS)
                ? fields.required(NotchKeys.BORE_POINTS, ProfileReader::boreCorners)
                : List.of(),
            fields.has(NotchKeys.FLANGE)
                ? fields.required(NotchKeys.FLANGE, ProfileReader::flange)
                : null);
    Outlines.of(profile);
    return profile;
  }

  /** The value of a {@code flange} key. */
  static Flange flange(Value value) {
    Fields bolts = value.fields(NotchKeys.FlangeKeys.GROUP);
    return new Flange(
        bolts.get(NotchKeys.FlangeKeys.BOLT_CIRCLE), bolts.get(NotchKeys.FlangeKeys.BOLT_DIAMETER));
  }

  private static Corner offAxis(Value value) {
    Corner corner = corner(value);
    Require.positive(PointKeys.DIAMETER.name(), Quantity.length(corner.diameter()));
    return corner;
  }

  private static Corner corner(Value value) {
    Fields point = value.fields(PointKeys.GROUP);
    return new Corner(
        point.get(PointKeys.X), point.get(PointKeys.DIAMETER), point.get(PointKeys.RADIUS));
  }
}
