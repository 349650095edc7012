package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.model.Warning;

class UndercutSeatsTest {
  private static final String NOTCH =
      "{notch: {type: 'undercut', smallDiameter: %s, largeDiameter: 900, %s}}";

  @ParameterizedTest
  @CsvSource({
    "18, E 0.8x0.3, 1",
    "18.5, E 0.8x0.3, 0",
    "80, F 0.8x0.3, 0",
    "81, F 0.8x0.3, 1",
    "700, E 4x0.5, 0"
  })
  void aRangeExcludesItsLowerEnd(String seat, String size, int warnings) {
    assertThat(Cases.read(NOTCH.formatted(seat, "din509: '" + size + "'")).warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.code().equals("undercut-size"));
  }

  @Test
  void theUsersOwnDimensionsAreFree() {
    assertThat(Cases.read(NOTCH.formatted(700, "radius: 0.8, depth: 0.3, width: 2.5")).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'F 0.8x0.3'", "{din509: 'F 0.8x0.3'}"})
  void aShaftsStepIsNamedWithTheSizesThatSuit(String undercut) {
    String shaft =
        """
        {shaft: {segments: [{length: 300, diameter: 120, undercut: %s}, {length: 300, diameter: 100}],
                 bearings: [{at: 50}, {at: 550}]}}""";
    assertThat(Cases.read(shaft.formatted(undercut)).warnings())
        .extracting(Warning::message)
        .singleElement()
        .asString()
        .contains("shaft.segments[0].undercut", "100 mm", "F 1x0.4, F 1.2x0.4, F 2.5x0.4.");
  }
}
