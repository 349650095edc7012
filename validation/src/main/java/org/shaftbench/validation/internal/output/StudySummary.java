package org.shaftbench.validation.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.validation.internal.study.FitScore;
import org.shaftbench.validation.internal.study.Study;

/** What a study comes to. */
public final class StudySummary {
  private StudySummary() {}

  /** The table of scores, and where the files are. */
  public static Block of(Study study, Path folder) {
    return Block.of(
        Block.line(scope(study)),
        scores(study).columns(0, 1, 2, 3, 4, 7, 8, 9),
        SolidComparison.table(study.solids()),
        Block.section("Left out", Block.Items.plain(study.failures())),
        Block.line("Charts, maps and method: " + folder.resolve(StudyFiles.PAGE)));
  }

  /** Each fit under each load; bold marks each group's start, and more than 10 % low. */
  static Table scores(Study study) {
    Table table =
        new Table(
            "Fit / FE - 1 inside each fit's range; a negative deviation is unsafe",
            "lllrrrrrrrr",
            "Notch",
            "Load",
            "Fit",
            "Points",
            "Worst",
            "at D/d",
            "and r/d",
            "Highest",
            "Mean",
            "Unsafe",
            "Over 5 % low");
    Set<List<Object>> begun = new HashSet<>();
    for (FitScore score : study.scores()) {
      boolean first = begun.add(List.of(score.family(), score.load()));
      table.row(
          Phrase.of(score.family().key()).strong(first),
          Phrase.of(Terms.lower(score.load())).strong(first),
          score.source().key(),
          score.points().size(),
          Phrase.of(Show.signedPercent(score.worst())).strong(score.worst() < -0.1),
          Numbers.significant(score.worstPoint().diameterRatio(), 6),
          Numbers.significant(score.worstPoint().radiusRatio(), 6),
          Show.signedPercent(score.highest()),
          Show.signedPercent(score.mean()),
          share(score.shareUnsafe()),
          share(score.shareFarUnsafe()));
    }
    return table;
  }

  /** The main results in sentences: the study's size, then each fit over all notches and loads. */
  static List<String> findings(Study study) {
    List<String> findings = new ArrayList<>(List.of(scope(study)));
    for (ScfSource source : ScfSource.charts()) {
      List<FitScore> scores = study.scores().stream().filter(s -> s.source() == source).toList();
      int points = scores.stream().mapToInt(score -> score.points().size()).sum();
      double unsafe = scores.stream().mapToDouble(s -> s.shareUnsafe() * s.points().size()).sum();
      findings.add(
          Terms.of(source)
              + scores.stream()
                  .min(Comparator.comparingDouble(FitScore::worst))
                  .map(
                      worst ->
                          " is under FE for "
                              + share(unsafe / points)
                              + " of the "
                              + points
                              + " values in its range, and at worst "
                              + Show.signedPercent(worst.worst()).replace('-', '−')
                              + " off ("
                              + worst.family().key()
                              + ", "
                              + LoadNames.words(worst.load())
                              + ").")
                  .orElse(" has no geometry of this grid in its range."));
    }
    return findings;
  }

  /** A share in whole per cent, which says all or none only where that is so. */
  private static String share(double share) {
    boolean nearly = (share > 0 && share < 0.005) || (share < 1 - 1e-9 && share >= 0.995);
    return Numbers.fixed(100 * share, nearly ? 2 : 0) + " %";
  }

  private static String scope(Study study) {
    return "Solved "
        + study.points().size()
        + " shoulders and grooves and "
        + study.twoRadius().size()
        + " fillets for the two-radius charts, each under three loads; the largest estimated error is "
        + Show.error(study.largestError())
        + ".";
  }
}
