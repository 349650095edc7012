package org.shaftbench.validation.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.html.Html;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.html.Table;
import org.shaftbench.report.internal.html.Verdict;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Svg;
import org.shaftbench.validation.internal.study.Family;
import org.shaftbench.validation.internal.study.FitScore;
import org.shaftbench.validation.internal.study.GridPoint;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.TwoRadiusShape;

/** The study's page, and its figures as files of their own. */
final class StudyPage {
  private static final String TITLE = "Chart fits for Kt against finite elements";
  private static final int HEIGHT = 270;

  /** A figure for a paper's column: 90 mm wide at the lettering's own size. */
  private static final int COLUMN = 340;

  private final Study study;
  private final Page page = new Page(TITLE).footer(TITLE + " · " + ProgramVersion.name());
  private final Map<String, String> figures = new LinkedHashMap<>();

  StudyPage(Study study) {
    this.study = study;
    page.add(Html.tag("h1", TITLE));
    findings();
    scores();
    StudyMethod.write(page, study);
    for (Family family : Family.values()) {
      page.section(Show.capital(family.key()) + "s");
      Words.LOADS.forEach(load -> fits(new FitFigures(study, family, load)));
    }
    twoRadius();
  }

  String html() {
    return page.html();
  }

  /** Each figure's SVG by its file's name. */
  Map<String, String> figures() {
    return figures;
  }

  private void findings() {
    page.verdict(Verdict.NEUTRAL, "Findings", Html.bullets(StudySummary.findings(study)));
    if (!study.failures().isEmpty()) {
      page.verdict(Verdict.CAUTION, "Geometries that were left out");
      page.add(Html.bullets(study.failures()));
    }
  }

  private void scores() {
    page.section("Each fit inside its range");
    page.paragraph(
        "The deviation is fit / FE − 1 on the principal factor. A negative one is unsafe: the fit"
            + " gives less stress than the part has. Bold marks more than 10 % low.");
    Table table =
        new Table(
                "Fit",
                "Points",
                "Worst",
                "at D/d",
                "and r/d",
                "Highest",
                "Mean",
                "Unsafe",
                "Over 5 % low")
            .numbers(1, 8);
    String group = "";
    for (FitScore score : study.scores()) {
      String heading = Show.capital(score.family().key()) + ", " + LoadNames.words(score.load());
      if (!heading.equals(group)) {
        table.group(heading);
        group = heading;
      }
      GridPoint worst = score.worstPoint();
      String lowest = Words.signedPercent(score.worst());
      table.row(
          Words.name(score.source()),
          score.points().size(),
          score.worst() < -0.1 ? Html.tag("b", lowest) : lowest,
          Numbers.significant(worst.diameterRatio(), 6),
          Numbers.significant(worst.radiusRatio(), 6),
          Words.signedPercent(score.highest()),
          Words.signedPercent(score.mean()),
          StudySummary.share(score.shareUnsafe()),
          StudySummary.share(score.shareFarUnsafe()));
    }
    page.table(table);
  }

  private void fits(FitFigures subject) {
    Load load = subject.load();
    String stem = subject.family().key() + "-" + Show.name(load) + "-";
    page.subsection(Show.capital(subject.family().key()) + "s under " + LoadNames.words(load));
    page.figures(
        kept(stem + "all-fits-small-step", subject.allFits(1.05), COLUMN, HEIGHT),
        "All fits on a small step, pale outside their range.",
        kept(stem + "all-fits-large-step", subject.allFits(1.5), COLUMN, HEIGHT),
        "All fits on a large step, pale outside their range.",
        HEIGHT);
    for (ScfSource source : study.sources(subject.family(), load)) {
      page.figures(
          kept(stem + source.key() + "-chart", subject.classic(source), COLUMN, HEIGHT),
          "FE beside " + source.description() + ".",
          kept(stem + source.key() + "-map", new DeviationMap(subject, source), COLUMN, HEIGHT),
          "The deviation at every geometry; red is unsafe.",
          HEIGHT);
    }
  }

  private void twoRadius() {
    List<TwoRadiusShape> singles =
        study.twoRadius().keySet().stream().map(TwoRadiusShape::singleRadius).distinct().toList();
    if (singles.isEmpty()) {
      return;
    }
    page.section("Design charts for two-radius fillets");
    page.paragraph(
        "A bearing or hub limits the height H at which the fillet meets the face. A large radius r1"
            + " on the cylinder and a small one, r2, on the face lower Kt within that height, and"
            + " take more length for it. Choose the chart by D/d and H/d, read Kt under every load"
            + " that acts, and check the length. Where a curve turns upwards the peak has moved into"
            + " the small radius. Points are solved, and the lines between them are straight: solve"
            + " the fillet that you choose.");
    Shoulder example = Shoulder.of(100, 120, new TwoArcs(20, 3.5, TwoArcs.Measure.HEIGHT, 5));
    page.figures(
        new NotchSketch(example, UnitSystem.SI),
        "An example: D/d 1.2, H/d 0.05, r1/H 4 and r2/H 0.7.",
        kept("two-radius-length", TwoRadiusFigures.lengths(singles.get(0)), COLUMN, HEIGHT),
        "The length of the fillet, for any step.",
        230);
    for (TwoRadiusShape single : singles) {
      String name =
          "two-radius-D"
              + Numbers.significant(single.diameterRatio(), 4)
              + "-H"
              + Numbers.significant(single.heightRatio(), 4);
      page.figure(
          kept(name, TwoRadiusFigures.factors(study, single), Page.WIDTH, HEIGHT),
          HEIGHT,
          "Principal factors for " + TwoRadiusFigures.name(single) + ".");
    }
  }

  private Figure kept(String name, Figure figure, int width, int height) {
    figures.put(name, Svg.of(figure, width, height));
    return figure;
  }
}
