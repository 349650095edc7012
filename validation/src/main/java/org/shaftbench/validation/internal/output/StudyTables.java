package org.shaftbench.validation.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.csv.CsvOut;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.validation.internal.study.FitScore;
import org.shaftbench.validation.internal.study.GridPoint;
import org.shaftbench.validation.internal.study.MethodPoint;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.TwoRadiusShape;

/** A study's data as CSV. Deviations, shares and errors are fractions, not percentages. */
final class StudyTables {
  private static final String FACTORS = "bore_over_d,load,kt,kt_von_mises,kt_bore,error";

  private StudyTables() {}

  /** A row for each geometry and load, with FE and every fit. */
  static void data(Study study, Appendable out) throws IOException {
    out.append("notch,diameter_ratio,radius_ratio," + FACTORS);
    for (ScfSource source : ScfSource.charts()) {
      out.append(",#_kt,#_in_range,#_deviation".replace("#", source.key()));
    }
    out.append('\n');
    for (GridPoint point : study.points()) {
      for (Load load : Terms.LOADS) {
        List<@Nullable Object> row =
            new ArrayList<>(
                List.of(point.family().key(), point.diameterRatio(), point.radiusRatio()));
        factors(row, study, load, point.fe().get(load));
        for (ScfSource source : ScfSource.charts()) {
          ChartValue chart = point.chart(source, load).orElse(null);
          row.add(chart == null ? null : chart.kt());
          row.add(chart == null ? null : point.inRange(source, load));
          row.add(point.deviation(source, load));
        }
        new CsvOut(out, UnitSystem.SI).row(row);
      }
    }
  }

  /** A row for each fit, family and load. */
  static void summary(Study study, Appendable out) throws IOException {
    out.append("notch,load,source,points,worst,worst_diameter_ratio,worst_radius_ratio,highest,");
    out.append("mean,share_unsafe,share_over_5_percent_low\n");
    for (FitScore score : study.scores()) {
      new CsvOut(out, UnitSystem.SI)
          .row(
              List.of(
                  score.family().key(),
                  score.load(),
                  score.source().key(),
                  score.points().size(),
                  score.worst(),
                  score.worstPoint().diameterRatio(),
                  score.worstPoint().radiusRatio(),
                  score.highest(),
                  score.mean(),
                  score.shareUnsafe(),
                  score.shareFarUnsafe()));
    }
  }

  /** A row for each two-radius fillet and load. */
  static void twoRadius(Study study, Appendable out) throws IOException {
    out.append("diameter_ratio,height_over_d,r1_over_height,r2_over_height,length_over_height,");
    out.append(FACTORS + ",kt_over_single_radius\n");
    for (Map.Entry<TwoRadiusShape, PerLoad<LoadFactors>> entry : study.twoRadius().entrySet()) {
      TwoRadiusShape shape = entry.getKey();
      PerLoad<LoadFactors> single = study.twoRadius().get(shape.singleRadius());
      for (Load load : Terms.LOADS) {
        List<@Nullable Object> row =
            new ArrayList<>(
                List.of(
                    shape.diameterRatio(),
                    shape.heightRatio(),
                    shape.first(),
                    shape.second(),
                    shape.length()));
        factors(row, study, load, entry.getValue().get(load));
        row.add(single == null ? null : entry.getValue().get(load).kt() / single.get(load).kt());
        new CsvOut(out, UnitSystem.SI).row(row);
      }
    }
  }

  /** A row for each shoulder of the methods' series, and each method. */
  static void methods(Study study, Appendable out) throws IOException {
    out.append("series,value,method,fatigue_limit_mpa,in_range\n");
    for (MethodPoint point : study.methods()) {
      for (FatigueOptions.Method method : FatigueOptions.Method.values()) {
        new CsvOut(out, UnitSystem.SI)
            .row(
                List.of(
                    point.variable().key(),
                    point.value(),
                    method.key(),
                    point.strength(method),
                    point.inRange(method)));
      }
    }
  }

  private static void factors(List<@Nullable Object> row, Study study, Load load, LoadFactors fe) {
    LoadFactors.Bore bore = fe.bore();
    row.addAll(List.of(study.grid().boreRatio(), load, fe.kt(), fe.ktVonMises()));
    row.add(bore == null ? null : bore.kt());
    row.add(Numbers.significant(fe.error(), 2));
  }
}
