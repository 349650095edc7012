package org.shaftbench.report.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.UnitSystem;

class JsonOutTest {
  @Test
  void convertsUnitsWithoutNoiseAndWritesInfinityAsNull() {
    String line =
        JsonOut.line(
            UnitSystem.US,
            json -> json.length("d", 0.3 * 25.4).put("life", Double.POSITIVE_INFINITY));
    assertThat(line).isEqualTo("{\"format\":1,\"units\":\"US\",\"d\":0.3,\"life\":null}");
  }

  @Test
  void whatIsNotANumberFailsTheCalculation() {
    assertThatThrownBy(
            () ->
                JsonOut.line(
                    UnitSystem.SI,
                    json -> json.object("safety", () -> json.put("yield", Double.NaN))))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("/safety/yield");
  }

  @Test
  void textIsEscapedAndReadsBackTheSame() throws IOException {
    String title = "Ø\"\n" + (char) 27 + (char) 0x7f + (char) 0x9b + (char) 0x2028;
    String line = JsonOut.line(UnitSystem.SI, json -> json.put("title", title));
    assertThat(line).matches("[ -~Ø]+");
    assertThat(new ObjectMapper().readTree(line).get("title").asText()).isEqualTo(title);
  }
}
