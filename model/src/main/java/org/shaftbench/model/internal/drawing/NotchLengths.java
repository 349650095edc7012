package org.shaftbench.model.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

/** Reads and changes the lengths of any notch by the keys that a case file has for them. */
public final class NotchLengths {
  private NotchLengths() {}

  /** A new value for each length. */
  @FunctionalInterface
  public interface Change {
    /** The value that takes this one's place. */
    double of(String key, double length);
  }

  /** Whether the key is that of a corner's radius, or of an ellipse's half-axis. */
  public static boolean isRadius(String key) {
    return key.endsWith("radius") || key.contains("radii[") || key.contains("ellipse.");
  }

  /** Whether the key is that of a diameter of the outer surface. */
  public static boolean isOuterDiameter(String key) {
    return key.endsWith("diameter") || key.equals("smallDiameter") || key.equals("largeDiameter");
  }

  /** The diameter by which a drawing names the notch: an undercut's seat, else the nominal one. */
  public static double drawnDiameter(Notch notch) {
    return notch instanceof Undercut undercut ? undercut.smallDiameter() : notch.nominalDiameter();
  }

  /** Every length of the notch by its key. */
  public static Map<String, Double> of(Notch notch) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    change(
        notch,
        (key, length) -> {
          lengths.put(key, length);
          return length;
        });
    return lengths;
  }

  /** The notch with its lengths changed. A U-groove stays one. Refuses what is then no notch. */
  public static Notch change(Notch notch, Change change) {
    double bore = change.of("bore", notch.bore());
    if (notch instanceof Shoulder shoulder) {
      return new Shoulder(
          change.of("smallDiameter", shoulder.smallDiameter()),
          change.of("largeDiameter", shoulder.largeDiameter()),
          fillet(shoulder.fillet(), change),
          shoulder.faceAngle(),
          bore);
    }
    if (notch instanceof Groove groove) {
      double small = change.of("smallDiameter", groove.smallDiameter());
      double large = change.of("largeDiameter", groove.largeDiameter());
      double radius = change.of("radius", groove.radius());
      double width = groove.flatBottomed() ? change.of("width", groove.width()) : 2 * radius;
      return new Groove(small, large, radius, width, groove.ring(), bore);
    }
    if (notch instanceof Undercut undercut) {
      return new Undercut(
          change.of("smallDiameter", undercut.smallDiameter()),
          change.of("largeDiameter", undercut.largeDiameter()),
          change.of("radius", undercut.radius()),
          change.of("depth", undercut.depth()),
          change.of("width", undercut.width()),
          change.of("faceDepth", undercut.faceDepth()),
          bore);
    }
    if (notch instanceof Profile profile) {
      return new Profile(corners(profile.points(), change), bore);
    }
    double diameter = change.of("diameter", notch.nominalDiameter());
    return notch instanceof ConnectionNotch tabulated
        ? tabulated(tabulated, diameter, bore, change)
        : new PlainSection(diameter, bore);
  }

  private static Fillet fillet(Fillet fillet, Change change) {
    if (fillet instanceof SingleArc arc) {
      return new SingleArc(change.of("fillet.radius", arc.radius()));
    }
    if (fillet instanceof TwoArcs arcs) {
      return new TwoArcs(
          change.of("fillet.radii[0]", arcs.first()),
          change.of("fillet.radii[1]", arcs.second()),
          arcs.measure(),
          change.of("fillet." + arcs.measure().key(), arcs.extent()));
    }
    if (fillet instanceof EllipticFillet ellipse) {
      return new EllipticFillet(
          change.of("fillet.ellipse.axial", ellipse.axial()),
          change.of("fillet.ellipse.radial", ellipse.radial()));
    }
    ArcChain chain = (ArcChain) fillet;
    List<Double> radii = new ArrayList<>();
    for (double radius : chain.radii()) {
      radii.add(change.of("fillet.radii[" + radii.size() + "]", radius));
    }
    return new ArcChain(radii, chain.joinAngles());
  }

  private static List<Profile.Corner> corners(List<Profile.Corner> points, Change change) {
    List<Profile.Corner> corners = new ArrayList<>();
    for (Profile.Corner point : points) {
      String place = "points[" + corners.size() + "].";
      corners.add(
          new Profile.Corner(
              change.of(place + "x", point.x()),
              change.of(place + "diameter", point.diameter()),
              change.of(place + "radius", point.radius())));
    }
    return corners;
  }

  private static Notch tabulated(
      ConnectionNotch notch, double diameter, double bore, Change change) {
    if (notch instanceof Keyseat seat) {
      Double radius = seat.radius();
      Double length = seat.length();
      return new Keyseat(
          diameter,
          radius == null ? null : change.of("radius", radius),
          length == null ? null : change.of("length", length),
          seat.count(),
          seat.form(),
          bore);
    }
    if (notch instanceof CrossHole hole) {
      return new CrossHole(diameter, change.of("holeDiameter", hole.holeDiameter()), bore);
    }
    return notch instanceof Spline spline
        ? new Spline(diameter, spline.form(), bore)
        : new PressFit(diameter, bore);
  }
}
