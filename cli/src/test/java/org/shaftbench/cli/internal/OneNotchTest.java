package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One notch of a shaft, from the command line to the saved file. */
class OneNotchTest {
  /** In inches. The step down has a groove for a neighbour, and the moment falls along it. */
  private static final String SHAFT =
      """
      {"units": "US", "material": "42CrMo4", "fatigue": {"requiredSafety": 1.5},
       "shaft": {
         "segments": [
           {"length": 3, "diameter": 2, "fillet": 0.1},
           // the crack is here
           {"label": "drive side", "length": 8, "diameter": 2.5, "fillet": {"radius": 0.05, "finish": "ground"}},
           {"length": 4, "diameter": 2}],
         "features": [{"type": "groove", "at": 10, "depth": 0.1, "radius": 0.2}],
         "bearings": [{"at": 1}, {"at": 14}],
         "loadCases": [
           {"name": "run", "forces": [{"at": 8, "fy": 4000, "torque": 9000}, {"at": 15, "torque": -9000}]},
           {"name": "back", "forces": [{"at": 12, "fz": 3500}]}]}}
      """;

  @TempDir Path folder;

  @Test
  void aRepairOfAStepDownIsSavedAsItWasReported() throws IOException {
    JsonNode found =
        run(
                "optimize",
                "--repair-depth",
                "0.02",
                "--repair-length",
                "0.4",
                "--repair-face-depth",
                "2",
                "--shape",
                "two-arc",
                "--out",
                saved())
            .json();
    JsonNode points = found.at("/notch/points");
    assertThat(points.get(0).get("diameter").asDouble()).isEqualTo(2);
    assertThat(points.get(0).get("x").asDouble()).isBetween(-0.4, -0.07);
    assertThat(found.get("warnings").findValuesAsText("code"))
        .contains("thrust-face", "room-at-neighbour");
    assertThat(fatigue(found.at("/optimize/before")))
        .isCloseTo(fatigue(notch(file())), withinPercentage(0.1));
    assertThat(fatigue(notch(saved())))
        .isCloseTo(fatigue(found), withinPercentage(0.1))
        .isGreaterThan(1.3 * fatigue(notch(file())));
    assertThat(Files.readString(Path.of(saved())))
        .contains("// the crack is here", "drive side", "ground")
        .doesNotContain("repair");
  }

  @Test
  void theDrawingOfARepairHoldsBothOutlinesAndIsImportedAsTheNewOne() throws IOException {
    String dxf = folder.resolve("repair.dxf").toString();
    JsonNode found =
        Run.of(
                "optimize",
                Run.example("gearbox-shoulder.json"),
                "--repair-depth",
                "0.01",
                "--repair-length",
                "0.3",
                "--shape",
                "two-arc",
                "--out",
                dxf,
                "--json")
            .json();
    assertThat(Files.readString(Path.of(dxf))).contains("ARC\n  8\nBEFORE", "ARC\n  8\nOUTLINE");
    assertThat(Run.of("scf", dxf, "--json").json().findValue("nominalDiameter").asDouble())
        .isCloseTo(found.get("nominalDiameter").asDouble(), withinPercentage(0.01));
  }

  @Test
  void aFilletIsSavedAsItWasReported() throws IOException {
    JsonNode found =
        run(
                "optimize",
                "--shape",
                "ellipse",
                "--length",
                "0.2",
                "--height",
                "0.1",
                "--out",
                saved())
            .json();
    assertThat(fatigue(notch(saved())))
        .isCloseTo(fatigue(found), withinPercentage(0.1))
        .isGreaterThan(fatigue(found.at("/optimize/largestRadius")));
  }

  @Test
  void factorsRowsAndSizeAreThoseOfTheWholeShaft() throws IOException {
    JsonNode whole = ofStep(Run.of("size", file(), "--json").json());
    JsonNode factors = run("scf").json();
    assertThat(factors.get("fea")).isEqualTo(whole.get("fea"));
    assertThat(factors.get("neighbours")).hasSize(1);
    assertThat(fatigue(run("sweep", "--vary", "notch.fillet.radius=0.05,0.1").lines().get(0)))
        .isEqualTo(fatigue(whole));
    JsonNode size =
        run(
                "size",
                "--set",
                "shaft.segments[0].diameter=1.2",
                "--set",
                "shaft.selfWeight=false",
                "--out",
                saved())
            .json();
    assertThat(size.at("/size/diameter").asDouble())
        .isCloseTo(whole.get("requiredDiameter").asDouble(), withinPercentage(0.5));
    assertThat(fatigue(size.get("saved"))).isEqualTo(fatigue(notch(saved())));
    String dxf = folder.resolve("notch.dxf").toString();
    assertThat(run("export", "--out", dxf).json().get("contents").asText()).contains("drive side");
  }

  @Test
  void whatCannotBeDoneIsRefused() throws IOException {
    assertThat(Run.of("scf", file(), "--notch", "gear side").err())
        .contains("no notch of this shaft", "drive side", "segments[0]", "features[0]");
    assertThat(Run.of("optimize", file(), "--notch", "features[0]").err())
        .contains("only the fillet of a shoulder");
    assertThat(Run.of("optimize", file()).err()).contains("--notch: is missing");
    assertThat(Run.of("scf", Run.MILL, "--notch", "a").err()).contains("only one notch");
  }

  private Run run(String command, String... flags) throws IOException {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(command, file(), "--notch", "Drive Side", "--json"), Stream.of(flags))
                .toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private String file() throws IOException {
    return Files.writeString(folder.resolve("shaft.json"), SHAFT).toString();
  }

  private String saved() {
    return folder.resolve("saved.json").toString();
  }

  private static JsonNode notch(String file) throws IOException {
    return ofStep(Run.of("check", file, "--json").json());
  }

  private static JsonNode ofStep(JsonNode shaft) {
    return StreamSupport.stream(shaft.get("notches").spliterator(), false)
        .filter(
            notch -> notch.get("place").asText().equals("shaft.segments[1]") && notch.has("fea"))
        .findFirst()
        .orElseThrow();
  }

  private static double fatigue(JsonNode result) {
    return result.required("safety").required("fatigue").asDouble();
  }
}
