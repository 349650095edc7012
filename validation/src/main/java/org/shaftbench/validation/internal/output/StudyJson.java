package org.shaftbench.validation.internal.output;

import java.nio.file.Path;
import java.util.List;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.validation.internal.study.FitScore;
import org.shaftbench.validation.internal.study.Study;

/** A study's summary as JSON. */
public final class StudyJson {
  private StudyJson() {}

  /** One line with the scores, and where the page is. */
  public static String line(Study study, Path folder) {
    return JsonOut.line(
        UnitSystem.SI,
        json ->
            json.put("page", folder.resolve(StudyFiles.PAGE))
                .put("geometries", study.points().size())
                .put("twoRadiusGeometries", study.twoRadius().size())
                .put("largestError", study.largestError())
                .objects("fits", study.scores(), score -> score(json, score))
                .objects(
                    "solids",
                    study.solids().points(),
                    point ->
                        json.put("notch", point.notch())
                            .put("ratio", point.ratio())
                            .put("load", point.load())
                            .put("table", point.table())
                            .put("kt", point.kt())
                            .put("fe", point.fe())
                            .put("deviation", point.deviation())
                            .put("error", point.error()))
                .put("failures", study.failures())
                .notes(List.of(), List.of()));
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
