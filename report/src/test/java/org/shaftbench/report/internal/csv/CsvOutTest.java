package org.shaftbench.report.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;

class CsvOutTest {
  private final StringBuilder text = new StringBuilder();

  @Test
  void noCellIsAFormula() {
    new CsvOut(text, UnitSystem.SI)
        .row(List.of("=SUM(A1)", "\t@x", "-1+cmd", "-2.5", -2.5, "a,\"b\""));
    assertThat(text).hasToString("'=SUM(A1),' @x,'-1+cmd,-2.5,-2.5,\"a,\"\"b\"\"\"\n");
  }

  @Test
  void writesUnitsAndDecimalCommas() {
    new CsvOut(text, UnitSystem.US, true)
        .row(Arrays.asList(Quantity.length(38.1), null, Double.POSITIVE_INFINITY, true));
    assertThat(text).hasToString("1,5;;inf;true\n");
  }
}
