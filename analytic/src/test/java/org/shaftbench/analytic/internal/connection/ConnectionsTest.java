package org.shaftbench.analytic.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.KPSI;
import static org.shaftbench.model.internal.UnitSystem.POUND_FORCE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;

class ConnectionsTest {
  private final Notes notes = new Notes(UnitSystem.SI);

  @Test
  void shigleysKeyNeedsItsLengths() {
    Connection key = Keys.standard(1.4375 * INCH, Keys.Series.SQUARE, notes);
    Keys.carry(
        key, new Transmission(1.4375 * INCH, 4200 * POUND_FORCE * INCH, 54 * KPSI, 1.5), null);
    assertThat(key.value("width") / INCH).isCloseTo(0.375, within(1e-12));
    assertThat(key.value("shearLength") / INCH).isCloseTo(0.75, within(0.005));
    assertThat(key.value("requiredLength") / INCH).isCloseTo(0.87, within(0.005));
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aRangeOfSizesHoldsItsUpperEndAndALongKeyIsWarnedOf() {
    assertThat(Keys.standard(30, Keys.Series.METRIC, notes).value("width")).isEqualTo(8);
    Connection key = Keys.standard(30.1, Keys.Series.METRIC, notes);
    assertThat(key.value("width")).isEqualTo(10);
    Keys.carry(key, new Transmission(30.1, 2e6, 300, 2), null);
    assertThat(notes.warnings()).extracting(Warning::code).containsExactly("key-too-long");
  }

  @ParameterizedTest
  @CsvSource({
    "34, H11, 0, 160",
    "34, c11, -280, -120",
    "50, k6, 2, 18",
    "50, k8, 0, 39",
    "50, s6, 43, 59",
    "50, K7, -18, 7",
    "50, N7, -33, -8",
    "50, P7, -42, -17",
    "50, G7, 9, 34",
    "50, js6, -8, 8",
    "40, j5, -5, 6",
    "40, j6, -5, 11",
    "40, J7, -11, 14",
    "40, N9, -62, 0",
    "40, h4, -7, 0",
    "40, h14, -620, 0",
    "40, a11, -470, -310",
    "40, b11, -330, -170",
    "40, t6, 48, 64",
    "40, x8, 80, 119",
    "40, k3, 0, 4",
    "40, k4, 2, 9",
    "40, h01, -0.6, 0",
    "40, h0, -1, 0",
    "40, h1, -1.5, 0",
    "5, H18, 0, 1800",
    "8, CD10, 56, 114",
    "5, EF3, 14, 16.5",
    "2, j8, -6, 8",
    "450, J6, -7, 33",
    "5, K3, -2.5, 0",
    "2, K9, -25, 0",
    "300, M6, -41, -9",
    "5, M9, -34, -4",
    "2, N11, -64, -4",
    "3000, N9, -675, -135",
    "330, S5, -208, -183",
    "27, T6, -50, -37",
    "16, V8, -66, -39",
    "45, Y10, -214, -114",
    "8, Z7, -51, -36",
    "5, ZA6, -47, -39",
    "110, ZB9, -612, -525",
    "475, ZC11, -3000, -2600",
    "3150, H7, 0, 210",
    "3150, u6, 3200, 3335"
  })
  void zonesHaveTheirDeviations(double size, String name, double lower, double upper) {
    Zone zone = Zone.of(size, name);
    assertThat(zone.min()).isCloseTo(size + lower / 1000, within(1e-9));
    assertThat(zone.max()).isCloseTo(size + upper / 1000, within(1e-9));
  }

  @Test
  void aShaftBasedFitEqualsItsHoleBasedTwin() {
    assertThat(Fit.of(120, "S7/h6").minClearance())
        .isCloseTo(Fit.of(120, "H7/s6").minClearance(), within(1e-12));
    assertThat(Fit.of(120, "h7/S6").kind()).isEqualTo("interference");
    assertThat(Fit.of(120, "H7/k6").kind()).isEqualTo("transition");
  }

  @Test
  void whatTheTablesLackIsRefused() {
    assertThatThrownBy(() -> Fit.of(3151, "H7/g6")).hasMessageContaining("3150 mm");
    assertThatThrownBy(() -> Fit.of(600, "H11/c11")).hasMessageContaining("c11");
    assertThatThrownBy(() -> Fit.of(50, "H19/g6")).hasMessageContaining("1 to 18");
    assertThatThrownBy(() -> Zone.of(20, "t6")).hasMessageContaining("over 24 mm up to 3150 mm");
    assertThatThrownBy(() -> Zone.of(600, "j6")).hasMessageContaining("up to 500 mm");
    assertThatThrownBy(() -> Zone.of(600, "h01")).hasMessageContaining("up to 500 mm");
    assertThatThrownBy(() -> Zone.of(40, "j9")).hasMessageContaining("j5 to j8");
    assertThatThrownBy(() -> Zone.of(40, "K9")).hasMessageContaining("grade 8");
    assertThatThrownBy(() -> Zone.of(40, "w6")).hasMessageContaining("no letter");
    assertThatThrownBy(() -> Zone.of(1, "a11")).hasMessageContaining("1 mm");
    assertThatThrownBy(() -> RingGroove.of(41.275)).hasMessageContaining("nearest");
  }

  @Test
  void aPressFitHasLamesPressureStressAndTorque() {
    PressedHub.Ring steel = new PressedHub.Ring(210_000, 0.3);
    Connection fit =
        new PressedHub(50, 0, 80, 40, 0.12, steel, steel).check(0.04, 0.04, null, notes);
    assertThat(fit.value("pressure")).isCloseTo(51.2, within(0.05));
    assertThat(fit.value("hubHoopStress")).isCloseTo(117, within(0.5));
    assertThat(fit.value("torque")).isCloseTo(965e3, within(500.0));
    double hollow = 210_000 * 0.04 / (2 * 125_000.0) * (6400 - 2500) * (2500 - 900) / (6400 - 900);
    assertThat(new PressedHub(50, 30, 80, 40, 0.12, steel, steel).pressure(0.04))
        .isCloseTo(hollow, withinPercentage(1e-9));
  }

  @Test
  void aPinOfTheNeededDiameterHasTheRequiredSafetyInDoubleShear() {
    Transmission duty = new Transmission(40, 2e5, 400, 2);
    double needed = CrossPins.size(duty, null, notes).value("requiredPinDiameter");
    assertThat(2 * Math.PI / 4 * needed * needed * 0.577 * 400 / 2 * 20)
        .isCloseTo(2e5, within(1e-6));
    assertThat(CrossPins.size(duty, needed, notes).value("safety")).isCloseTo(2, within(1e-12));
  }

  @Test
  void theSmallestSetscrewThatHoldsIsChosen() {
    Connection screw = Setscrews.size(INCH, 200 * POUND_FORCE * INCH, 0, 4, notes);
    assertThat(screw.labels()).containsEntry("size", "3/8 in");
    assertThat(screw.value("safety")).isCloseTo(5, within(1e-9));
  }

  @Test
  void aRingGrooveIsFoundByItsShaft() {
    assertThat(RingGroove.of(40)).isEqualTo(new RingGroove(40, 37.5, 1.85, 1.75));
    assertThat(RingGroove.of(48)).isEqualTo(new RingGroove(48, 45.5, 1.85, 1.75));
    assertThat(RingGroove.of(52)).isEqualTo(new RingGroove(52, 49, 2.15, 2));
  }

  @Test
  void aMetricKeyIsCrushedWhereItStandsInTheHubHoweverItIsNamed() {
    for (Connection key :
        List.of(Keys.standard(40, Keys.Series.METRIC, notes), Keys.own(40, 12, 8, notes))) {
      Keys.carry(key, new Transmission(40, 500e3, 300, 1.5), null);
      assertThat(key.value("requiredLength")).isCloseTo(41.67, within(0.005));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2", "5", "8", "12", "16", "20", "27", "35", "45", "60", "70", "90", "110", "130", "150", "170",
    "190", "210", "240", "270", "300", "340", "380", "420", "480"
  })
  void eachLetterLiesAboveTheOneBeforeIt(double size) {
    double before = Double.NEGATIVE_INFINITY;
    for (String letter :
        "a b c cd d e ef f fg g h k m n p r s t u v x y z za zb zc".split(" ", -1)) {
      boolean undefined =
          (size > 10 && List.of("cd", "ef", "fg").contains(letter))
              || size <= Map.of("t", 24, "v", 14, "y", 18).getOrDefault(letter, 0);
      if (!undefined) {
        double lower = Zone.of(size, letter + "7").lower();
        assertThat(lower).as(letter).isGreaterThan(before);
        before = lower;
      }
    }
  }
}
