package org.shaftbench.report.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.batch.Sweep;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.report.internal.content.SweepContent;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.plot.Xml;

class SweepOutputTest {
  private static final Engine ENGINE = new Engine(1e-3, 1);
  private static final Document KEYSEAT =
      Document.parse(
          """
          {units: "US", notch: {type: "keyseat", diameter: 1.625}, material: "1050 CD",
           loads: {bending: 3400, torque: 3240}, fatigue: {requiredSafety: 1.5}}
          """);
  private static final Document SHAFT =
      Document.parse(
          """
            {shaft: {segments: [{length: 100, diameter: 30, fillet: 2}, {length: 200, diameter: 36}],
                     bearings: [{at: 10}, {at: 290}], forces: [{at: 150, fy: -1000}]},
             material: "1050 CD", fatigue: {requiredSafety: 1.5}}
            """);

  private static Xml page(SweepContent content) {
    return Xml.of(Page.of("Sweep", content.report(ENGINE).blocks()).html());
  }

  @Test
  void aLongSweepIsCountedWholeAndListedInPart() {
    List<String> varied = List.of("loads.bending=100:10000:300", "notch.diameter=-1,1.625");
    Sweep sweep = Sweep.of(KEYSEAT, varied);
    SweepContent report = new SweepContent(sweep);
    int[] passed = {0};
    sweep.run(
        ENGINE,
        CheckJob::withoutAdvice,
        row -> {
          CheckResult result = row.outcome().result();
          passed[0] += result != null && result.passed() ? 1 : 0;
          report.add(row);
        });
    Xml page = page(report);
    assertThat(passed[0]).isBetween(1, 299);
    assertThat(page.texts("main").get(0))
        .contains(
            "Of 600 rows: "
                + passed[0]
                + " passed, "
                + (300 - passed[0])
                + " failed, 300 without a result",
            "Worst: row 600, with loads.bending 10000 lbf·in",
            "Best: row 2,",
            "the first 200 rows");
    assertThat(page.texts("tr")).hasSizeLessThan(300);
  }

  @Test
  void aSweepOverNamesPlotsEachName() {
    Sweep sweep = Sweep.of(KEYSEAT, List.of("material=1020 CD,42CrMo4,34CrNiMo6"));
    SweepContent report = new SweepContent(sweep);
    sweep.run(ENGINE, SizeJob::run, report::add);
    Xml page = page(report);
    assertThat(page.texts("svg").get(0))
        .contains("1020 CD", "42CrMo4", "34CrNiMo6", "Diameter [in]");
    assertThat(page.texts("p"))
        .anyMatch(line -> line.startsWith("Worst: row 1, with material 1020 CD"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShaftsSweepDrawsItsWorstRow(boolean sized) {
    Sweep sweep = Sweep.of(SHAFT, List.of("shaft.forces[0].fy=-9000,-1000"));
    SweepContent report = new SweepContent(sweep);
    sweep.run(ENGINE, sized ? ShaftJob::size : ShaftJob::check, report::add);
    String text = page(report).texts("main").get(0);
    assertThat(text)
        .contains(
            "What follows is for row 1,",
            "The required safety over the actual one, along the shaft",
            "In detail: the shoulder");
    assertThat(text.contains("Sizes")).isEqualTo(sized);
  }

  @Test
  void aRowThatFailsOnlyOnStiffnessIsStillTheWorst() {
    Sweep sweep = Sweep.of(SHAFT, List.of("shaft.bearings[0].maxSlope=0.05,0.0001"));
    SweepContent report = new SweepContent(sweep);
    sweep.run(ENGINE, ShaftJob::check, report::add);
    assertThat(page(report).texts("main").get(0))
        .contains("1 passed, 1 failed", "Best: row 1,", "Worst: row 2,");
  }
}
