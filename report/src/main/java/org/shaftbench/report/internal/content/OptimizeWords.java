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
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.OptimizeFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** An optimisation in sentences and tables. */
public record OptimizeWords(OptimizeResult result) {

  /** What the drawing's table measures from. */
  private static final String ORIGIN =
      "x runs along the axis and y outwards, both from the sharp corner of cylinder and face.";

  private static final int DIGITS = 5;

  /** The fillet found and its gain over the case's own. */
  public String headline() {
    double gain = result.gainOver(result.own());
    if (result.notch().equals(result.own().notch())) {
      return "Nothing found is better than the case's own fillet, " + fillet(result.best()) + ".";
    }
    return words(
        "The fillet found, {}, carries {} {} load than the case's own {}{}.",
        fillet(result.best()),
        Show.percent(Math.abs(gain)),
        gain < 0 ? "less" : "more",
        fillet(result.own()),
        result.ownFits() ? "" : ", which is outside these limits");
  }

  /** What was searched, where, and for what. */
  public String task() {
    Room room = result.room();
    Objective objective = result.objective();
    return words(
        "The best {} fillet for {}, in a room {} long and {} high, with no radius under {}.",
        result.shape().key(),
        objective == Objective.FATIGUE ? "fatigue safety" : "the " + objective.key() + " factor",
        length(room.length()),
        length(room.height()),
        length(room.minRadius()));
  }

  /** A row for each of the three fillets. */
  public Table comparison() {
    List<String> heads = new ArrayList<>(List.of("", "Fillet"));
    Terms.LOADS.forEach(load -> heads.add("Kt " + Terms.lower(load)));
    heads.addAll(List.of("Fatigue safety", "Gain over it"));
    return new Table("", "llrrrrr", heads)
        .row(row(OptimizeFigures.BEST, result.best(), ""))
        .strong(true)
        .row(row(OptimizeFigures.OWN, result.own(), gain(result.own())))
        .row(row(OptimizeFigures.SINGLE, result.largestRadius(), gain(result.largestRadius())));
  }

  /** A row for the start and one for each arc, with its centre and its end; then the extent. */
  public Block drawing() {
    FilletDrawing drawing = result.drawing();
    boolean ellipse = FilletLabel.of(result.notch().fillet(), units()).elliptic();
    String size = new Show(units()).head(ellipse ? "Semi-axes" : "Radius", Dimension.LENGTH);
    List<String> heads =
        List.of("", size, "Centre x", "Centre y", "Tangent x", "Tangent y", "Slope [°]");
    Point start = drawing.pieces().get(0).start();
    Table table = new Table("", "lrrrrrr", heads);
    table.row("Start", "", "", "", place(start.x()), place(start.r()), "0");
    for (Piece piece : drawing.pieces()) {
      table.row(
          ellipse ? "Ellipse" : "Arc " + table.rows().size(),
          bare(piece.axialRadius()) + (ellipse ? " × " + bare(piece.radialRadius()) : ""),
          place(piece.centre().x()),
          place(piece.centre().r()),
          place(piece.end().x()),
          place(piece.end().r()),
          Numbers.significant(piece.endSlope(), DIGITS));
    }
    String extent =
        words(
            " The fillet is {} long and {} high.",
            length(drawing.length()),
            length(drawing.height()));
    return Block.of(table, Block.text(ORIGIN + extent));
  }

  /** What the machining error costs. */
  public String machining() {
    Variant worst = result.machining().worst();
    Double safety = worst.safety();
    double loss = result.machiningLoss();
    return words(
        "Radii that are off by up to {} cost {}: {}.",
        length(result.machining().radiusError()),
        loss > 0 ? Numbers.fixed(100 * loss, 2) + " % of the load" : "no load",
        result.objective() == Objective.FATIGUE && safety != null
            ? "the fatigue safety is then " + Show.factor(safety)
            : "Kt is then " + Show.factor(worst.factors().get(result.load()).kt()));
  }

  /** How much thinner the shaft could be. */
  public String equalSafety() {
    EqualSafety equal = result.equalSafety();
    if (equal == null) {
      return "No size near this one has the fatigue safety of the case's own fillet.";
    }
    Safety safety = equal.safety();

    String thicker = "would have to be {}: {} thicker and {} heavier";
    String change =
        words(
            equal.scale() <= 1 ? "could be {}: {} thinner and {} lighter" : thicker,
            length(equal.notch().smallDiameter()),
            Show.percent(Math.abs(1 - equal.scale())),
            Show.percent(Math.abs(equal.massSaved())));
    return words(
        "At the {} of the case's own fillet, the small diameter {}, with the whole notch scaled.{}",
        safety == null ? "peak " + result.objective().key() + " stress" : "fatigue safety",
        change,
        safety == null
            ? ""
            : " Its safety against yield is then " + Numbers.fixed(safety.againstYield(), 2) + ".");
  }

  /** How the result was found and how sure it is. */
  String method() {
    return "The search solved "
        + result.solves()
        + " fillets. These three were solved again as rounded, at a tolerance of "
        + Show.percent(result.best().factors().tolerance(), 2)
        + ". A gain is the further load that the optimised fillet carries, by the objective.";
  }

  /** A fillet in a few words. */
  public String fillet(Variant variant) {
    return FilletLabel.of(variant.notch().fillet(), units()).text();
  }

  private List<String> row(String name, Variant variant, String gain) {
    List<String> cells = new ArrayList<>(List.of(name, fillet(variant)));
    Terms.LOADS.forEach(load -> cells.add(Show.factor(variant.factors().get(load).kt())));
    cells.add(variant.safety() == null ? "" : Show.factor(variant.safety()));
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

  private String gain(Variant other) {
    return Show.signedPercent(result.gainOver(other));
  }

  private String words(String template, Object... values) {
    return new Show(units()).words(template, values);
  }
}
