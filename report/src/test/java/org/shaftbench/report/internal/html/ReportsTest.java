package org.shaftbench.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.report.internal.content.CheckVerdict;
import org.shaftbench.report.internal.content.SizeContent;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.plot.Xml;

class ReportsTest {
  private static final Engine ENGINE = new Engine(1e-3, 1);
  private static final Document MILL =
      Document.parse(
          """
          {title: "Mill", project: "Line 2", drawing: "D-17", revision: "C",
           notch: {type: "shoulder", smallDiameter: 700, largeDiameter: 720,
                   fillet: {radii: [20, 5], height: 6}},
           material: {ultimate: 680, yield: 450},
           loads: {bending: "3500 kN*m", torque: "4000 kN*m"},
           fatigue: {reliability: 99, requiredSafety: 1.5}}
          """);
  private static final Document KEYSEAT =
      Document.parse(
          """
          {units: "US", notch: {type: "keyseat", diameter: 1.625}, material: "1050 CD",
           loads: {bending: 3400, torque: 3240}, fatigue: {requiredSafety: 1.5}}
          """);

  private static CheckResult check(Document file) {
    return CheckJob.withoutAdvice(CaseReader.read(file), ENGINE);
  }

  private static Page page(Document file) {
    return Job.section(CheckJob::run).page(check(file), Origin.of(file, ENGINE));
  }

  @Test
  void aCheckHasTheVerdictFirstAndAllThatACheckerNeeds() {
    String html = page(MILL).html();
    Xml page = Xml.of(html);
    assertThat(page.texts("main").get(0))
        .containsSubsequence(
            "Line 2",
            "D-17",
            "FAILS in fatigue",
            "0.62",
            "1.82",
            "size-factor-range",
            "Inputs",
            "700 mm",
            "[kN·m]",
            "3,500",
            "R20",
            "Converged",
            "Pilkey",
            "Haigh",
            "S-N",
            "material.poisson",
            "SHA-256");
    for (var step : check(MILL).proof().steps()) {
      assertThat(page.texts("tr"))
          .anyMatch(row -> row.contains(step.symbol()) && row.contains(step.source()));
    }
    assertThat(page.texts("figure")).hasSize(12);
    assertThat(html)
        .doesNotContain("NaN", "not a number", "href", "src=", "url(")
        .hasSizeLessThan(200_000);
  }

  @Test
  void theCaseAsPrintedHasTheHashAndGivesTheResultAgain() throws NoSuchAlgorithmException {
    Xml page = Xml.of(page(KEYSEAT).html());
    String text = page.texts("pre").get(0);
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    assertThat(page.texts("code")).contains(HexFormat.of().formatHex(hash));
    assertThat(check(Document.parse(text)).safety()).isEqualTo(check(KEYSEAT).safety());
  }

  @Test
  void aTabulatedNotchIsMarkedAndKeepsItsUnits() {
    assertThat(Xml.of(page(KEYSEAT).html()).texts("main").get(0))
        .contains("PASSES", "not from finite elements", "1.625 in", "kpsi", "[lbf·in]")
        .doesNotContain("MPa", "Converged");
  }

  @Test
  void theUsersWordsStayText() {
    String hostile = "<script>alert(1)</script></style>\"; } =SUM(A1) &amp;";
    Document file = KEYSEAT;
    for (String key :
        List.of("title", "project", "drawing", "revision", "preparedBy", "checkedBy")) {
      file = file.with(key, new Node.Text(hostile));
    }
    Xml page = Xml.of(Page.joined(List.of(page(file), Page.refused(hostile, hostile))).html());
    assertThat(page.texts("script")).isEmpty();
    assertThat(page.texts("h1")).containsExactly("2 cases", hostile, hostile);
    assertThat(page.texts("table").get(0)).containsSubsequence("PASSES", "No result");
    assertThat(page.texts("style")).singleElement().asString().doesNotContain("<", "=SUM");
  }

  @Test
  void anUnconvergedSolutionIsNeverPassedOff() {
    Case light = CaseReader.read(MILL.with("loads.bending", Node.of(1000)));
    FeFactors solved = ENGINE.factors((TurnedNotch) light.requireNotch(), 0.3);
    FeFactors missed =
        new FeFactors(solved.loads(), solved.error() / 2, solved.history(), solved.surface());
    Origin origin = Origin.of(MILL, ENGINE);
    assertThat(CheckVerdict.of(CheckJob.of(ScfJob.withFactors(light, solved))).headline())
        .isEqualTo("PASSES");
    assertThat(CheckVerdict.of(CheckJob.of(ScfJob.withFactors(light, missed))).sentence())
        .contains("NOT PROVEN", "did not converge");
    assertThat(
            Xml.of(Job.scf().page(ScfJob.withFactors(light, missed), origin).html())
                .texts("main")
                .get(0))
        .contains("NOT CONVERGED: Kt");
  }

  @Test
  void aFailureAtTheWorstToleranceIsNamed() {
    Document loose = KEYSEAT.with("notch.diameter", new Node.Text("1.625 ±0.1"));
    assertThat(page(loose).html())
        .contains("FAILS at the limits of the drawing", "(+0.1 / −0.1)", "1.525 in");
  }

  @Test
  void theSmallestDiameterIsRoundedUp() {
    SizeResult result = SizeJob.run(CaseReader.read(KEYSEAT), ENGINE);
    String headline =
        Xml.of(Page.of(SizeContent.of(result, ENGINE), Origin.of(KEYSEAT, ENGINE)).html())
            .texts("p")
            .get(2);
    double printed =
        Double.parseDouble(headline.replaceAll(".*SMALLEST DIAMETER: (\\S+) in.*", "$1"));
    assertThat(printed).isBetween(result.diameter() / 25.4, result.diameter() / 25.4 + 1e-4);
  }

  @Test
  void exponentsAreRaised() {
    assertThat(HtmlBlocks.raised("a S^b < d^−0.157 (x)^(1/b) 10^−(a + (b))"))
        .hasToString(
            "a S<sup>b</sup> &lt; d<sup>−0.157</sup> (x)<sup>1/b</sup> 10<sup>−(a + (b))</sup>");
  }
}
