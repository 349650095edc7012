package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a drawing to its factors and to a check. */
class ImportTest {
  private static final String PINION = Run.example("drawings/pinion-shaft.dxf");
  private static final String[] RADIUS = {"--set", "shaft.segments[2].fillet=1.5"};

  private static double kt(JsonNode notch) {
    return notch.at("/fea/bending/kt").asDouble();
  }

  @Test
  void aSharpCornerStopsNoOtherNotch() throws IOException {
    Run run = Run.of("scf", PINION, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("notches"))
        .extracting(notch -> notch.get("place").asText() + " " + notch.get("at").asInt())
        .containsExactly("shaft.segments[0] 60", "shaft.segments[1] 140", "shaft.features[0] 200");
    assertThat(run.json().at("/sharpCorners/0/place").asText())
        .isEqualTo("shaft.segments[2].fillet");
    assertThat(run.json().at("/notches/1/warnings/0/code").asText())
        .isEqualTo("neighbour-left-out");
    assertThat(kt(run.json().at("/notches/1")))
        .isCloseTo(
            kt(Run.of("scf", "-d", "50", "-D", "64", "-r", "2", "--json").json()), within(1e-9));
    assertThat(Run.of("scf", PINION, "--strict", "--tolerance", "0.1").status()).isEqualTo(1);
  }

  @Test
  void theImportedCaseChecksWithTheDrawingsFactors(@TempDir Path folder) throws IOException {
    String out = folder.resolve("pinion.json").toString();
    assertThat(Run.of("import", PINION, "--out", out).out())
        .contains("A keyseat 14 mm wide", "SHARP");
    JsonNode checked =
        Run.of(
                "check",
                out,
                RADIUS[0],
                RADIUS[1],
                "--json",
                "--set",
                "material=42CrMo4",
                "--set",
                "shaft.bearings=[{at: 30}, {at: 180}]",
                "--set",
                "shaft.forces=[{at: 100, fy: 5000}]")
            .json()
            .get("notches");
    JsonNode drawn = Run.of("scf", PINION, RADIUS[0], RADIUS[1], "--json").json().get("notches");
    assertThat(drawn)
        .hasSize(4)
        .allSatisfy(
            notch ->
                assertThat(checked)
                    .filteredOn(
                        other ->
                            other.has("fea")
                                && other.get("at").asDouble() == notch.get("at").asDouble())
                    .singleElement()
                    .satisfies(other -> assertThat(kt(other)).isCloseTo(kt(notch), within(1e-6))));
  }

  @Test
  void anExportedReliefOfFormUComesBackUnchanged(@TempDir Path folder) throws IOException {
    String drawing = folder.resolve("shaft.dxf").toString();
    Path back = folder.resolve("back.json");
    for (String depth : List.of("0.05", "1.5", "3")) {
      assertThat(
              Run.of(
                      "export",
                      Run.example("bevel-pinion.json"),
                      "--set",
                      "shaft.segments[2].undercut.depth=" + depth,
                      "--out",
                      drawing)
                  .status())
          .isZero();
      Run.of("import", drawing, "--out", back.toString());
      assertThat(Files.readString(back).replaceAll("[\\s\"]", ""))
          .contains("{length:70,diameter:54,undercut:{form:U,radius:2,depth:" + depth + "}}");
    }
  }

  @Test
  void theDrawingIsNeverOverwrittenNorTakenForACase(@TempDir Path folder) throws IOException {
    String copy = Files.copy(Path.of(PINION), folder.resolve("shaft.dxf")).toString();
    assertThat(Run.of("import", copy, "--out", copy).err()).contains("is also read");
    assertThat(Path.of(copy)).hasSameBinaryContentAs(Path.of(PINION));
    assertThat(Run.of("check", copy).err()).contains("shaftbench import");
    assertThat(Run.of("scf", copy, "--set", "shaft.segments[0].length=5").err())
        .contains("Import it");
  }
}
