package org.shaftbench.fea.internal.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/**
 * The reference factors are computed by an independent solver on cubic tetrahedra, not published.
 */
class ReferenceSolidsTest {
  static List<JsonNode> rows() throws IOException {
    try (InputStream in = ReferenceSolidsTest.class.getResourceAsStream("reference-solids.json")) {
      List<JsonNode> rows = new ArrayList<>();
      new ObjectMapper().readTree(in).forEach(rows::add);
      return rows;
    }
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("rows")
  void meetsTheReferenceWithinTheStatedError(JsonNode row) {
    SolidNotch notch = notch(row.get("notch"));
    SolidFactors factors = SolidSolver.solve(new SolidProblem(notch, 0.3, 0.01)).factors();

    assertThat(factors.converged()).isTrue();
    for (Load load : Load.values()) {
      JsonNode known = row.get(load.name().toLowerCase(Locale.ROOT));
      SolidLoadFactors own = factors.get(load);
      assertThat(own.kt())
          .isCloseTo(known.get("kt").asDouble(), withinPercentage(100 * own.error()));
      assertThat(own.ktVonMises())
          .isCloseTo(known.get("ktVonMises").asDouble(), withinPercentage(100 * own.error()));
      JsonNode at = known.get("at");
      SpaceVector peak =
          new SpaceVector(at.get(0).asDouble(), at.get(1).asDouble(), at.get(2).asDouble());
      assertThat(own.peak().position().minus(peak).norm())
          .isLessThan(0.02 * notch.section().diameter());
    }
    assertThat(Math.abs(factors.get(Load.BENDING).peak().bendingDirection()))
        .isCloseTo(row.get("bending").get("direction").asDouble(), within(1.0));
    assertThat(factors.get(Load.AXIAL).peak().radius())
        .isCloseTo(
            row.get("notch")
                .path("radius")
                .asDouble(row.get("notch").path("holeDiameter").asDouble() / 2),
            withinPercentage(1));
  }

  private static SolidNotch notch(JsonNode notch) {
    Section section = new Section(notch.get("diameter").asDouble(), notch.path("bore").asDouble());
    return notch.has("holeDiameter")
        ? new DrilledHole(section, notch.get("holeDiameter").asDouble())
        : new EndMilledSeat(
            new SeatSection(
                section,
                notch.get("width").asDouble(),
                notch.get("depth").asDouble(),
                notch.get("radius").asDouble(),
                1),
            notch.get("length").asDouble());
  }
}
