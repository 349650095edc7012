package org.shaftbench.report.internal.content;

import java.util.function.DoubleFunction;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.optimize.RepairContour;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.optimize.RepairRoom;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.RepairFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** A repair in sentences and tables. */
public record RepairWords(RepairResult result) {
  private static final int DIGITS = 5;

  /** The cut's gain over the old fillet. */
  public String headline() {
    double gain = result.gain();
    return show()
        .words(
            "The repair carries {} {} load than the old {} did without a crack.",
            Show.percent(Math.abs(gain)),
            gain < 0 ? "less" : "more",
            FilletLabel.of(result.room().old().fillet(), show().units()).text());
  }

  /** What was searched, where, and for what. */
  public String task() {
    RepairRoom room = result.room();
    Objective objective = result.objective();
    return show()
        .words(
            "The best {} cut for {} that removes {} all along the old fillet, from at most {} before the face to {} into it, with no radius under {}.",
            result.shape().key(),
            objective == Objective.FATIGUE
                ? "fatigue safety"
                : "the " + objective.key() + " stress",
            show().length(room.depth()),
            show().length(room.length()),
            show().length(room.faceDepth()),
            show().length(room.minRadius()));
  }

  /** The figures before and after. */
  public Table comparison() {
    Table table = new Table("", "lrrr", "", RepairFigures.BEFORE, RepairFigures.AFTER, "Change");
    RepairResult.State before = result.before();
    RepairResult.State after = result.after();
    Safety then = before.safety();
    Safety now = after.safety();
    if (then != null && now != null) {
      row(table, "Fatigue safety", then.fatigue(), now.fatigue(), Show::factor)
          .strong(result.objective() == Objective.FATIGUE);
      row(table, "Yield safety", then.againstYield(), now.againstYield(), Show::factor);
    }
    Section old = before.solution().problem().nominal();
    for (Load load : Terms.LOADS) {
      boolean shear = load == Load.TORSION && !result.vonMises();
      double nominal = old.unitVonMises(load) / (shear ? Math.sqrt(3) : 1);
      row(
              table,
              "Peak / old nominal, " + Terms.lower(load),
              before.peak(load, result.vonMises()) / nominal,
              after.peak(load, result.vonMises()) / nominal,
              Show::factor)
          .strong(result.objective() != Objective.FATIGUE && load == result.load());
    }
    row(
        table,
        "Smallest diameter",
        before.notch().nominalDiameter(),
        after.notch().nominalDiameter(),
        show()::length);
    return table
        .row("Face, from a diameter of", face(before), face(after))
        .note(
            "The peaks are "
                + (result.vonMises() ? "von Mises" : "principal")
                + " stresses under one and the same load, over the old section's nominal stress. Before is without the crack.");
  }

  /** A row for the start, and one for each arc or line with its end. */
  public Block drawing() {
    Table table =
        new Table(
            "",
            "lrrrrrr",
            "",
            show().head("Radius", Dimension.LENGTH),
            "Centre x",
            "Centre y",
            "End x",
            "End y",
            "Slope [°]");
    RepairContour cut = result.contour();
    table.row("Start", "", "", "", x(cut.start()), y(cut.start()), slope(cut.curves().get(0), 0));
    for (Curve curve : cut.curves()) {
      Point end = curve.at(1);
      if (curve instanceof Arc arc) {
        table.row(
            "Arc",
            show().bare(arc.radius(), Dimension.LENGTH, DIGITS),
            x(arc.centre()),
            y(arc.centre()),
            x(end),
            y(end),
            slope(curve, 1));
      } else {
        table.row("Line", "", "", "", x(end), y(end), slope(curve, 1));
      }
    }
    return Block.of(
        table,
        Block.text(
            show()
                .words(
                    "x runs from the top of the old face into the large diameter, and y outwards from the small cylinder. The floor's diameter is {}.",
                    show().length(result.after().notch().nominalDiameter()))));
  }

  /** What the figures rest on. */
  public String basis() {
    return "The figures hold only if the whole crack is gone: test the cut surface for cracks, and give it the case's finish. Earlier fatigue damage is not counted.";
  }

  /** How the result was found and how sure it is. */
  String method() {
    return show()
        .words(
            "The search solved {} contours. Before and after were solved again, at a tolerance of {}.",
            result.solves(),
            Show.percent(result.after().solution().factors().tolerance(), 2));
  }

  private static Table row(
      Table table, String name, double before, double after, DoubleFunction<String> shown) {
    double change = after / before - 1;
    return table.row(
        name,
        shown.apply(before),
        shown.apply(after),
        Double.isFinite(change) ? Show.signedPercent(change) : "");
  }

  private String face(RepairResult.State state) {
    return state.faceFrom() < state.notch().largeDiameter() * (1 - 1e-9)
        ? show().length(state.faceFrom())
        : "none";
  }

  private static String slope(Curve curve, double t) {
    return Numbers.fixed(Math.toDegrees(new Point(1, 0).angleTo(curve.derivative(t))), 2);
  }

  private String x(Point point) {
    return place(point.x());
  }

  private String y(Point point) {
    return place(point.r() - result.room().start().r());
  }

  /** A coordinate, to the fifth digit of the cut's length. */
  private String place(double mm) {
    double size = show().units().fromInternal(-result.contour().start().x(), Dimension.LENGTH);
    int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(size)));
    return Numbers.fixed(show().units().fromInternal(mm, Dimension.LENGTH), decimals);
  }

  private Show show() {
    return new Show(result.input().units());
  }
}
