package org.shaftbench.validation.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TextPage;
import org.shaftbench.report.internal.text.TextTable;
import org.shaftbench.validation.internal.study.FitScore;
import org.shaftbench.validation.internal.study.Study;

/** What a study comes to, for a terminal or a script. */
public final class StudySummary {
  private StudySummary() {}

  /** The table of scores, and where the files are. */
  public static String text(Study study, Path folder) {
    TextTable table = new TextTable("lllrrrrr");
    table.row("Notch", "Load", "Fit", "Points", "Worst", "Highest", "Mean", "Unsafe");
    for (FitScore score : study.scores()) {
      table.row(
          score.family().key(),
          Show.name(score.load()),
          score.source().key(),
          Integer.toString(score.points().size()),
          Show.signedPercent(score.worst()),
          Show.signedPercent(score.highest()),
          Show.signedPercent(score.mean()),
          share(score.shareUnsafe()));
    }
    TextPage page = new TextPage(UnitSystem.SI).line(scope(study));
    page.heading("Fit / FE - 1 inside each fit's range; a negative deviation is unsafe")
        .table(table);
    if (!study.failures().isEmpty()) {
      page.heading("Left out");
      study.failures().forEach(page::item);
    }
    page.heading("Charts, maps and method: " + folder.resolve(StudyFiles.PAGE));
    return page.toString();
  }

  /** The same as one line of JSON. */
  public static String json(Study study, Path folder) {
    return JsonOut.line(
        UnitSystem.SI,
        json -> {
          json.put("page", folder.resolve(StudyFiles.PAGE))
              .put("geometries", study.points().size())
              .put("twoRadiusGeometries", study.twoRadius().size())
              .put("largestError", study.largestError())
              .objects("fits", study.scores(), score -> score(json, score))
              .put("failures", study.failures())
              .notes(List.of(), List.of());
        });
  }

  /** The main results in sentences: the study's size, then each fit over all notches and loads. */
  static List<String> findings(Study study) {
    List<String> findings = new ArrayList<>(List.of(scope(study)));
    for (ScfSource source : ScfSource.charts()) {
      List<FitScore> scores = study.scores().stream().filter(s -> s.source() == source).toList();
      int points = scores.stream().mapToInt(score -> score.points().size()).sum();
      double unsafe = scores.stream().mapToDouble(s -> s.shareUnsafe() * s.points().size()).sum();
      findings.add(
          Words.name(source)
              + scores.stream()
                  .min(Comparator.comparingDouble(FitScore::worst))
                  .map(
                      worst ->
                          " is under FE for "
                              + share(unsafe / points)
                              + " of the "
                              + points
                              + " values in its range, and at worst "
                              + Words.signedPercent(worst.worst())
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
  static String share(double share) {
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

  private static void score(JsonOut json, FitScore score) {
    json.put("notch", score.family().key())
        .put("load", score.load())
        .put("source", score.source().key())
        .put("points", score.points().size())
        .put("worst", score.worst())
        .put("worstDiameterRatio", score.worstPoint().diameterRatio())
        .put("worstRadiusRatio", score.worstPoint().radiusRatio())
        .put("highest", score.highest())
        .put("mean", score.mean())
        .put("shareUnsafe", score.shareUnsafe());
  }
}
