package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;

class SweepTest {
  private static final Document KEYSEAT = Document.parse(Examples.named("keyseat").text());
  private static final Document MILL = Document.parse(Examples.named("mill-shaft").text());

  @Test
  void givesEveryCombinationInOrderWithTheLastInputFastest() {
    assertThat(rows(KEYSEAT, "NOTCH.diameter=25.4:50.8 mm:3", "material=1020 CD, C45"))
        .extracting(row -> row.values().stream().map(Node::display).toList().toString())
        .containsExactly(
            "[1, 1020 CD]", "[1, C45]", "[1.5, 1020 CD]", "[1.5, C45]", "[2, 1020 CD]", "[2, C45]");
  }

  @Test
  void aRowThatFailsCarriesItsErrorAndTheRestGoOn() {
    List<Sweep.Row<Case>> rows = rows(MILL, "notch.fillet.radii.1=0,5,x");
    assertThat(rows.get(0).outcome().error()).startsWith("notch.fillet.radii[1]: is 0");
    assertThat(rows.get(1).outcome().result()).isNotNull();
    assertThat(rows.get(2).outcome().error()).contains("not a number");
  }

  @Test
  void onlyAnInterruptEndsTheSweep() {
    assertThat(RowOutcome.of(() -> List.of().get(0)).failure()).isNotNull();
    assertThatThrownBy(
            () ->
                RowOutcome.of(
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aNamedSteelStaysWhenOneOfItsValuesVaries() {
    Case input = rows(KEYSEAT, "material.yield=70").get(0).outcome().result();
    assertThat(input.material().steel().name()).isEqualTo("1050 CD");
  }

  @Test
  void solvesAGeometryOnceForAllLoadsAndSteels() {
    Engine engine = new Engine(1e-3, 2);
    List<CheckResult> results = new ArrayList<>();
    Sweep.of(
            Document.parse(MILL.text()).with("notch.fillet", Node.of(6)),
            List.of("loads.bending=1e6:4e6:20", "material=C45,42CrMo4", "notch.fillet.radius=6,8"))
        .run(engine, CheckJob::withoutAdvice, row -> results.add(row.outcome().result()));
    assertThat(results).hasSize(80).doesNotContainNull();
    assertThat(engine.solves()).isEqualTo(2);
    assertThat(results.get(76).proof().stress().alternating())
        .isCloseTo(4 * results.get(0).proof().stress().alternating(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          notch.filet.radius=1,2                       | Did you mean "fillet"?
          notch=1,2                                    | holds several values
          notch.fillet.radii[2]=1,2                    | is not in the case
          notch.bore                                   | no path and values
          notch.bore=0:10                              | FROM:TO:COUNT
          notch.bore=0:10:0.5                          | not the step
          notch.bore=0:10 kN:3                         | a length is needed
          notch.bore=1,,2                              | empty value
          notch.bore=1&Notch.Bore=2                    | varied twice
          material.name=C45,C60                        | would change nothing
          notch.bore=0:1:10000&loads.torque=0:1:10000  | the limit is 10000000
          """)
  void refusesBadInputsBeforeAnyRow(String varied, String cause) {
    assertThatThrownBy(() -> Sweep.of(MILL, List.of(varied.split("&"))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  private static List<Sweep.Row<Case>> rows(Document base, String... varied) {
    List<Sweep.Row<Case>> rows = new ArrayList<>();
    Sweep.of(base, List.of(varied)).run(new Engine(1e-3, 2), (input, engine) -> input, rows::add);
    return rows;
  }
}
