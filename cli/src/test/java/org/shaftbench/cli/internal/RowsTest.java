package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.cli.internal.Run.MILL;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The commands that write a row for each result. */
class RowsTest {
  private static final String TABLE = "name;d;D;r;part no\n=A1;700;720;6,0;17\nbad;50;40;1;18\n";

  @Test
  void aTableComesBackWithItsFactorsAndItsErrors() throws IOException {
    Run run = Run.fed(TABLE, "scf", "--table", "-");
    List<CSVRecord> rows = run.rows();
    assertThat(run.status()).isEqualTo(2);
    assertThat(rows.get(0).toMap())
        .containsEntry("name", "'=A1")
        .containsEntry("part no", "17")
        .containsEntry("error", "");
    assertThat(Double.parseDouble(rows.get(0).get("kt_bending")))
        .isCloseTo(2.4, withinPercentage(0.15));
    assertThat(rows.get(0).get("out_of_range")).contains("norton_bending");
    assertThat(rows.get(1).get("kt_bending")).isEmpty();
    assertThat(rows.get(1).get("error")).contains("line 3");
    assertThat(run.err()).contains("1 of 2 rows");
  }

  @Test
  void aUsersColumnNamedLikeAResultIsKeptApart() throws IOException {
    CSVRecord row = Run.fed("d,D,r,kt_bending\n700,720,6,9\n", "scf", "--table", "-").rows().get(0);
    assertThat(row.get("kt_bending (input)")).isEqualTo("9");
    assertThat(Double.parseDouble(row.get("kt_bending"))).isCloseTo(2.4, withinPercentage(0.15));
  }

  @Test
  void aTableOfResultsCanBeSolvedAgain() {
    String once = Run.of("scf", "--table", Run.example("shoulders.csv")).out();
    assertThat(Run.fed(once, "scf", "--table", "-")).isEqualTo(new Run(0, once, ""));
  }

  @Test
  void aSweepsRowIsTheCheckOfThatCase() throws IOException {
    Run run =
        Run.of(
            "sweep",
            MILL,
            "--vary",
            "notch.fillet.height=4:6:2",
            "--vary",
            "finish=ground,machined");
    List<CSVRecord> rows = run.rows();
    assertThat(run.status()).isZero();
    assertThat(rows)
        .map(row -> row.get("finish") + row.get("error").isEmpty())
        .containsExactly("groundfalse", "machinedfalse", "groundtrue", "machinedtrue");
    assertThat(Double.parseDouble(rows.get(3).get("safety_fatigue")))
        .isCloseTo(
            Run.of("check", MILL, "--json").json().at("/safety/fatigue").asDouble(),
            withinPercentage(1e-6));
  }

  @Test
  void threadsDoNotChangeTheRows() {
    String vary = "notch.fillet.height=5.5:9:6";
    assertThat(Run.of("sweep", MILL, "--vary", vary, "--threads", "4"))
        .isEqualTo(Run.of("sweep", MILL, "--vary", vary, "--threads", "1"));
  }

  @Test
  void optionsMayBeSpeltInAnyUsualWay() {
    Run plain = Run.of("sweep", MILL, "--vary", "finish=ground", "--vary", "loads.torque=1,2");
    assertThat(plain.out().lines()).hasSize(3);
    assertThat(Run.of("--threads=1", "sweep", "--vary=finish=ground", "loads.torque=1,2", MILL))
        .isEqualTo(plain);
  }

  @Test
  void aSweepWithNoResultAtAllIsBadInput() {
    assertThat(Run.of("sweep", MILL, "--vary", "notch.fillet.height=1,2").status()).isEqualTo(2);
  }

  @Test
  void rowsCanBeJson() throws IOException {
    Run run = Run.of("sweep", MILL, "--vary", "loads.torque=0,1000", "--json");
    assertThat(run.lines())
        .map(line -> line.get("row").get("loads.torque").asInt())
        .containsExactly(0, 1000);
  }
}
