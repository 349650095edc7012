package org.shaftbench.validation.internal.output;

import java.util.List;
import java.util.stream.Collectors;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.StudyGrid;

/** The part of the study's page that says how it was made. */
final class StudyMethod {
  private StudyMethod() {}

  static Block of(Study study) {
    StudyGrid grid = study.grid();
    return Block.section(
        "Method",
        part(
            "Geometry",
            "d is the small or root diameter, D the large one, r the radius, and h = (D − d)/2."
                + " Shoulders have a square face, and grooves are U-shaped. Where r exceeds h, the large"
                + " diameter cuts the arc off. Kt is the peak principal stress of the outer surface over"
                + " the nominal stress on d, less the bore."),
        part(
            "Finite elements",
            "The material is linear and elastic. The meridian is meshed with curved elements of high"
                + " order; axial load and torsion are axisymmetric, and bending is the first Fourier"
                + " harmonic. Each notch is refined until its estimated error meets the tolerance, and"
                + " one that does not is left out and named above. The command validate holds the solver"
                + " to exact solutions."),
        part(
            "Fits",
            "Norton's power laws stand for Shigley's charts. Pilkey's and Roark's are cubics in 2h/D."
                + " Tipton, Sorem and Rolovic fitted FE results for shoulders; the authorship of the"
                + " torsion fit is unconfirmed. DIN 743-2 has closed formulas. The coefficients and ranges"
                + " were taken from excerpts and open implementations, not from the whole books. Far"
                + " outside its range a cubic fit has no value. All fits are for solid shafts"
                + (grid.boreRatio() > 0
                    ? ": here they are applied to the bored ones as they stand, and their range is judged by"
                        + " the outside alone, so the deviation includes the bore's effect."
                    : ".")),
        part(
            "Statistics",
            "Every geometry inside a fit's range counts once. Means and shares therefore describe this"
                + " grid, not the shafts that people build, and the true worst may lie between its"
                + " points. In the maps, deviations beyond 30 % have the colour of 30 %."),
        new Table("This run", "ll")
            .row("D/d", list(grid.diameterRatios(), ", "))
            .row("r/d", list(grid.radiusRatios(), ", "))
            .row("Bore / d", Numbers.significant(grid.boreRatio(), 6))
            .row("Poisson's ratio", Numbers.significant(grid.poisson(), 6))
            .row("Tolerance", Show.percent(study.tolerance(), 3))
            .row("Largest estimated error", Show.error(study.largestError()))
            .row("Program", ProgramVersion.name())
            .row("Command", command(study))
            .row(
                "Files beside this page",
                String.join(
                    ", ",
                    StudyFiles.DATA,
                    StudyFiles.SUMMARY,
                    StudyFiles.TWO_RADIUS,
                    "and the charts and maps as SVG in " + StudyFiles.FIGURES + "/")));
  }

  private static Block part(String title, String words) {
    return Block.section(title, Block.text(words));
  }

  private static String command(Study study) {
    StudyGrid grid = study.grid();
    return "shaftbench compare --out study --diameter-ratios "
        + list(grid.diameterRatios(), ",")
        + " --radius-ratios "
        + list(grid.radiusRatios(), ",")
        + " --bore-ratio "
        + Numbers.significant(grid.boreRatio(), 10)
        + " --poisson "
        + Numbers.significant(grid.poisson(), 10)
        + " --tolerance "
        + Numbers.significant(study.tolerance(), 10);
  }

  private static String list(List<Double> values, String separator) {
    return values.stream()
        .map(v -> Numbers.significant(v, 10))
        .collect(Collectors.joining(separator));
  }
}
