package org.shaftbench.report.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.format.Show;

/** A notch in the words of a drawing. */
public final class NotchText {
  private static final int DIGITS = 6;

  private final TextPage page;

  private NotchText(TextPage page) {
    this.page = page;
  }

  /** One line, such as "Shoulder, d = 700 mm, D = 720 mm, fillet R20 + R5, 6 mm high". */
  public static String describe(TextPage page, Notch notch) {
    String bore = notch.bore() > 0 ? ", bore " + page.length(notch.bore()) : "";
    return new NotchText(page).shape(notch) + bore;
  }

  /** A radius as a drawing marks it: "R6". */
  public static String radius(TextPage page, double mm) {
    return "R" + Numbers.significant(page.units().fromInternal(mm, Dimension.LENGTH), DIGITS);
  }

  private String shape(Notch notch) {
    if (notch instanceof Shoulder shoulder) {
      boolean square = shoulder.faceAngle() == Shoulder.SQUARE;
      return step("Shoulder", shoulder.smallDiameter(), notch)
          + fillet(shoulder.fillet())
          + (square ? "" : page.words(", face at {}°", shoulder.faceAngle()));
    }
    if (notch instanceof Groove groove) {
      String kind = groove.flatBottomed() ? "Flat-bottomed groove" : "U-groove";
      return step(groove.ring() ? "Retaining-ring groove" : kind, groove.smallDiameter(), notch)
          + radius(page, groove.radius())
          + extent(groove.width(), "wide");
    }
    if (notch instanceof Undercut cut) {
      boolean inFace = cut.faceDepth() > 0;
      return step("Undercut of form " + (inFace ? "F" : "E"), cut.smallDiameter(), notch)
          + radius(page, cut.radius())
          + extent(cut.depth(), "deep")
          + extent(cut.width(), "wide")
          + (inFace ? extent(cut.faceDepth(), "into the face") : "");
    }
    String diameter = ", d = " + page.length(notch.nominalDiameter());
    if (notch instanceof Profile profile) {
      String large = ", D = " + page.length(notch.largeDiameter());
      return "Profile of " + profile.points().size() + " points" + diameter + large;
    }
    return tabulated(notch) + diameter;
  }

  private String tabulated(Notch notch) {
    if (notch instanceof Keyseat keyseat) {
      String form = Show.name(keyseat.form());
      return keyseat.count() == 1 ? Show.capital(form) + " keyseat" : "Two " + form + " keyseats";
    }
    if (notch instanceof CrossHole hole) {
      return "Cross hole of " + page.length(hole.holeDiameter());
    }
    if (notch instanceof Spline spline) {
      return Show.capital(Show.name(spline.form())) + " spline";
    }
    return notch instanceof PressFit ? "Press fit" : "Plain section";
  }

  private String step(String kind, double small, Notch notch) {
    return kind
        + ", d = "
        + page.length(small)
        + ", D = "
        + page.length(notch.largeDiameter())
        + ", ";
  }

  private String fillet(Fillet fillet) {
    if (fillet instanceof EllipticFillet ellipse) {
      return "elliptical fillet"
          + extent(ellipse.axial(), "long")
          + extent(ellipse.radial(), "high");
    }
    List<Double> radii = ((ArcFillet) fillet).radii();
    String arcs =
        radii.stream()
            .map(each -> radius(page, each))
            .collect(Collectors.joining(" + ", "fillet ", ""));
    if (fillet instanceof TwoArcs two) {
      return arcs + extent(two.extent(), two.measure() == TwoArcs.Measure.HEIGHT ? "high" : "long");
    }
    if (fillet instanceof ArcChain chain && radii.size() > 1) {
      return chain.joinAngles().stream()
          .map(angle -> page.words("{}°", angle))
          .collect(Collectors.joining(", ", arcs + ", joined at ", ""));
    }
    return arcs;
  }

  private String extent(double mm, String direction) {
    return ", " + page.length(mm) + " " + direction;
  }
}
