package org.shaftbench.report.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.content.ShaftContent;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.plot.Xml;
import org.shaftbench.report.internal.text.TerminalText;

class ShaftOutputTest {
  private static final Engine ENGINE = new Engine(1e-3, 1);

  private static Report report(double force, double slope) {
    String file =
        """
        {shaft: {segments: [{length: 100, diameter: 30, fillet: 2}, {length: 200, diameter: 36}],
                 bearings: [{at: 10, maxSlope: %s}, {at: 290}], forces: [{at: 150, fy: %s}]},
         material: "1050 CD", fatigue: {requiredSafety: 1.5}}
        """
            .formatted(slope, force);
    return ShaftContent.check(
        ShaftJob.check(CaseReader.read(Document.parse(file)), ENGINE), ENGINE);
  }

  @ParameterizedTest
  @CsvSource({
    "-1000, 0.05, PASSES: the shaft meets every requirement.",
    "-1000, 0.0001, FAILS in stiffness.",
    "-90000, 0.0001, FAILS in fatigue and in yield and in stiffness."
  })
  void theTerminalAndTheReportGiveOneVerdict(double force, double slope, String verdict) {
    Report report = report(force, slope);

    assertThat(TerminalText.of(report, Detail.USUAL)).startsWith(verdict).endsWith(verdict + "\n");
    assertThat(Xml.of(Page.of("Shaft", report.blocks()).html()).texts("p").get(0))
        .endsWith(verdict);
  }
}
