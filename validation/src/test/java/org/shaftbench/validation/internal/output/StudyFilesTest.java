package org.shaftbench.validation.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.plot.Recording;
import org.shaftbench.report.internal.plot.Xml;
import org.shaftbench.validation.internal.study.ChartStudy;
import org.shaftbench.validation.internal.study.Family;
import org.shaftbench.validation.internal.study.GridPoint;
import org.shaftbench.validation.internal.study.MethodStudy;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.StudyGrid;
import org.shaftbench.validation.internal.study.TwoRadiusShape;

class StudyFilesTest {
  private static final TwoRadiusShape SHAPE = new TwoRadiusShape(1.2, 0.05, 3, 0.7);
  private static final Study STUDY =
      ChartStudy.run(
          StudyGrid.parse("1.1,1.5", "0.01,0.1,0.3", 0, 0.3),
          List.of(SHAPE.singleRadius(), SHAPE),
          new Engine(1e-3, 1));

  @TempDir Path folder;

  private List<CSVRecord> read(String name) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(folder.resolve(name)))).getRecords();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void failedGeometriesAreNamedAndTheRestIsWritten(int solved) throws IOException {
    List<GridPoint> points = STUDY.points().subList(0, solved);
    StudyFiles.write(
        new Study(STUDY.grid(), 1e-3, points, Map.of(), List.of(), List.of("<no mesh>")), folder);
    assertThat(read("data.csv")).hasSize(3 * solved);
    String page = Files.readString(folder.resolve("index.html"));
    assertThat(Xml.of(page).texts("li")).contains("<no mesh>");
    assertThat(page).doesNotContain("NaN");
  }

  @Test
  void theSummaryFollowsFromTheData() throws IOException {
    StudyFiles.write(STUDY, folder);
    List<CSVRecord> data = read("data.csv");
    assertThat(data).hasSize(2 * 6 * 3).allMatch(CSVRecord::isConsistent);
    assertThat(read("summary.csv")).hasSize(26);
    for (CSVRecord score : read("summary.csv")) {
      String fit = score.get("source");
      List<Double> deviations =
          data.stream()
              .filter(
                  row ->
                      row.get("notch").equals(score.get("notch"))
                          && row.get("load").equals(score.get("load")))
              .filter(row -> row.get(fit + "_in_range").equals("true"))
              .map(row -> number(row, fit + "_kt") / number(row, "kt") - 1)
              .toList();
      DoubleSummaryStatistics all = deviations.stream().mapToDouble(d -> d).summaryStatistics();
      double unsafe = deviations.stream().filter(d -> d < 0).count();
      assertThat(number(score, "points")).isEqualTo(deviations.size());
      assertThat(number(score, "worst")).isCloseTo(all.getMin(), within(1e-5));
      assertThat(number(score, "mean")).isCloseTo(all.getAverage(), within(1e-5));
      assertThat(number(score, "share_unsafe")).isCloseTo(unsafe / all.getCount(), within(1e-5));
    }
    assertThat(read("two-radius.csv")).hasSize(6).allMatch(CSVRecord::isConsistent);
    assertThat(new ObjectMapper().readTree(StudyJson.line(STUDY, folder)).get("fits")).hasSize(26);
  }

  @Test
  void everyChartOfThePageIsAlsoAFile() throws IOException {
    StudyFiles.write(STUDY, folder);
    Xml page = Xml.of(Files.readString(folder.resolve("index.html")));
    try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
      List<Path> figures = files.toList();
      // The page has one more: the sketch that explains the symbols.
      assertThat(figures).hasSize(page.texts("figure").size() - 1);
      for (Path figure : figures) {
        assertThat(page.texts("title"))
            .containsAll(Xml.of(Files.readString(figure)).texts("title"));
      }
    }
  }

  @Test
  void onlyTheProofAfterFkmKeepsLosingStrengthWithSize() throws IOException {
    Study study = ChartStudy.withMethods(STUDY, new Engine(1e-2, 1));
    StudyFiles.write(study, folder);
    ToDoubleBiFunction<String, Double> limit = limits(read("methods.csv"));
    assertThat(limit.applyAsDouble("fkm", 1000.0) / limit.applyAsDouble("fkm", 500.0))
        .isBetween(0.93, 0.96);
    assertThat(limit.applyAsDouble("din743", 1000.0) / limit.applyAsDouble("din743", 500.0))
        .isBetween(0.98, 1.0);
    for (MethodStudy.Variable variable : MethodStudy.Variable.values()) {
      Recording.of(MethodFigures.of(study, variable), 334, 270).assertLegible();
    }
  }

  private static ToDoubleBiFunction<String, Double> limits(List<CSVRecord> rows) {
    return (method, diameter) ->
        rows.stream()
            .filter(row -> row.get("series").equals("diameter") && row.get("method").equals(method))
            .filter(row -> number(row, "value") == diameter)
            .mapToDouble(row -> number(row, "fatigue_limit_mpa"))
            .sum();
  }

  @Test
  void itsFiguresAreLegible() {
    FitFigures subject = new FitFigures(STUDY, Family.SHOULDER, Load.AXIAL);
    Recording.of(subject.classic(ScfSource.NORTON), 334, 270).assertLegible();
    Recording.of(subject.allFits(1.5), 334, 270).assertLegible();
    Recording.of(new DeviationMap(subject, ScfSource.DIN743), 334, 270).assertLegible();
    Recording.of(TwoRadiusFigures.factors(STUDY, SHAPE.singleRadius()), 680, 270).assertLegible();
  }
}
