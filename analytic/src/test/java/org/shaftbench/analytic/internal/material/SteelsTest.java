package org.shaftbench.analytic.internal.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.material.Steel;

class SteelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AISI 1050 cold drawn                   | 1050 CD
          sae1050-cd                             | 1050 CD
          cold-drawn 1018 steel                  | 1018 CD
          1020 Hot Rolled                        | 1020 HR
          42crmo4                                | 42CrMo4
          42 CrMo 4 +QT                          | 42CrMo4
          18CrNiMo 7-6                           | 18CrNiMo7-6
          S355J2+N                               | S355
          S235JR                                 | S235
          s355n                                  | S355N
          C45E                                   | C45
          C35R+QT                                | C35
          Ck 60 V                                | C60
          C10R                                   | C10E
          42CrMoS4+QT                            | 42CrMo4
          16MnCrS5+HH                            | 16MnCr5
          18CrMo4                                | 18CrMoS4
          31CrMoV9+QT                            | 31CrMoV9
          S235+N                                 | S235
          E295+AR                                | E295
          s355 nl                                | S355NL
          EN C45                                 | C45
          4140 normalised                        | 4140 normalized
          4140 Q&T 540°C                         | 4140 Q&T 540
          4140 quenched and tempered at 1000 °F  | 4140 Q&T 540
          1030 Q&T water 205                     | 1030 Q&T 205
          4340 Q&T                               | 4340 Q&T 315
          """)
  void matchesNamesAsPeopleTypeThem(String typed, String name) {
    assertThat(Steels.named(typed, List.of()).name()).isEqualTo(name);
  }

  @Test
  void findsEverySteelByItsOwnNameInAnyCase() {
    assertThat(Steels.all()).hasSize(23 + 13 + 48);
    for (Steel steel : Steels.all()) {
      assertThat(Steels.named(steel.name().toLowerCase(Locale.ROOT), List.of())).isEqualTo(steel);
    }
    assertThat(Steels.named("1050 CD", List.of()).ultimate()).isCloseTo(689.476, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"4340, 4340 Q&T 315", "AISI 1040, 1040 annealed", "4140 Q&T, 4140 Q&T 650"})
  void anOpenTreatmentListsTheChoices(String typed, String choice) {
    assertThatThrownBy(() -> Steels.find(typed, List.of()))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("heat treatment", choice);
  }

  @ParameterizedTest
  @CsvSource({
    "42CrMo5, 42CrMo4",
    "4140 Q&T 500, 4140 Q&T 540",
    "1060 CD, 1060 HR",
    "C45+N, C45",
    "C45E+N, C45",
    "C45+C, C45",
    "42CrMoS4+A, 42CrMo4",
    "16MnCr5+QT, 16MnCr5"
  })
  void anUnknownNameIsNeverTakenForANeighbourButSuggestsIt(String typed, String nearest) {
    assertThat(Steels.find(typed, List.of())).isEmpty();
    assertThatThrownBy(() -> Steels.named(typed, List.of())).hasMessageContaining(nearest);
  }

  @Test
  void theUsersOwnSteelComesFirst() {
    Steel own = new Steel("42CrMo4", Steel.Catalogue.OWN, "", 950, 700, null);
    assertThat(Steels.named("42 crmo4", List.of(own))).isEqualTo(own);
  }

  @Test
  void searchesNamesAndConditions() {
    assertThat(Steels.search("1050", Steels.all()))
        .extracting(Steel::name)
        .containsExactly("1050 HR", "1050 CD");
    assertThat(Steels.search("nitriding", Steels.all())).hasSize(11);
    assertThat(Steels.search("cold drawn", Steels.all())).hasSize(10);
    assertThat(Steels.search("", Steels.all())).isEqualTo(Steels.all());
  }
}
