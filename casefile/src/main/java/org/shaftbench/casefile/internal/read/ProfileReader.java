package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;

/** Reads the points of a free outline. */
final class ProfileReader {
  private ProfileReader() {}

  /** The value of a {@code points} key. */
  static List<Corner> corners(Value points) {
    return points.list(FileLimits.PROFILE_POINTS, ProfileReader::corner);
  }

  /** The profile of the object's {@code points}, drawn once so that its faults come out here. */
  static Profile read(Fields fields, double bore) {
    Profile profile = new Profile(fields.required(NotchKeys.POINTS, ProfileReader::corners), bore);
    Outlines.of(profile);
    return profile;
  }

  private static Corner corner(Value value) {
    Fields point = value.fields(PointKeys.GROUP);
    return new Corner(
        point.get(PointKeys.X), point.get(PointKeys.DIAMETER), point.get(PointKeys.RADIUS));
  }
}
