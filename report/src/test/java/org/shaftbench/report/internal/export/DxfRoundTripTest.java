package org.shaftbench.report.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.model.internal.BadInput;

/** What export writes, import reads back. */
class DxfRoundTripTest {
  private static final List<String> STEPS =
      List.of(
          "fillet: {radius: 2}",
          "fillet: {radius: 12}",
          "fillet: {radius: 3}, faceAngle: 30",
          "fillet: {radii: [8, 2], height: 3}",
          "fillet: {radii: [9, 2], length: 4.5}",
          "fillet: {radii: [12, 4, 1], joinAngles: [12, 35]}",
          "fillet: {ellipse: {axial: 9, radial: 3}}",
          "fillet: {ellipse: {axial: 14, radial: 8}}",
          "fillet: {ellipse: {axial: 6, radial: 3}}, faceAngle: 60",
          "undercut: 'E 0.8x0.3'",
          "undercut: 'F 0.8x0.3'",
          "undercut: 'F 4x0.5'",
          "undercut: {radius: 1.5, depth: 0.7, width: 6}",
          "undercut: {radius: 1, depth: 0.5, width: 5, faceDepth: 0.4}");

  private static ImportedShaft reimport(String keys) {
    return CadImport.parse(
        Samples.export(ExportFormat.DXF, keys), "test", ImportOptions.NONE, null);
  }

  private static String shaft(ImportedShaft shaft) {
    return Objects.requireNonNull(shaft.document().without("shaft.note").get("shaft")).display();
  }

  private static String standing(String shaft) {
    return "shaft: " + shaft.substring(0, shaft.length() - 1) + ", bearings: [{at: 0}, {at: 1}]}";
  }

  @Test
  void everyKindOfStepUpAndDownInBothSystems() {
    for (String step : STEPS) {
      for (String units : step.contains("'") ? List.of("SI") : List.of("SI", "US")) {
        String shaft =
            "{segments: [{length: 40, diameter: 50, bore: 10, "
                + step
                + "}, {length: 70, diameter: 60, bore: 10, "
                + step
                + "}, {length: 30, diameter: 50}]}";
        assertThat(shaft(reimport("units: '" + units + "', " + standing(shaft))))
            .isEqualTo(Document.parse(shaft).root().display());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{segments: [{length: 90, diameter: 50}], features: [{type: 'groove', at: 20, smallDiameter: 44, radius: 2}, {type: 'groove', at: 40, smallDiameter: 48, radius: 5}, {type: 'groove', at: 70, smallDiameter: 47, radius: 0.2, width: 2.15}]}",
        "{segments: [{length: 60, diameter: 44, endDiameter: 50, fillet: {radius: 2}}, {length: 40, diameter: 60}, {length: 50, diameter: 60, endDiameter: 40, fillet: {radius: 20}}, {length: 30, diameter: 40}], features: [{type: 'groove', at: 30, smallDiameter: 42, radius: 1}]}",
        "{segments: [{length: 1, diameter: 48, endDiameter: 50}, {length: 40, diameter: 50, undercut: 'E 1.6x0.3'}, {length: 40, diameter: 51}]}",
        "{segments: [{length: 40, diameter: 50, profile: {points: [{x: 0, diameter: 50, radius: 2}, {x: 0, diameter: 70, radius: 1}]}}, {length: 40, diameter: 70}]}"
      })
  void groovesConesAndProfiles(String shaft) {
    assertThat(shaft(reimport(standing(shaft)))).isEqualTo(Document.parse(shaft).root().display());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{segments: [{length: 40, diameter: 50, boreFillet: 2}, {length: 40, diameter: 50, bore: 20, boreFillet: 1.5, boreFaceAngle: 30}, {length: 40, diameter: 50, bore: 34, boreFillet: 12}, {length: 40, diameter: 50, bore: 26}]}",
        "{segments: [{length: 40, diameter: 50, bore: 20, boreFillet: 2, boreFaceAngle: 59}, {length: 40, diameter: 50, boreFillet: 10}, {length: 40, diameter: 50, bore: 20}]}",
        "{segments: [{length: 38, diameter: 50, bore: 30, boreFillet: 3}, {length: 2, diameter: 50, bore: 10, fillet: {radius: 4}}, {length: 40, diameter: 70, bore: 10, boreFillet: 1, fillet: {radius: 2}}, {length: 40, diameter: 60, bore: 20}]}"
      })
  void roundedStepsInTheBore(String shaft) {
    ImportedShaft back = reimport(standing(shaft));
    assertThat(shaft(back)).isEqualTo(Document.parse(shaft).root().display());
    assertThat(back.allWarnings()).isEmpty();
  }

  @Test
  void aSingleNotchBecomesTwoSegments() {
    assertThat(shaft(reimport(Samples.MILL)))
        .contains(
            "\"diameter\": 700, \"fillet\": {\"radii\": [20, 5], \"height\": 6}",
            "\"diameter\": 720");
    assertThat(reimport(Samples.HOLLOW_INCHES).segments())
        .allSatisfy(segment -> assertThat(segment.bore()).isCloseTo(25.4, within(1e-9)))
        .hasSize(2);
  }

  /** Whatever a profile is divided into, the outline stays. */
  @Test
  void randomProfilesKeepTheirOutline() {
    Random random = new Random(3);
    int drawn = 0;
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 60); round++) {
      StringJoiner points = new StringJoiner(", ", "notch: {type: 'profile', points: [", "]}");
      double x = 0;
      double diameter = 50;
      for (int i = 0; i < 6; i++) {
        points.add(
            "{x: "
                + x
                + ", diameter: "
                + diameter
                + ", radius: "
                + (1 + random.nextInt(15)) / 10.0
                + "}");
        int way = random.nextInt(4);
        x += way == 0 ? 0 : random.nextInt(14) - 1;
        diameter += way == 1 ? 0 : (random.nextBoolean() ? 1 : -1) * (2 + random.nextInt(7));
      }
      List<Curve> before;
      try {
        before = HalfSection.of(CaseReader.read(Document.parse("{" + points + "}"))).outer();
      } catch (BadInput noProfile) {
        continue;
      }
      drawn++;
      List<Curve> after =
          HalfSection.of(
                  CaseReader.read(
                      Document.parse("{" + standing(shaft(reimport(points.toString()))) + "}")))
              .outer();
      assertThat(measures(after.subList(1, after.size() - 1)))
          .as(points.toString())
          .containsExactly(measures(before), within(2e-3));
    }
    assertThat(drawn).isGreaterThan(10);
  }

  /** The length, and how far the outline bends by radii each way. */
  private static double[] measures(List<Curve> curves) {
    return new double[] {
      curves.stream().mapToDouble(Curve::length).sum(),
      curves.stream()
          .mapToDouble(curve -> Math.max(0, curve.curvature(0.5)) * curve.length())
          .sum(),
      curves.stream().mapToDouble(curve -> Math.min(0, curve.curvature(0.5)) * curve.length()).sum()
    };
  }
}
