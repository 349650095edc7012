package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;

/** One notch of each kind, and some awkward ones. */
final class Shapes {
  private Shapes() {}

  static List<TurnedNotch> all() {
    return List.of(
        Shoulder.of(100, 1000, new SingleArc(0.01)),
        Shoulder.of(100, 100.2, new SingleArc(200)),
        new Shoulder(100, 150, new EllipticFillet(30, 5), 45, 95),
        Shoulder.of(700, 720, new ArcChain(List.of(60.0, 15.0, 3.0), List.of(12.0, 35.0))),
        Groove.of(96, 100, 8),
        new Groove(50, 100, 1, 7, false, 20),
        new Undercut(50, 60, 0.8, 0.3, 2.5, 0.2, 0),
        new Undercut(50, 50.5, 4, 0.05, 7, 0.01, 0),
        profile("-20 100 0, 12 100 3, 0 114 0, 0 130 0, 40 130 0"),
        profile("0 100 0.5, 1 160 0, 2 100 0.5"),
        profile("0 100 2, 0 130 1, 2 130 1, 2 100 2"));
  }

  static Profile profile(String text) {
    return new Profile(corners(text), 0);
  }

  /** Reads points as "x diameter radius", with commas between them. */
  static List<Profile.Corner> corners(String text) {
    List<Profile.Corner> points = new ArrayList<>();
    for (String point : text.split(", ")) {
      String[] n = point.split(" ");
      points.add(
          new Profile.Corner(
              Double.parseDouble(n[0]), Double.parseDouble(n[1]), Double.parseDouble(n[2])));
    }
    return points;
  }
}
