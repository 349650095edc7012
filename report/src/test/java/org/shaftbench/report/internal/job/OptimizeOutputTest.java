package org.shaftbench.report.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.content.OptimizeContent;
import org.shaftbench.report.internal.html.Origin;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.json.OptimizeJson;
import org.shaftbench.report.internal.text.TerminalText;

class OptimizeOutputTest {
  private static final Engine ENGINE = new Engine();
  private static final Document CASE =
      Document.parse(
          """
          {title: '<script>x</script>', units: 'US',
           notch: {type: 'shoulder', smallDiameter: 2, largeDiameter: 3, fillet: {radius: 0.1}},
           material: {ultimate: 100, yield: 80}, loads: {bending: 9000, torque: 5000},
           optimize: {length: 0.25, height: 0.12}}
          """);
  private static final OptimizeResult RESULT = OptimizeJob.run(CaseReader.read(CASE), ENGINE);

  @Test
  void theJsonIsACheckWithFiguresThatAgreeWithEachOther() throws JsonProcessingException {
    JsonNode json =
        new ObjectMapper()
            .readTree(JsonOut.line(UnitSystem.US, out -> OptimizeJson.write(out, RESULT)));
    double safety = json.at("/safety/fatigue").asDouble();

    assertThat(json.at("/optimize/own/gain").asDouble())
        .isPositive()
        .isCloseTo(safety / json.at("/optimize/own/safety/fatigue").asDouble() - 1, within(1e-6));
    assertThat(json.at("/optimize/largestRadius/radius").asDouble()).isCloseTo(0.12, within(1e-9));
    assertThat(json.at("/optimize/drawing/pieces/0/centre/y").asDouble())
        .isPositive()
        .isCloseTo(json.at("/notch/fillet/radii/0").asDouble(), within(1e-9));
    assertThat(json.at("/optimize/drawing/pieces/1/end/x").asDouble()).isCloseTo(0, within(1e-9));
  }

  @Test
  void theTextGivesAFilletThatACaseFileTakes() {
    String text = TerminalText.of(OptimizeContent.of(RESULT, ENGINE), Detail.USUAL);
    int from = text.indexOf('{');
    Document fillet = Document.parse(text.substring(from, text.indexOf('}', from) + 1));

    assertThat(CaseReader.read(CASE.with("notch.fillet", fillet.root())).notch())
        .isEqualTo(RESULT.notch());
    assertThat(text).contains("more load than the case's own R0.1.").doesNotContain(" mm");
  }

  @Test
  void theReportOverlaysTheFilletsAndKeepsTheTitleText() {
    String html = Page.of(OptimizeContent.of(RESULT, ENGINE), Origin.of(CASE, ENGINE)).html();

    assertThat(html)
        .contains("Tangent points", "Surface stress, torsion", "x, from the corner [in]")
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "NaN");
  }
}
