package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.optimize.EqualSafety;
import org.shaftbench.design.internal.optimize.FilletDrawing;
import org.shaftbench.design.internal.optimize.FilletDrawing.Piece;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.Room;
import org.shaftbench.design.internal.optimize.Variant;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.report.internal.figure.OptimizeFigures;

/**
 * An optimisation in sentences and table cells, the same for the text, the report and the dialog.
 */
public record OptimizeWords(OptimizeResult result) {

  /** What the drawing's table measures from. */
  public static final String ORIGIN =
      "x runs along the axis and y outwards, both from the sharp corner of cylinder and face.";

  private static final int DIGITS = 5;

  /** The fillet found and its gain over the case's own. */
  public String headline() {
    double gain = result.gainOver(result.own());
    if (result.notch().equals(result.own().notch())) {
      return "Nothing found is better than the case's own fillet, " + fillet(result.best());
    }
    return "The fillet found, "
        + fillet(result.best())
        + ", carries "
        + percent(Math.abs(gain))
        + (gain < 0 ? " less" : " more")
        + " load than the case's own "
        + fillet(result.own())
        + (result.ownFits() ? "" : ", which is outside these limits");
  }

  /** What was searched, where, and for what. */
  public String task() {
    Room room = result.room();
    return "The best "
        + result.shape().key()
        + " fillet for "
        + (result.objective() == Objective.FATIGUE
            ? "fatigue safety"
            : "the " + result.objective().key() + " factor")
        + ", in a room "
        + length(room.length())
        + " long and "
        + length(room.height())
        + " high, with no radius under "
        + length(room.minRadius())
        + ".";
  }

  /** The heads, then a row for each of the three fillets. */
  public List<List<String>> comparison() {
    List<String> heads =
        new ArrayList<>(List.of("", "Fillet", "Kt bending", "Kt torsion", "Kt axial"));
    if (result.best().safety() != null) {
      heads.add("Fatigue safety");
    }
    heads.add("Gain over it");
    return List.of(
        heads,
        row(OptimizeFigures.BEST, result.best(), ""),
        row(OptimizeFigures.OWN, result.own(), signed(result.gainOver(result.own()))),
        row(
            OptimizeFigures.SINGLE,
            result.largestRadius(),
            signed(result.gainOver(result.largestRadius()))));
  }

  /** The heads, then a row for the start and one for each arc: its centre, and where it ends. */
  public List<List<String>> drawing() {
    String unit = " [" + units().symbol(Dimension.LENGTH) + "]";
    boolean ellipse = FilletLabel.of(result.notch().fillet(), units()).elliptic();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "",
            (ellipse ? "Semi-axes" : "Radius") + unit,
            "Centre x",
            "Centre y",
            "Tangent x",
            "Tangent y",
            "Slope [°]"));
    List<Piece> pieces = result.drawing().pieces();
    Point start = pieces.get(0).start();
    rows.add(List.of("Start", "", "", "", place(start.x()), place(start.r()), "0"));
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      rows.add(
          List.of(
              ellipse ? "Ellipse" : "Arc " + (i + 1),
              bare(piece.axialRadius()) + (ellipse ? " × " + bare(piece.radialRadius()) : ""),
              place(piece.centre().x()),
              place(piece.centre().r()),
              place(piece.end().x()),
              place(piece.end().r()),
              Numbers.significant(piece.endSlope(), DIGITS)));
    }
    return rows;
  }

  /** How much of the room the fillet takes. */
  public String extent() {
    FilletDrawing drawing = result.drawing();
    return "The fillet is "
        + length(drawing.length())
        + " long and "
        + length(drawing.height())
        + " high.";
  }

  /** What the machining error costs. */
  public String machining() {
    Variant worst = result.machining().worst();
    Double safety = worst.safety();
    double loss = result.machiningLoss();
    return "Radii that are off by up to "
        + length(result.machining().radiusError())
        + (loss > 0 ? " cost " + Numbers.fixed(100 * loss, 2) + " % of the load" : " cost no load")
        + ": "
        + (result.objective() == Objective.FATIGUE && safety != null
            ? "the fatigue safety is then " + Numbers.fixed(safety, 3)
            : "Kt is then " + Numbers.fixed(worst.factors().get(result.load()).kt(), 3))
        + ".";
  }

  /** How much thinner the shaft could be. */
  public String equalSafety() {
    EqualSafety equal = result.equalSafety();
    if (equal == null) {
      return "No size near this one has the fatigue safety of the case's own fillet.";
    }
    Safety safety = equal.safety();
    boolean thinner = equal.scale() <= 1;
    return "At the "
        + (safety == null ? "peak " + result.objective().key() + " stress" : "fatigue safety")
        + " of the case's own fillet, the small diameter "
        + (thinner ? "could be " : "would have to be ")
        + length(equal.notch().smallDiameter())
        + ": "
        + percent(Math.abs(1 - equal.scale()))
        + (thinner ? " thinner and " : " thicker and ")
        + percent(Math.abs(equal.massSaved()))
        + (thinner ? " lighter" : " heavier")
        + ", with the whole notch scaled."
        + (safety == null
            ? ""
            : " Its safety against yield is then " + Numbers.fixed(safety.againstYield(), 2) + ".");
  }

  /** How the result was found and how sure it is. */
  public String method() {
    return "The search solved "
        + result.solves()
        + " fillets. These three were solved again as rounded, at a tolerance of "
        + Numbers.significant(100 * result.best().factors().tolerance(), 2)
        + " %. A gain is the further load that the optimised fillet carries, by the objective.";
  }

  /** A fillet in a few words. */
  public String fillet(Variant variant) {
    return FilletLabel.of(variant.notch().fillet(), units()).text();
  }

  private List<String> row(String name, Variant variant, String gain) {
    List<String> cells = new ArrayList<>(List.of(name, fillet(variant)));
    for (Load load : List.of(Load.BENDING, Load.TORSION, Load.AXIAL)) {
      cells.add(Numbers.fixed(variant.factors().get(load).kt(), 3));
    }
    if (variant.safety() != null) {
      cells.add(Numbers.fixed(variant.safety(), 3));
    }
    cells.add(gain);
    return cells;
  }

  /** A coordinate, to the fifth digit of the fillet's length. */
  private String place(double mm) {
    double size = units().fromInternal(result.drawing().length(), Dimension.LENGTH);
    int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(size)));
    return Numbers.fixed(units().fromInternal(mm, Dimension.LENGTH), decimals);
  }

  private String bare(double mm) {
    return Numbers.significant(units().fromInternal(mm, Dimension.LENGTH), DIGITS);
  }

  private String length(double mm) {
    return units().format(Quantity.length(mm), DIGITS);
  }

  private UnitSystem units() {
    return result.input().units();
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 1) + " %";
  }

  private static String signed(double share) {
    return (share > 0 ? "+" : "") + percent(share);
  }
}
