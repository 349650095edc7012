package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.FilletVisitor;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/**
 * A notch in the words of a drawing.
 *
 * @param kind with a capital: "U-groove"
 * @param sizes its main dimensions, each after a comma
 * @param brief a name for a narrow place: "R20 + R5"
 * @param origin where x is measured from, to follow "at x"; may be empty
 * @param more what its lengths do not tell, each by its name
 * @param points those of a profile; likewise its bore's
 */
public record NotchWords(
    String kind,
    String sizes,
    String brief,
    String origin,
    List<Map.Entry<String, Object>> more,
    List<Profile.Corner> points,
    List<Profile.Corner> borePoints) {
  /** A longer chain of arcs is counted in its brief name. */
  private static final int NAMED_ARCS = 3;

  private static final String FROM_FACE = " from the face";

  private NotchWords(
      String kind,
      String sizes,
      String brief,
      String origin,
      List<Map.Entry<String, Object>> more) {
    this(kind, sizes, brief, origin, more, List.of(), List.of());
  }

  /** The words for a notch. */
  public static NotchWords of(UnitSystem units, Notch notch) {
    return notch.accept(new Kinds(new Show(units)));
  }

  /** One line, such as "Shoulder, d = 700 mm, D = 720 mm, fillet R20 + R5, 6 mm high". */
  public static String describe(UnitSystem units, Notch notch) {
    NotchWords words = of(units, notch);
    return words.kind
        + words.sizes
        + (notch.bore() > 0 && words.borePoints.isEmpty()
            ? ", bore " + new Show(units).length(notch.bore())
            : "")
        + hub(new Show(units), notch);
  }

  private static String hub(Show show, Notch notch) {
    ShrunkHub hub = notch.hub();
    return hub == null
        ? ""
        : show.words(
            ", hub of {} × {} on {}, gap {}",
            show.length(hub.outerDiameter()),
            show.length(hub.length()),
            hub.seat() == ShrunkHub.Seat.LARGE ? "D" : "d",
            show.length(hub.gap()));
  }

  private record Kinds(Show show) implements NotchVisitor<NotchWords>, FilletVisitor<NotchWords> {
    @Override
    public NotchWords shoulder(Shoulder shoulder) {
      NotchWords fillet = shoulder.fillet().accept(this);
      List<Map.Entry<String, Object>> more = new ArrayList<>(fillet.more);
      more.add(Map.entry("Face angle", Quantity.angle(shoulder.faceAngle())));
      boolean square = shoulder.faceAngle() == Shoulder.SQUARE;
      String sizes =
          diameters(shoulder.smallDiameter(), shoulder)
              + ", "
              + fillet.kind
              + fillet.sizes
              + (square ? "" : show.words(", face at {}°", shoulder.faceAngle()));
      return new NotchWords("Shoulder", sizes, fillet.brief, FROM_FACE, more);
    }

    @Override
    public NotchWords groove(Groove groove) {
      String form = groove.flatBottomed() ? "Flat-bottomed groove" : "U-groove";
      String sizes =
          diameters(groove.smallDiameter(), groove)
              + ", "
              + show.radius(groove.radius())
              + extent(groove.width(), "wide");
      String kind = groove.ring() ? "Retaining-ring groove" : form;
      return new NotchWords(
          kind, sizes, "Groove R" + brief(groove.radius()), " from the middle", List.of());
    }

    @Override
    public NotchWords undercut(Undercut cut) {
      boolean inFace = cut.faceDepth() > 0;
      String sizes =
          diameters(cut.smallDiameter(), cut)
              + ", "
              + show.radius(cut.radius())
              + extent(cut.depth(), "deep")
              + extent(cut.width(), "wide")
              + (inFace ? extent(cut.faceDepth(), "into the face") : "");
      String kind = "Undercut of form " + cut.form();
      return new NotchWords(
          kind, sizes, "Undercut R" + brief(cut.radius()), FROM_FACE, smallest(cut));
    }

    @Override
    public NotchWords profile(Profile profile) {
      Flange flange = profile.flange();
      List<Profile.Corner> bore = profile.borePoints();
      if (flange == null
          && !bore.isEmpty()
          && profile.nominalDiameter() == profile.largeDiameter()) {
        DoubleSummaryStatistics widths =
            bore.stream().mapToDouble(Profile.Corner::diameter).summaryStatistics();
        double radius =
            bore.stream()
                .mapToDouble(Profile.Corner::radius)
                .filter(given -> given > 0)
                .min()
                .orElse(0);
        String between = widths.getMin() == 0 ? ", solid" : ", " + show.length(widths.getMin());
        return new NotchWords(
            "Shaped bore",
            between
                + " to "
                + show.length(widths.getMax())
                + ", "
                + show.radius(radius)
                + ", d = "
                + show.length(profile.nominalDiameter()),
            "Bore R" + brief(radius),
            "",
            smallest(profile),
            profile.points(),
            bore);
      }
      String sizes =
          " of "
              + profile.points().size()
              + " points"
              + diameters(profile.nominalDiameter(), profile)
              + (profile.borePoints().isEmpty() ? "" : ", shaped bore")
              + (flange == null
                  ? ""
                  : ", flange bolted on a circle of " + show.length(flange.boltCircle()));
      return new NotchWords(
          "Profile",
          sizes,
          "Profile",
          "",
          smallest(profile),
          profile.points(),
          profile.borePoints());
    }

    @Override
    public NotchWords keyseat(Keyseat seat) {
      String form = Terms.lower(seat.form());
      return onCylinder(
          seat.count() == 1 ? Terms.capital(form) + " keyseat" : "Two " + form + " keyseats", seat);
    }

    @Override
    public NotchWords crossHole(CrossHole hole) {
      return onCylinder("Cross hole of " + show.length(hole.holeDiameter()), hole);
    }

    @Override
    public NotchWords pressFit(PressFit fit) {
      return onCylinder("Press fit", fit);
    }

    @Override
    public NotchWords spline(Spline spline) {
      String kind = Terms.capital(Terms.lower(spline.form())) + " spline";
      return spline.rootDiameter() == null
          ? onCylinder(kind, spline)
          : new NotchWords(kind, diameters(spline.nominalDiameter(), spline), kind, "", List.of());
    }

    @Override
    public NotchWords plain(PlainSection section) {
      return onCylinder("Plain section", section);
    }

    @Override
    public NotchWords singleArc(SingleArc arc) {
      return arcs(arc, "", List.of());
    }

    @Override
    public NotchWords twoArcs(TwoArcs two) {
      return arcs(
          two,
          extent(two.extent(), two.measure() == TwoArcs.Measure.HEIGHT ? "high" : "long"),
          List.of());
    }

    @Override
    public NotchWords arcChain(ArcChain chain) {
      StringJoiner joins = new StringJoiner(", ", ", joined at ", "").setEmptyValue("");
      List<Map.Entry<String, Object>> more = new ArrayList<>();
      for (double angle : chain.joinAngles()) {
        joins.add(show.words("{}°", angle));
        more.add(Map.entry("Slope at join " + (more.size() + 1), Quantity.angle(angle)));
      }
      return arcs(chain, joins.toString(), more);
    }

    @Override
    public NotchWords ellipse(EllipticFillet ellipse) {
      String sizes = extent(ellipse.axial(), "long") + extent(ellipse.radial(), "high");
      String brief = "Ellipse " + brief(ellipse.axial()) + " × " + brief(ellipse.radial());
      return new NotchWords("elliptical fillet", sizes, brief, "", List.of());
    }

    private NotchWords arcs(ArcFillet fillet, String sizes, List<Map.Entry<String, Object>> more) {
      int count = fillet.radii().size();
      StringJoiner kind = new StringJoiner(" + ", "fillet ", "");
      StringJoiner brief = new StringJoiner(" + ", count == 1 ? "Fillet " : "", "");
      for (double radius : fillet.radii()) {
        kind.add(show.radius(radius));
        brief.add("R" + brief(radius));
      }
      String name = count > NAMED_ARCS ? count + " arcs" : brief.toString();
      return new NotchWords(kind.toString(), sizes, name, "", more);
    }

    private NotchWords onCylinder(String kind, Notch notch) {
      String sizes = ", d = " + show.length(notch.nominalDiameter());
      return new NotchWords(kind, sizes, kind, "", List.of());
    }

    private static List<Map.Entry<String, Object>> smallest(Notch notch) {
      return List.of(
          Map.entry("Smallest section's diameter", Quantity.length(notch.nominalDiameter())));
    }

    private String diameters(double small, Notch notch) {
      return ", d = " + show.length(small) + ", D = " + show.length(notch.largeDiameter());
    }

    private String extent(double mm, String direction) {
      return ", " + show.length(mm) + " " + direction;
    }

    private String brief(double mm) {
      return show.bare(mm, Dimension.LENGTH, 4);
    }
  }
}
