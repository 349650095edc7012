package org.shaftbench.validation.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.content.MethodsContent;
import org.shaftbench.report.internal.figure.NotchSketch;
import org.shaftbench.report.internal.format.ProgramVersion;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Svg;
import org.shaftbench.validation.internal.study.Family;
import org.shaftbench.validation.internal.study.MethodStudy;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.TwoRadiusShape;

/** The study's page, and its figures as files of their own. */
final class StudyPage {
  private static final String TITLE = "Chart fits for Kt against finite elements";
  private static final int HEIGHT = 270;

  /** A figure for a paper's column: 90 mm wide at the lettering's own size. */
  private static final int COLUMN = 340;

  private final Study study;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, String> figures = new LinkedHashMap<>();

  StudyPage(Study study) {
    this.study = study;
    box(Tone.NEUTRAL, "Findings", StudySummary.findings(study));
    box(Tone.CAUTION, "Geometries that were left out", study.failures());
    blocks.add(
        Block.section(
            "Each fit inside its range",
            StudySummary.scores(study)
                .note(
                    "The deviation is on the principal factor. Under 0, the fit gives less stress than the part"
                        + " has. A worst deviation in bold is more than 10 % low.")));
    blocks.add(StudyMethod.of(study));
    for (Family family : Family.values()) {
      List<Block> loads =
          Terms.LOADS.stream().map(load -> fits(new FitFigures(study, family, load))).toList();
      blocks.add(new Block.Section(Terms.capital(family.key()) + "s", loads));
    }
    blocks.add(Block.section("Keyseats and cross holes", SolidComparison.table(study.solids())));
    twoRadius();
    methods();
  }

  String html() {
    return Page.of(TITLE, blocks).footer(TITLE + " · " + ProgramVersion.name()).html();
  }

  /** Each figure's SVG by its file's name. */
  Map<String, String> figures() {
    return figures;
  }

  private void box(Tone tone, String headline, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(
          new Block.Verdict(tone, headline, "", List.of(), List.of(Block.Items.plain(items))));
    }
  }

  private Block fits(FitFigures subject) {
    Load load = subject.load();
    String stem = subject.family().key() + "-" + Terms.lower(load) + "-";
    List<Block> pairs = new ArrayList<>();
    pairs.add(
        new Block.Pair(
            kept(
                stem + "all-fits-small-step",
                subject.allFits(1.05),
                COLUMN,
                "All fits on a small step, pale outside their range."),
            kept(
                stem + "all-fits-large-step",
                subject.allFits(1.5),
                COLUMN,
                "All fits on a large step, pale outside their range.")));
    for (ScfSource source : study.sources(subject.family(), load)) {
      pairs.add(
          new Block.Pair(
              kept(
                  stem + source.key() + "-chart",
                  subject.classic(source),
                  COLUMN,
                  "FE beside " + source.description() + "."),
              kept(
                  stem + source.key() + "-map",
                  new DeviationMap(subject, source),
                  COLUMN,
                  "The deviation at every geometry; red is unsafe.")));
    }
    return new Block.Section(
        Terms.capital(subject.family().key()) + "s under " + LoadNames.words(load), pairs);
  }

  private void twoRadius() {
    List<TwoRadiusShape> singles =
        study.twoRadius().keySet().stream().map(TwoRadiusShape::singleRadius).distinct().toList();
    if (singles.isEmpty()) {
      return;
    }
    List<Block> parts = new ArrayList<>();
    parts.add(
        Block.text(
            "A bearing or hub limits the height H at which the fillet meets the face. A large radius r1"
                + " on the cylinder and a small one, r2, on the face lower Kt within that height, and"
                + " take more length for it. Choose the chart by D/d and H/d, read Kt under every load"
                + " that acts, and check the length. Where a curve turns upwards the peak has moved into"
                + " the small radius. Points are solved, and the lines between them are straight: solve"
                + " the fillet that you choose."));
    Shoulder example = Shoulder.of(100, 120, new TwoArcs(20, 3.5, TwoArcs.Measure.HEIGHT, 5));
    parts.add(
        new Block.Pair(
            new Block.Picture(
                () -> new NotchSketch(example, UnitSystem.SI),
                HEIGHT,
                "An example: D/d 1.2, H/d 0.05, r1/H 4 and r2/H 0.7."),
            kept(
                "two-radius-length",
                TwoRadiusFigures.lengths(singles.get(0)),
                COLUMN,
                "The length of the fillet, for any step.")));
    for (TwoRadiusShape single : singles) {
      String name =
          "two-radius-D"
              + Numbers.significant(single.diameterRatio(), 4)
              + "-H"
              + Numbers.significant(single.heightRatio(), 4);
      String caption = "Principal factors for " + TwoRadiusFigures.name(single) + ".";
      parts.add(kept(name, TwoRadiusFigures.factors(study, single), 2 * COLUMN, caption));
    }
    blocks.add(new Block.Section("Design charts for two-radius fillets", parts));
  }

  private void methods() {
    if (study.methods().isEmpty()) {
      return;
    }
    String setting =
        Message.of(
                "The nominal amplitude of rotating bending that a solid shoulder with D/d 1.2 endures for ever, on the same FE field. The steel has {} and {} MPa at every size, and a machined surface, taken as Rz 12.5 µm; Shigley's reliability is {} %. A marker stands where the method covers the shoulder. These are calculations, not tests.",
                MethodStudy.ULTIMATE, MethodStudy.YIELD, MethodStudy.RELIABILITY)
            .in(UnitSystem.SI);
    List<Block> pictures =
        Stream.of(MethodStudy.Variable.values())
            .map(
                variable ->
                    kept(
                        "methods-" + variable.key(),
                        MethodFigures.of(study, variable),
                        COLUMN,
                        MethodFigures.caption(variable)))
            .toList();
    blocks.add(
        Block.section(
            MethodsContent.TITLE,
            Block.text(setting),
            new Block.Pair(pictures.get(0), pictures.get(3)),
            new Block.Pair(pictures.get(1), pictures.get(2))));
  }

  /** A picture that is also a file of this width. */
  private Block kept(String name, Figure figure, int width, String caption) {
    figures.put(name, Svg.of(figure, width, HEIGHT));
    return new Block.Picture(() -> figure, HEIGHT, caption);
  }
}
