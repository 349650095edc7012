package org.shaftbench.casefile.internal.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;

/** Solids that Gmsh 4.15 wrote from the shapes that each test names. */
class StepImportTest {
  static String text(String name) throws IOException {
    try (InputStream stream =
        new GZIPInputStream(
            Objects.requireNonNull(StepImportTest.class.getResourceAsStream(name + ".step.gz")))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static ImportedShaft read(String text) {
    return CadImport.parse(text, "test", ImportOptions.NONE, null);
  }

  @Test
  void aSlantedShaftWithAnEllipseAKeyseatAFlatAndACrossHole() throws IOException {
    ImportedShaft shaft = read(text("cuts"));
    assertThat(Dxf.brief(shaft))
        .isEqualTo(Dxf.READ.replace("radius:1.5", "ellipse:{axial:9,radial:3}"));
    assertThat(shaft.leftOut())
        .extracting(
            thing ->
                thing.what().in(UnitSystem.SI)
                    + " "
                    + Math.round(thing.from())
                    + " "
                    + Math.round(thing.to()))
        .containsExactly(
            "a chamfer 0 1",
            "a cross hole of 6 mm 17 23",
            "a flat 28 mm from the axis 70 80",
            "a keyseat or slot 10 mm wide 105 135");
  }

  @Test
  void aSteppedBore() throws IOException {
    assertThat(Dxf.brief(read(text("bore"))))
        .isEqualTo(
            "{segments:[{length:40,diameter:40,bore:16,fillet:{radius:2}},{length:20,diameter:60,bore:16,boreFillet:1},{length:30,diameter:60,bore:24}]}");
  }

  @Test
  void aBallEndAndGroovesOfHalfATurnAndMore() throws IOException {
    ImportedShaft shaft = read(text("grooves"));
    assertThat(shaft.grooves()).containsExactly(new DrawnGroove(95, 36, 2, 4));
    assertThat(shaft.segments()).extracting(Segment::length).containsExactly(65.0, 45.0, 15.0);
    Profile sunk =
        ((Transition.Profiled) Objects.requireNonNull(shaft.segments().get(1).transition()))
            .profile();
    assertThat(sunk.nominalDiameter()).isCloseTo(34, within(1e-6));
  }

  /**
   * Other programs write no seam edges, and leave it to the rims' directions which way a face runs.
   */
  @Test
  void toriWithoutSeams() throws IOException {
    String text = text("grooves");
    Map<String, List<String>> uses = new HashMap<>();
    Pattern.compile("(#\\d+) = ORIENTED_EDGE\\('',\\*,\\*,(#\\d+)")
        .matcher(text)
        .results()
        .forEach(
            use -> uses.computeIfAbsent(use.group(2), key -> new ArrayList<>()).add(use.group(1)));
    String seamless =
        Pattern.compile("EDGE_LOOP\\('',\\(([^)]*)\\)")
            .matcher(text)
            .replaceAll(
                loop -> {
                  List<String> edges = new ArrayList<>(List.of(loop.group(1).split("\\s*,\\s*")));
                  uses.values().stream()
                      .filter(both -> both.size() == 2 && edges.containsAll(both))
                      .toList()
                      .forEach(edges::removeAll);
                  return "EDGE_LOOP('',(" + String.join(",", edges) + ")";
                });
    assertThat(seamless.length()).isLessThan(text.length());
    assertThat(Dxf.brief(read(seamless))).isEqualTo(Dxf.brief(read(text)));
  }

  @Test
  void aSplineFilletBecomesArcsAndABlindHoleABore() throws IOException {
    ImportedShaft shaft = read(text("spline"));
    Fillet fillet =
        ((Transition.Filleted) Objects.requireNonNull(shaft.segments().get(0).transition()))
            .fillet();
    assertThat(fillet.length(90)).isCloseTo(10, within(1e-3));
    assertThat(fillet.height(90)).isCloseTo(6, within(1e-3));
    assertThat(shaft.segments()).extracting(Segment::bore).containsExactly(0.0, 0.0, 20.0);
  }

  @Test
  void theFilesOwnUnit() throws IOException {
    String text = text("bore");
    assertThat(read(text.replace(".MILLI.", ".CENTI.")).segments().get(0).diameter())
        .isEqualTo(400);
    ImportedShaft inches =
        read(
            text.replace("SI_UNIT(.MILLI.,.METRE.) );", "CONVERSION_BASED_UNIT('INCH',#9001) );")
                .replace(
                    "DATA;",
                    "DATA; #9001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.0254),#9002); /* m; */ #9002=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));"));
    assertThat(inches.units()).isEqualTo(UnitSystem.US);
    assertThat(Dxf.brief(inches)).isEqualTo(Dxf.brief(read(text)));
  }

  @Test
  void severalSolidsNeedAChoice() throws IOException {
    String two =
        text("bore")
            .replaceFirst(
                "#\\d+ = MANIFOLD_SOLID_BREP\\('',(#\\d+)\\);",
                "$0 #9001=MANIFOLD_SOLID_BREP('key',$1);");
    assertThatThrownBy(() -> read(two))
        .hasMessageContaining("1, 2 \"key\"")
        .hasMessageContaining("--layer");
    assertThat(
            CadImport.parse(two, "test", new ImportOptions(List.of("1"), "x", null), null)
                .segments())
        .hasSize(3);
  }
}
