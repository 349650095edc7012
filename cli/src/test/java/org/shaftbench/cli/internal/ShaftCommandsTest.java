package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.cli.internal.terminal.Exit;

/** Whole shafts and connections, as scripts see them. */
class ShaftCommandsTest {
  @Test
  void aNotchsLoadsAndShapeCheckAloneToTheSameSafety() throws IOException {
    JsonNode shaft = Run.of("check", Run.example("countershaft.json"), "--json").json();
    JsonNode keyseat = shaft.at("/notches/0");
    assertThat(keyseat.at("/at").asDouble()).isEqualTo(8.5);
    assertThat(shaft.at("/passed").asBoolean()).isFalse();
    String alone =
        "{'units': 'US', 'material': '1050 CD', 'notch': "
            + keyseat.get("notch")
            + ", 'loads': "
            + keyseat.get("loads")
            + "}";
    assertThat(Run.fed(alone, "check", "-", "--json").json().at("/safety/fatigue").asDouble())
        .isCloseTo(shaft.at("/safety/fatigue").asDouble(), withinPercentage(1e-6));
  }

  @Test
  void sizeAsksForMoreOnlyWhereTheShaftFails() throws IOException {
    JsonNode size = Run.of("size", Run.example("countershaft.json"), "--json").json();
    assertThat(size.get("notches"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            notch ->
                assertThat(
                        notch.get("requiredDiameter").asDouble()
                            <= notch.get("diameter").asDouble())
                    .isEqualTo(notch.get("passed").asBoolean()));
    assertThat(size.get("stiffnessScale").asDouble()).isBetween(0.9, 1.0);
  }

  @Test
  void aLoadCasesNameStaysTextInTheReport(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("roll.html");
    Run run =
        Run.of(
            "check",
            Run.example("mill-roll.json"),
            "--set",
            "shaft.loadCases[0].name=<script>",
            "--set",
            "shaft.features=[]",
            "--report",
            report.toString());
    assertThat(run.out()).contains("the load case “<script>”");
    assertThat(Files.readString(report))
        .contains("&lt;script&gt;", "<svg")
        .doesNotContain("<script>");
  }

  @ParameterizedTest
  @CsvSource({
    "fit 34 H11/c11, /hole/max, 34.16",
    "fit 34H11c11, /shaft/min, 33.72",
    "key -d 1.4375 -T 4200 --yield 54 -n 1.5 --units US, /requiredLength, 0.8657",
    "pin -d 30 -T 120 --yield 400 --pin-diameter 8, /shearStress, 79.577",
    "setscrew -d 1 -T 200 -n 4 --units US, /holdingPower, 2000",
    "ring -d 40, /grooveDiameter, 37.5",
    "press-fit -d 50 --hub-diameter 80 --length 40 --interference 0.04 --youngs-modulus 210GPa, /torque, 964.9"
  })
  void connectionsAnswerInJson(String command, String field, double expected) throws IOException {
    assertThat(Run.of((command + " --json").split(" ", -1)).json().at(field).asDouble())
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "key -d 40 -T 500, --yield",
    "fit 4000 H7/g6, 3150 mm",
    "press-fit -d 50 --hub-diameter 40 --length 9, --hub-diameter"
  })
  void badFlagsAreNamed(String command, String words) {
    Run run = Run.of(command.split(" ", -1));
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(words);
  }
}
