package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.cli.internal.Run.MILL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take cases: what scripts and designers read. */
class CasesTest {
  @TempDir Path folder;

  @Test
  void theMillShaftsVerdictIsPlain() {
    Run run = Run.of("check", MILL);
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines().limit(8))
        .contains("FAILS in fatigue: safety 0.62, required 1.5. It is safe statically: 1.82.");
    assertThat(run.out()).contains("Kt of a single R6", "Norton", "Estimated error");
  }

  @Test
  void strictTurnsAMissIntoStatusOne() {
    assertThat(Run.of("check", MILL, "--strict").status()).isEqualTo(1);
    assertThat(Run.of("check", MILL, "--strict", "--set", "fatigue.requiredSafety=0.6").status())
        .isZero();
  }

  @Test
  void flagsGiveTheFactorsOfTheCase() throws IOException {
    JsonNode flags =
        Run.of("scf", "-d", "700", "-D", "720", "-r", "20,5", "--height", "6", "--json").json();
    JsonNode file = Run.of("scf", MILL, "--json").json();
    assertThat(flags.get("fea")).isEqualTo(file.get("fea"));
    assertThat(flags.get("notch")).isEqualTo(file.get("notch"));
    assertThat(flags.at("/fea/bending/kt").asDouble()).isCloseTo(1.948, withinPercentage(0.15));
    assertThat(flags.at("/singleRadius/radius").asDouble()).isEqualTo(6);
    for (JsonNode chart : flags.get("charts")) {
      double single =
          flags.at("/singleRadius/fea/" + chart.get("load").asText() + "/kt").asDouble();
      assertThat(chart.get("deviation").asDouble())
          .isCloseTo(chart.get("kt").asDouble() / single - 1, within(1e-12));
    }
    assertThat(flags.get("charts")).hasSize(15);
  }

  @Test
  void aUnitLoadIsOneOfTheCasesOwnUnits() throws IOException {
    JsonNode si = Run.of("scf", "-d", "10", "-D", "20", "-r", "1", "--json").json();
    JsonNode us =
        Run.of("scf", "-d", "10", "-D", "20", "-r", "1", "--json", "--units", "US").json();
    double bending = 32 / (Math.PI * 1000);
    assertThat(si.at("/fea/bending/nominalVonMises").asDouble())
        .isCloseTo(1000 * bending, withinPercentage(1e-9));
    assertThat(us.at("/fea/bending/nominalVonMises").asDouble())
        .isCloseTo(bending / 1000, withinPercentage(1e-9));
    assertThat(si.at("/fea/torsion/nominalVonMises").asDouble())
        .isCloseTo(Math.sqrt(3) * 500 * bending, withinPercentage(1e-9));
    assertThat(si.at("/fea/axial/peakVonMises").asDouble())
        .isCloseTo(
            si.at("/fea/axial/ktVonMises").asDouble() / (25 * Math.PI), withinPercentage(1e-9));
  }

  @Test
  void aSizedNotchPassesWhenItIsReadBack() throws IOException {
    JsonNode sized = Run.of("size", MILL, "--json").json();
    JsonNode again = Run.of("check", MILL, "--json", "--set", "notch=" + sized.get("notch")).json();
    assertThat(again.get("passed").asBoolean()).isTrue();
    assertThat(again.at("/safety/fatigue").asDouble()).isCloseTo(1.5, withinPercentage(0.01));
  }

  @Test
  void aBadCaseDoesNotStopTheOthers() throws IOException {
    String bad =
        "{notch: {type: 'shoulder', smallDiameter: 9, largeDiameter: 12, fillet: {radius: 0}}}";
    Run run = Run.fed(bad, "scf", "-", "missing.json", MILL, "--json");
    List<JsonNode> lines = run.lines();
    assertThat(run.status()).isEqualTo(2);
    assertThat(lines).map(line -> line.has("error")).containsExactly(true, true, false);
    assertThat(lines.get(0).get("place").asText()).isEqualTo("notch.fillet.radius");
    assertThat(lines)
        .allMatch(line -> line.has("format") && line.has("warnings") && line.has("assumed"));
    assertThat(run.err().lines()).hasSize(2).allMatch(line -> line.startsWith("shaftbench: "));
  }

  @Test
  void usersTextCannotSteerTheTerminal() {
    String escape = Character.toString(27);
    Run run = Run.of("scf", MILL, escape + "[2J.json", "--set", "title=Wäl" + escape + "[31mze");
    assertThat(run.out()).contains("Wäl\\u001b[31mze");
    assertThat(run.out() + run.err()).doesNotContain(escape);
  }

  @Test
  void aFailedRunLeavesTheOldReport() throws IOException {
    Path report = folder.resolve("a b/report.html");
    assertThat(Run.of("scf", MILL, "--report", report.toString()).status()).isZero();
    String written = Files.readString(report);
    assertThat(written).contains("Mill roll shaft", "<svg");
    assertThat(Run.of("scf", "missing.json", "--report", report.toString()).status()).isEqualTo(2);
    assertThat(report).content().isEqualTo(written);
  }

  @Test
  void aSlipDoesNotOverwriteACase() throws IOException {
    String mine = Files.copy(Path.of(MILL), folder.resolve("mine.json")).toString();
    assertThat(Run.of("check", "--report", mine, MILL).status()).isEqualTo(2);
    assertThat(Run.of("sweep", mine, "--vary", "finish=ground", "--out", mine).status())
        .isEqualTo(2);
    assertThat(Run.of("example", "keyseat", "--out", mine).status()).isEqualTo(2);
    assertThat(Path.of(mine)).hasSameBinaryContentAs(Path.of(MILL));
  }

  @Test
  void aSweepsReportQuotesItsCommandForAShell() {
    Path report = folder.resolve("sweep.html");
    Run.of("sweep", MILL, "--vary", "notch.fillet.radii[0]=18,20", "--report", report.toString());
    assertThat(report).content().contains("--vary &#39;notch.fillet.radii[0]=18,20&#39;");
  }
}
