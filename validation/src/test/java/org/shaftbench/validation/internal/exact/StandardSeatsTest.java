package org.shaftbench.validation.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.model.internal.Section;

/** The 3D model's range holds every key of the tables, on its thinnest and its thickest shaft. */
class StandardSeatsTest {
  private static final String TABLES = "/org/shaftbench/analytic/internal/connection/";

  @ParameterizedTest
  @CsvFileSource(resources = TABLES + "keys-metric.csv", numLinesToSkip = 1)
  void metric(double thinnest, double thickest, double width, double height, double depth) {
    assertMeshed(thinnest, width, depth);
    assertMeshed(thickest, width, depth);
  }

  @ParameterizedTest
  @CsvFileSource(resources = TABLES + "keys-inch.csv", numLinesToSkip = 1)
  void inch(double thinnest, double thickest, double width, double square, @Nullable Double flat) {
    for (double diameter : new double[] {thinnest, thickest}) {
      // Half the key's height lies under the seat's edge.
      double chord = (diameter - Math.sqrt(diameter * diameter - width * width)) / 2;
      assertMeshed(diameter, width, chord + square / 2);
      assertMeshed(diameter, width, chord + (flat == null ? square : flat) / 2);
    }
  }

  private static void assertMeshed(double diameter, double width, double depth) {
    SeatSection seat = new SeatSection(new Section(diameter, 0), width, depth, 0.01 * width, 1);
    assertThat(new EndMilledSeat(seat, 2 * width).mesh().elements())
        .allMatch(element -> element.position().at(0.5, 0.5, 0.5).determinant() > 0);
  }
}
