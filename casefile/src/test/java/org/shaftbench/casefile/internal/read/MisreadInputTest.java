package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Warning;

class MisreadInputTest {
  private static final Document SHAFT =
      Document.parse(
          "{shaft: {segments: [{length: 600, diameter: 40}], bearings: [{at: 0}, {at: 600}], forces: [{at: 300}], gears: [{at: 9, pitchDiameter: 90, torque: 0}]}}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fy: "-2 kN/m"                    | fy: -1000
          fx: "3 N/mm", fz: "1/2 kN / m"   | fx: 1500, fz: 250
          fy: {min: "-2 kN/m", max: -100}  | fy: {min: -1000, max: -100}
          torque: "40 N·m/m", mz: "2 Nm/cm" | torque: 20, mz: 100
          """)
  void aLoadForEachUnitOfLengthIsSpreadOverTheForce(String spread, String whole) {
    assertThat(CaseReader.read(force("length: 500, " + spread)))
        .isEqualTo(CaseReader.read(force("length: 500, " + whole)));
    assertThat(Cases.refusal(force(spread)))
        .hasMessageContainingAll("shaft.forces[0].", "Give the force's \"length\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fatigue.rt",
        "fatigue.f",
        "fatigue.kt",
        "fatigue.kg",
        "fatigue.time",
        "fatigue.serviceFactor",
        "loads.force",
        "loads.bendingY",
        "loads.nonRotating",
        "loads.peak",
        "notch.fillet.weight",
        "notch.rootRadius",
        "optimize.maxRadius",
        "torsion",
        "shaft.gears[0].coneAngle",
        "shaft.gears[0].pitch",
        "shaft.gears[0].tipDiameter",
        "shaft.bearings[0].floating",
        "shaft.forces[0].f",
        "shaft.forces[0].mx"
      })
  void aKeyThatOnlyLooksAlikeIsNotSuggested(String path) {
    assertThat(refusal(path)).contains("unknown key").doesNotContain("Did you mean", "Move it");
  }

  @ParameterizedTest
  @CsvSource({
    "fatigue.relaibilty, reliability",
    "fatigue.temp, temperature",
    "fatigue.safety, requiredSafety",
    "material.yieldStrength, yield",
    "notch.D, largeDiameter",
    "notch.d, smallDiameter",
    "name, title",
    "shaft.bearings[0].locatng, locating"
  })
  void aKeyThatMeansTheSameIs(String path, String meant) {
    assertThat(refusal(path)).contains("Did you mean \"" + meant + "\"?");
  }

  @Test
  void aShaftsStrayKeyIsSentIntoTheShaft() {
    assertThat(Cases.refusal(SHAFT.with("speed", Node.of(900))))
        .hasMessageContaining("Move it into \"shaft\"");
  }

  @Test
  void aMarinFactorAboveOneIsWarnedOf() {
    for (String key : FatigueKeys.MARIN.names()) {
      assertThat(CaseReader.read(Cases.mill("fatigue." + key, "1.6")).warnings())
          .extracting(Warning::code)
          .containsExactly("factor-above-one");
      assertThat(CaseReader.read(Cases.mill("fatigue." + key, "1")).warnings()).isEmpty();
    }
  }

  @Test
  void manyUnknownKeysAreRefusedWithoutBeingLookedUp() {
    assertThat(Cases.refusal(Document.parse("{" + keys(900) + ", requiredSafety: 2}")).place())
        .isEqualTo("k0");
    assertThatThrownBy(() -> Document.parse("{notch: {" + keys(150_000) + "}}"))
        .hasMessageContainingAll("over 1000 keys", "k1000", "unknown key");
    assertThat(Document.parse("{note: {" + keys(2000) + "}}").get("note.k1999"))
        .isEqualTo(Node.of(1));
  }

  private static String keys(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "k" + i + ": 1")
        .collect(Collectors.joining(","));
  }

  @Test
  void aRefusedBlankSaysWhichSteelsTakeIt() {
    Document blank = Cases.mill("fatigue.blankDiameter", "800");
    assertThat(Cases.refusal(blank)).hasMessageContainingAll("small-bar steel", "material.group");
    assertThat(
            CaseReader.read(blank.with("material", Node.of("C45E")))
                .fatigue()
                .din()
                .blankDiameter())
        .isEqualTo(800);
  }

  private static Document force(String keys) {
    return SHAFT.with("shaft.forces[0]", Document.parse("{at: 300, " + keys + "}").root());
  }

  private static String refusal(String path) {
    return Cases.refusal((path.startsWith("shaft") ? SHAFT : Cases.MILL).with(path, Node.of(1.6)))
        .problem();
  }
}
