package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.design.internal.batch.DrawingScf;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.BoreStep;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What was read from a drawing or a solid, and the factors of its notches. */
public final class ImportContent {
  private ImportContent() {}

  /** The segments and grooves, and all that they lack. */
  public static Block shaft(ImportedShaft shaft) {
    return shaft(shaft, shaft.warnings());
  }

  private static Block shaft(ImportedShaft shaft, List<Warning> warnings) {
    Show show = new Show(shaft.units());
    Layout layout = new Layout(shaft.segments());
    Table segments =
        new Table(
            "Segments",
            "rrrrrl",
            "",
            show.head("from", Dimension.LENGTH),
            "length",
            "diameter",
            "bore",
            "at its right end");
    for (int i = 0; i < shaft.segments().size(); i++) {
      Segment segment = shaft.segments().get(i);
      int index = i;
      String sharp =
          shaft.sharpCorners().stream().anyMatch(corner -> corner.segment() == index)
              ? "SHARP"
              : "";
      segments.row(
          String.valueOf(i),
          size(show, layout.start(i)),
          size(show, segment.length()),
          size(show, segment.diameter())
              + (segment.taper() == 0 ? "" : " to " + size(show, segment.endDiameter())),
          bore(show, segment),
          (step(show, shaft, i) + " " + sharp).strip());
    }
    Table grooves =
        new Table(
            "Grooves", "rrrr", show.head("at", Dimension.LENGTH), "diameter", "width", "radius");
    shaft
        .grooves()
        .forEach(
            groove ->
                grooves.row(
                    size(show, groove.at()),
                    size(show, groove.smallDiameter()),
                    size(show, groove.width()),
                    groove.radius() == 0 ? "SHARP" : size(show, groove.radius())));
    return Block.of(segments, grooves, remarks(shaft, warnings));
  }

  /** A row for each notch; from the full detail on, each notch's own page too. */
  public static Block factors(DrawingScf result, Engine engine) {
    Show show = new Show(result.shaft().units());
    Table table =
        new Table(
                "Kt of each notch, by finite elements",
                "rlrrrrr",
                show.head("at", Dimension.LENGTH),
                "notch",
                "d",
                "D",
                "bending",
                "torsion",
                "axial")
            .note(
                "Principal-stress factors on each notch's smallest section, with all that is turned within one diameter of it.");
    List<Warning> warnings = new ArrayList<>(result.shaft().warnings());
    List<Block> pages = new ArrayList<>();
    for (DrawingScf.Solved solved : result.notches()) {
      ScfResult scf = solved.factors();
      Function<Load, String> kt =
          load -> Show.factor(Math.max(FactorContent.factor(scf, load), inBore(scf, load)));
      table.row(
          size(show, solved.at()),
          NotchWords.of(show.units(), scf.notch()).brief(),
          size(show, scf.notch().nominalDiameter()),
          size(show, scf.notch().largeDiameter()),
          kt.apply(Load.BENDING),
          kt.apply(Load.TORSION),
          kt.apply(Load.AXIAL));
      scf.warnings()
          .forEach(
              warning ->
                  warnings.add(
                      new Warning(
                          warning.code(),
                          "At x = " + show.length(solved.at()) + ": " + warning.message())));
      pages.add(
          Block.from(
              Detail.FULL,
              () ->
                  Block.section(
                      "At x = " + show.length(solved.at()),
                      Block.line(NotchWords.describe(show.units(), scf.notch())),
                      new FeContent(scf, Objects.requireNonNull(scf.fea()), show)
                          .section(() -> engine.solution(solved.problem()), null),
                      FactorContent.section(scf, null))));
    }
    return Block.of(
        result.notches().isEmpty() ? Block.line("The part has no turned notch.") : table,
        shaft(result.shaft(), warnings),
        Block.of(pages));
  }

  private static Block remarks(ImportedShaft shaft, List<Warning> warnings) {
    return Block.of(
        Block.section(
            "Left out",
            Block.Items.plain(
                shaft.leftOut().stream()
                    .map(thing -> Terms.capital(thing.words().in(shaft.units())) + ".")
                    .toList())),
        Block.section(
            "Sharp corners that need a radius",
            Block.Items.plain(
                shaft.sharpCorners().stream()
                    .map(corner -> corner.words().in(shaft.units()))
                    .toList())),
        Remarks.warnings(warnings));
  }

  private static String step(Show show, ImportedShaft shaft, int index) {
    Transition step = shaft.segments().get(index).transition();
    return step == null
        ? ""
        : step.accept(
            new Transition.Visitor<String>() {
              @Override
              public String filleted(Transition.Filleted filleted) {
                // The brief name tells only of the fillet, whatever the diameters.
                String name =
                    NotchWords.of(
                            show.units(),
                            new Shoulder(1, 2, filleted.fillet(), filleted.faceAngle(), 0))
                        .brief();
                return filleted.faceAngle() == Shoulder.SQUARE
                    ? name
                    : name + show.words(", face at {}°", filleted.faceAngle());
              }

              @Override
              public String relieved(Undercut undercut) {
                return NotchWords.of(show.units(), undercut).kind()
                    + ", "
                    + show.radius(undercut.radius());
              }

              @Override
              public String profiled(Profile profile) {
                return "Profile of " + profile.points().size() + " points";
              }
            });
  }

  private static String size(Show show, double mm) {
    return show.bare(mm, Dimension.LENGTH, 6);
  }

  private static String bore(Show show, Segment segment) {
    BoreStep step = segment.boreStep();
    return ((segment.bore() == 0 ? "" : size(show, segment.bore()))
            + (step == null ? "" : " then R" + size(show, step.radius())))
        .strip();
  }

  private static double inBore(ScfResult scf, Load load) {
    LoadFactors.Inside inside = Objects.requireNonNull(scf.fea()).get(load).inside();
    return inside == null ? 0 : inside.kt();
  }
}
