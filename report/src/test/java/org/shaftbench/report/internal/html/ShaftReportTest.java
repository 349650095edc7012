package org.shaftbench.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.plot.Xml;

class ShaftReportTest {
  private static final Engine ENGINE = new Engine(1e-2, 1);
  private static final Document ROLL =
      Document.parse(
          """
      {material: {ultimate: 620, yield: 330}, finish: "machined", fatigue: {requiredSafety: 1.3},
       shaft: {speed: 5, selfWeight: false,
         segments: [{label: "drive", length: 800, diameter: 620, fillet: 12, finish: "ground"},
                    {label: "idle", length: 2400, diameter: 700, fillet: 30}, {label: "end", length: 800, diameter: 620}],
         bearings: [{at: 400, maxSlope: 0.0031}, {at: 3600}],
         features: [{label: "shell", at: 2000, type: "pressFit", length: 1280, kf: {bending: 1.37}}],
         forces: [{at: 2000, length: 1280, fy: "2500 kN"}]}}
      """);

  private static Xml page(Document file) {
    return Xml.of(Job.shaft().report(CaseReader.read(file), Origin.of(file, ENGINE)).html());
  }

  private static List<String> inFull(Xml page) {
    return page.texts("h2").stream()
        .filter(title -> title.contains("In detail"))
        .map(title -> title.replaceAll("(?s).*“(.*)”.*", "$1"))
        .toList();
  }

  @Test
  void itGivesEveryInputAndNothingIdle() {
    Xml page = page(ROLL);
    assertThat(page.texts("tr"))
        .anyMatch(row -> row.contains("drive") && row.contains("R12") && row.contains("ground"))
        .anyMatch(row -> row.contains("idle") && row.contains("R30") && row.contains("machined"))
        .anyMatch(row -> row.contains("1280 mm long") && row.contains("given Kf 1.37"))
        .anyMatch(row -> row.contains("400") && row.contains("0.0031"))
        .anyMatch(row -> row.startsWith("Self-weight") && row.strip().endsWith("no"));
    assertThat(page.texts("main").get(0))
        .contains("[kN·m]", "far above the running speed")
        .doesNotContain(
            "kpsi",
            "√in",
            " N·m",
            "[N·m]",
            "[N]",
            "axisymmetric",
            "> 999",
            "Pilkey",
            "Gerber",
            "Torsion",
            "Axial");
  }

  @Test
  void theWeakestAndAllThatFailAreGivenInFullUnlessTheCaseChooses() {
    assertThat(inFull(page(ROLL.with("fatigue.requiredSafety", Node.of(0.5))))).hasSize(1);
    assertThat(inFull(page(ROLL.with("fatigue.requiredSafety", Node.of(9)))))
        .contains("drive", "idle", "shell");
    assertThat(inFull(page(ROLL.with("report.detail", Node.of("Idle"))))).containsExactly("idle");
    assertThat(inFull(page(ROLL.with("report.detail", Node.of("idle; drive")))))
        .containsExactly("drive", "idle");
    assertThatThrownBy(() -> CaseReader.read(ROLL.with("report.detail", Node.of("drve"))))
        .hasMessageContainingAll("report.detail", "drve", "drive, end, idle, shell");
  }

  @Test
  void findingsFollowTheVerdictAndStayText() {
    String hostile = "<script>alert(1)</script> {} a^b &amp;";
    Xml page = page(ROLL.with("report.findings", Node.of(hostile + "\nRepair it.")));
    assertThat(page.texts("script")).isEmpty();
    assertThat(page.texts("p")).contains(hostile, "Repair it.");
    assertThat(page.texts("main").get(0))
        .containsSubsequence("What governs", "Findings", hostile, "Strength");
  }
}
