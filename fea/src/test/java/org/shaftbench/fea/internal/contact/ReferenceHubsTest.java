package org.shaftbench.fea.internal.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceHubsTest {
  static List<ReferenceHubs.Row> rows() {
    return ReferenceHubs.rows();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void meetsTheReferenceWithinItsStatedError(ReferenceHubs.Row row) {
    ContactResult result = row.input().solve(row.input().shaft(), SeatedShaft.DEFAULT_TOLERANCE);

    assertThat(result.converged()).isTrue();
    SeatedStress stress = result.stress().orElseThrow();
    SeatResult seat = result.seats().get(0);
    JsonNode figures = row.figures();
    var stated = withinPercentage(100 * stress.error());
    assertThat(stress.ktBending().orElseThrow())
        .isCloseTo(figures.get("ktBending").asDouble(), stated);
    assertThat(stress.ktTorsion().orElse(0))
        .isCloseTo(figures.path("ktTorsion").asDouble(), stated);
    assertThat(seat.pressure()).isCloseTo(figures.get("pressure").asDouble(), stated);
    assertThat(seat.opens()).isEqualTo(figures.get("opens").asBoolean());
    // The reference has two digits.
    assertThat(seat.slipRange())
        .isCloseTo(figures.get("slipRange").asDouble(), withinPercentage(5));
    assertThat(stress.peakAtEdge()).isFalse();
  }
}
