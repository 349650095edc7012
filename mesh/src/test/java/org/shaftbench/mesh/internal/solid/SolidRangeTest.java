package org.shaftbench.mesh.internal.solid;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Section;

class SolidRangeTest {
  private static final Section BAR = new Section(50, 0);

  @Test
  void aSeatThatBreaksIntoTheBoreIsRefused() {
    assertThatThrownBy(() -> new SeatSection(new Section(50, 40), 14, 5.5, 0.4, 1))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("bore: ")
        .hasMessageContainingAll("breaks into", "36 mm");
  }

  @Test
  void whatLiesOutsideTheRangeIsRefusedByItsKey() {
    SeatSection seat = new SeatSection(BAR, 14, 5.5, 0.4, 1);
    Map<String, Runnable> faults =
        Map.of(
            "width", () -> new SeatSection(BAR, 30, 5.5, 0.4, 1).floor(),
            "depth", () -> new SeatSection(BAR, 14, 1, 0.4, 1).floor(),
            "radius", () -> new SeatSection(BAR, 14, 5.5, Double.NaN, 1).floor(),
            "bore", () -> new SeatSection(new Section(50, 38), 14, 5.5, 0.4, 1).floor(),
            "length", () -> new EndMilledSeat(seat, 13).mesh(),
            "cutterRadius", () -> new SledRunnerSeat(seat, 30, 6).mesh(),
            "holeDiameter", () -> new DrilledHole(new Section(50, 10), 10).mesh());

    faults.forEach(
        (key, fault) ->
            assertThatThrownBy(fault::run)
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(key + ": ")
                .hasMessageContaining("the 3D model covers"));
  }
}
