package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shaftbench.casefile.internal.read.Cases.MILL;
import static org.shaftbench.casefile.internal.read.Cases.mill;
import static org.shaftbench.casefile.internal.read.Cases.refusal;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

class CaseReaderTest {
  @Test
  void readsTheMillShaftInInternalUnits() {
    Case mill = CaseReader.read(MILL);
    assertThat(mill.notch())
        .isEqualTo(Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6)));
    assertThat(mill.duty()).isEqualTo(Loads.of(3.5e9, 4e9));
    assertThat(mill.material()).isEqualTo(Material.of(680, 450));
    assertThat(mill.warnings()).isEmpty();
  }

  @Test
  void aFileAsPeopleTypeItIsTheSameCaseInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Case typed =
          Cases.read(
              """
              { TITLE: "Mill roll shaft", UNITS: "si", // comment
                "Notch": {"TYPE": "Shoulder", "small_diameter": "Ø700", "Large Diameter": "0,72 m",
                          "FILLET": {"RADII": ["R20", "5"], "height": "6 mm"}, "bore": null},
                "material": {"ULTIMATE": "680 N/mm²", "YIELD": "450"}, "FINISH": "MACHINED",
                "loads": {"bending": "3 500 kNm", "torque": "4 MN·m"},
                "fatigue": {"criterion": "Goodman", "reliability": "99 %", "required-safety": "1,5",},
              }
              """);
      assertThat(typed).isEqualTo(CaseReader.read(MILL));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          notch.fillet | {radius: 0} | notch.fillet.radius | no finite Kt
          notch.fillet | 0 | notch.fillet | no finite Kt
          notch.fillet | null | notch.fillet | no finite Kt
          notch.fillet | {radii: [20, 5]} | notch.fillet.height | where they join
          notch.fillet | {ellipse: {axial: 3}} | notch.fillet.ellipse.radial | missing
          notch.fillet | {ellipse: {axial: 3, radial: 0}} | notch.fillet.ellipse.radial | above 0
          notch.fillet | {radius: 3, height: 2} | notch.fillet.height | "radii"
          notch.fillet.height | 30 | notch.fillet.height | from 5 mm to 20 mm
          notch.fillet.radii[1] | "5 MPa" | notch.fillet.radii[1] | a length is needed
          notch.largeDiameter | 700 | notch.largeDiameter | above smallDiameter
          notch.smallDiameter | "R350" | notch.smallDiameter | marks a radius
          notch.bore | {nominal: "r 50", tolerance: 1} | notch.bore.nominal | marks a radius
          notch.fillet.radii[1] | "Ø10 ±0.1" | notch.fillet.radii[1] | marks a diameter
          notch.fillet | "dia 12" | notch.fillet | marks a diameter
          notch.fillet.radius | 6 | notch.fillet.radii | radii[0]
          requiredSafety | 2 | requiredSafety | Move it into "fatigue"
          Torque | 2 | Torque | Move it into "loads"
          loads.bending | "±300" | loads.bending | "amplitude"
          loads.bending | {max: 300} | loads.bending.min | Give both
          notch.bore | 700 | notch.bore | under the smallest
          notch.bore | 699.999 | notch.bore | to 699.3 mm
          notch.fillet | 1e12 | notch.fillet.radius | to 7000000 mm
          notch | {type: "shoulder", smallDiameter: 5, largeDiameter: 6, fillet: 1, faceAngle: 1e-9} | notch.faceAngle | from 0.1°
          notch.smalDiameter | 1 | notch.smalDiameter | Did you mean "smallDiameter"?
          notch.radius | 1 | notch.radius | Did you mean "fillet"?
          notch.type | "sholder" | notch.type | Did you mean "shoulder"?
          notch.faceAngle | "85 ±1" | notch.faceAngle | cannot carry a tolerance
          notch | {type: "profile", points: [{x: 0, diameter: 9}, {x: 0, diameter: 12}]} | notch.points[0].radius | sharp
          notch | {type: "undercut", smallDiameter: 40, largeDiameter: 50, din509: "E 0.7x0.3"} | notch.din509 | E 0.8x0.3
          loads.torque | {min: 5, max: 1} | loads.torque.min | above max
          loads.torque | {min: 1, amplitude: 1} | loads.torque.amplitude | beside "min"
          loads.torsion | 1 | loads.torsion | Did you mean "torque"?
          loads | {} | loads | no load
          spectrum | [{cycles: 1, torque: 1}] | spectrum | beside "loads"
          material.yield | 700 | material.yield | above ultimate
          material.ultimate | 680e6 | material.ultimate | slip of units
          material.youngsModulus | 207 | material.youngsModulus | "207 GPa"
          material.density | 7.85 | material.density | slip of units
          material | "4340" | material | Q&T
          material | {name: "Unobtainium", yield: 400} | material.name | Unobtainium
          units | "US" | material.ultimate | is 680 kpsi
          fatigue.reliability | 0.99 | fatigue.reliability | in %
          fatigue.enduranceLimit | 700 | fatigue.enduranceLimit | under the ultimate
          fatigue.rz | 6.3 | fatigue.rz | belongs to the method din743
          fatigue.blankDiameter | 800 | fatigue.blankDiameter | belongs to the method din743
          fatigue.method | "DIN 743" | fatigue.criterion | belongs to the method shigley
          fatigue.hours | 1000 | fatigue.speed | missing
          scf.bending | 1.5 | scf.source | "given"
          format | 2 | format | newer release
          """)
  void refusesBadInputAtItsPlace(String path, String json, String place, String cause) {
    BadInput fault = refusal(mill(path, json));
    assertThat(fault.place()).isEqualTo(place);
    assertThat(fault.problem()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          material | {ultimate: 100, yield: 84}       | unit-slip
          material | {ultimate: 680, yield: 65}       | unit-slip
          loads    | {bending: 3500, torque: 4000}    | unit-slip
          loads    | {bending: 3.5e9}                 | unit-slip
          fatigue  | {method: "din743", rz: 6.3}      | unused-key
          notch    | {type: "shoulder", smallDiameter: 700, largeDiameter: 720, fillet: 6, faceAngle: 0.785} | unit-slip
          fatigue  | {requiredSafety: 0.5}            | requirement-under-one
          fatigue  | {requiredYieldSafety: 0.9}       | requirement-under-one
          scf      | {source: "fea", bending: 1.5}    | unused-key
          """)
  void warnsOfLikelySlipsAndIdleKeys(String path, String json, String code) {
    assertThat(CaseReader.read(mill(path, json)).warnings())
        .extracting(Warning::code)
        .containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "700 ±0.1"                            | 700    | -0.1   | 0.1
          "Ø700+/-0,1 mm"                       | 700    | -0.1   | 0.1
          "700 ±80 µm"                          | 700    | -0.08  | 0.08
          "0.7 ±0.001 m"                        | 700    | -1     | 1
          "700 +0.2/-0.1"                       | 700    | -0.1   | 0.2
          "700 +0.2 +0.1"                       | 700    | 0.1    | 0.2
          "700 0/-0.1"                          | 700    | -0.1   | 0
          "700 -0.1/0"                          | 700    | -0.1   | 0
          "700 -0.1"                            | 700    | -0.1   | 0
          "700 -10"                             | 700    | -10    | 0
          "27 1/2 in +0/-0.01"                  | 698.5  | -0.254 | 0
          "400 h7"                              | 400    | -0.057 | 0
          "40 j6"                               | 40     | -0.005 | 0.011
          "40za7"                               | 40     | 0.148  | 0.173
          "Ø34c11"                              | 34     | -0.28  | -0.12
          {nominal: 700, tolerance: 0.1}        | 700    | -0.1   | 0.1
          {nominal: 700, minus: 0.1}            | 700    | -0.1   | 0
          {min: 699, max: 700}                  | 699.5  | -0.5   | 0.5
          """)
  void readsDrawingTolerances(String json, double nominal, double lower, double upper) {
    Case input = CaseReader.read(mill("notch.smallDiameter", json));
    assertThat(input.requireNotch().nominalDiameter()).isCloseTo(nominal, within(1e-9));
    assertThat(input.tolerances())
        .extracting(DrawingTolerance::key)
        .containsExactly("smallDiameter");
    assertThat(input.tolerances().get(0).lower()).isCloseTo(lower, within(1e-9));
    assertThat(input.tolerances().get(0).upper()).isCloseTo(upper, within(1e-9));
  }

  @Test
  void standardUndercutsAreInMillimetresInAnyCase() {
    Case input =
        Cases.read(
            "{units: 'US', notch: {type: 'undercut', smallDiameter: 2, largeDiameter: 4,"
                + " din509: 'DIN 509 - F 0,8 × 0,3'}}");
    assertThat(input.notch()).isEqualTo(new Undercut(50.8, 101.6, 0.8, 0.3, 2.5, 0.2, 0));
  }

  @Test
  void marksANotchThatHasNoSize() {
    String ratios = "{type: 'shoulder', diameterRatio: 1.2, radiusRatio: 0.1}";
    assertThat(CaseReader.read(mill("notch", ratios)).size().ratiosOnly()).isTrue();
    assertThat(CaseReader.read(mill("notch", "{type: 'keyseat'}")).size().ratiosOnly()).isTrue();
    Document sized = mill("notch", ratios).with("notch.smallDiameter", Node.of(700));
    assertThat(CaseReader.read(sized).size().ratiosOnly()).isFalse();
    assertThat(refusal(mill("notch", ratios).with("notch.bore", Node.of(5))).place())
        .isEqualTo("notch.smallDiameter");
  }

  @Test
  void anEndOfFileMarkIsSkippedAndOtherControlCharactersAreNamed() {
    String text = Examples.named("mill-shaft").text();
    assertThat(Cases.read(text + (char) 0x1a)).isEqualTo(CaseReader.read(MILL));
    assertThatThrownBy(() -> Cases.read((char) 1 + text)).hasMessageContaining("control character");
  }

  @Test
  void limitsTheProfilesPoints() {
    String points = "{x: 0, diameter: 9},".repeat(FileLimits.PROFILE_POINTS + 1);
    assertThat(refusal(mill("notch", "{type: 'profile', points: [" + points + "]}")))
        .hasMessageContaining("notch.points: has 2001 entries, but the limit is 2000");
  }
}
