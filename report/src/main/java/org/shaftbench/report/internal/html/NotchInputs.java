package org.shaftbench.report.internal.html;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;

/** A notch's dimensions as tables. */
public final class NotchInputs {
  private static final Pattern RADIUS = Pattern.compile("fillet\\.radii\\[(\\d+)]");
  private static final Map<String, String> NAMES =
      Map.of("smallDiameter", "Small diameter d", "largeDiameter", "Large diameter D");

  private NotchInputs() {}

  /** What kind of notch it is, with a capital. */
  public static String kind(Notch notch) {
    if (notch instanceof Groove groove) {
      return groove.ring() ? "Ring groove" : groove.flatBottomed() ? "Flat groove" : "U-groove";
    }
    if (notch instanceof Undercut undercut) {
      return "Undercut, form " + (undercut.faceDepth() > 0 ? "F" : "E");
    }
    return words(notch.getClass().getSimpleName());
  }

  /** Every dimension with its unit and tolerance, but for a profile's points. */
  public static Table dimensions(Notch notch, List<DrawingTolerance> tolerances, Shown shown) {
    Table table = new Table("Notch", kind(notch)).numbers(1, 1);
    NotchLengths.of(notch)
        .forEach(
            (key, length) -> {
              if (length != 0 && !key.startsWith("points") && !key.equals("bore")) {
                table.row(name(key), length(key, length, tolerances, shown));
              }
            });
    if (notch instanceof Shoulder shoulder) {
      if (shoulder.fillet() instanceof ArcChain chain) {
        for (int join = 0; join < chain.joinAngles().size(); join++) {
          table.row(
              "Slope at join " + (join + 1),
              shown.given(Quantity.angle(chain.joinAngles().get(join))));
        }
      }
      table.row("Face angle", shown.given(Quantity.angle(shoulder.faceAngle())));
    } else if (notch instanceof Keyseat seat) {
      table.row("Form", words(seat.form().name())).row("Keyseats", seat.count());
    } else if (notch instanceof Spline spline) {
      table.row("Form", words(spline.form().name()));
    }
    table.row("Bore", notch.bore() > 0 ? length("bore", notch.bore(), tolerances, shown) : "none");
    if (notch instanceof Undercut || notch instanceof Profile) {
      table.row(
          "Smallest section's diameter", shown.given(Quantity.length(notch.nominalDiameter())));
    }
    return table;
  }

  /** A profile's points; an empty table for any other notch. */
  public static Table points(Notch notch, List<DrawingTolerance> tolerances, Shown shown) {
    Table table = new Table("Point", "x", "Diameter", "Radius").numbers(1, 3);
    List<Profile.Corner> points = notch instanceof Profile profile ? profile.points() : List.of();
    for (int i = 0; i < points.size(); i++) {
      Profile.Corner point = points.get(i);
      String key = "points[" + i + "].";
      table.row(
          "P" + i,
          length(key + "x", point.x(), tolerances, shown),
          length(key + "diameter", point.diameter(), tolerances, shown),
          point.radius() > 0 ? length(key + "radius", point.radius(), tolerances, shown) : "–");
    }
    return table;
  }

  /** A length's key in words. */
  static String name(String key) {
    Matcher radius = RADIUS.matcher(key);
    if (radius.matches()) {
      return "Fillet radius " + (Integer.parseInt(radius.group(1)) + 1);
    }
    return NAMES.getOrDefault(key, words(key.replaceFirst("points\\[(\\d+)]", "p$1")));
  }

  private static String length(String key, double mm, List<DrawingTolerance> all, Shown shown) {
    return shown.given(Quantity.length(mm))
        + all.stream()
            .filter(tolerance -> tolerance.key().equals(key))
            .map(t -> " (" + signed(t.upper(), shown) + " / " + signed(t.lower(), shown) + ")")
            .collect(Collectors.joining());
  }

  private static String signed(double mm, Shown shown) {
    String size = Numbers.significant(shown.units().fromInternal(Math.abs(mm), LENGTH), 6);
    return mm == 0 ? size : (mm > 0 ? "+" : "−") + size;
  }

  private static String words(String key) {
    String spaced = key.replaceAll("(?<=[a-z])(?=[A-Z])|[._]", " ");
    return Show.capital(spaced.toLowerCase(Locale.ROOT));
  }
}
