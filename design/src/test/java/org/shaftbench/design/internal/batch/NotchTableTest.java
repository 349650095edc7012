package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

class NotchTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,d,D,r\n,-,-,-\na,1250,1300,2.5\n",
        "Shoulders, stand 3\r\n\r\nName;d [mm];D [mm];R [mm];Remark\r\n;;;;\r\na;1.250;1300;2,5;ok\r\n",
        "sep=;\nD;d;r;r2;height;bore\n1 300;1250;R2,5;0;0;-\n",
        "d\tD\tr\n\"1,250\"\t1300\t2.5\n",
        "small diameter (m), largeDiameter / m, fillet.radius in mm\n1.25, 1.3, 2.5",
        "Ød_mm|ØD_mm|r1_mm\n# a remark\n1250|1300|2.5\nØd_mm|ØD_mm|r1_mm\n",
        "Order,4711,Rev,3\n2024-05-01,2024-06-01\n# 1,2,3\nd,D,r,remark\n1250,1300,2.5\n",
        "d,D,r\n[cm],[cm],[mm]\n125,130,2.5\n"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) {
    assertThat(cases(text))
        .extracting(Case::notch)
        .containsExactly(Shoulder.of(1250, 1300, new SingleArc(2.5)));
  }

  @Test
  void readsOtherShapesAndWarnsOfCellsWithoutEffect() {
    List<Case> cases =
        cases("type,d,D,r,r2,height\n,700,720,20,5,6\nGroove,40,50,2,,\n,40,50,2,,1\n");
    assertThat(cases)
        .extracting(Case::notch)
        .startsWith(
            Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6)),
            Groove.of(40, 50, 2));
    assertThat(cases).extracting(input -> input.warnings().size()).containsExactly(0, 0, 1);
    assertThat(NotchTable.parse("d,D,r,bor,price\n40,50,2,9,7", UnitSystem.SI).warnings())
        .extracting(Warning::message)
        .containsExactly("The column \"bor\" is not read. Did you mean \"bore\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          d;D;r~1,250;1300;2             | line 2, column "d": is "1,250", which is ambiguous
          d;D;r~1.250;1300,5;2.5         | line 2, column "d": is "1.250", which is ambiguous
          d,smallDiameter,D,r~1,1,2,1    | "d" and "smallDiameter" could both be smallDiameter
          d;D;r~1.250;1.300;2            | line 2, column "d": is "1.250", which is ambiguous
          name,d,D,r~Total:,90,110,4     | line 2: looks like a row of totals
          d,d,r~1,2,1                    | could both be smallDiameter
          d [MPa],D,r~1,2,1              | column "d [MPa]": has the unit "MPa"
          d [in],D [in],r~1,2,0.1        | column "r": has no unit
          d,D,r~40,50,2,5                | has 4 cells, but the header has 3
          d,D,r,bore~40,50,2             | line 2: has 3 cells, but the header has 4
          d,D,r,price~40,50,2,9~40,60,9  | line 3: has 3 cells, but the header has 4
          Ø30;40 mm;1,5~d;D;r~40;50;2    | line 1: is a row of numbers above the header
          d,D,r~40,50,0                  | line 2, column "r": is 0
          d,D,r,r2,height~40,50,9,-1,2   | line 2, column "r2": is -1
          d,D,r~40,30,2                  | line 2, column "D": is 30 mm
          d,r~40,2                       | no column for largeDiameter
          40,50,2                        | no header
          d,D,r                          | no rows
          d,D,r~40,50,2~"40,50,2~1,2,1   | line 3: has a quote that is never closed
          """)
  void namesWhatIsAmbiguousOrWrong(String text, String message) {
    assertThatThrownBy(() -> cases(text.replace('~', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsARowButNotATableOfInchMarks() {
    assertThatThrownBy(() -> cases("d,D,r\n" + "\"\n\",".repeat(30_000)))
        .hasMessageStartingWith("line 2: starts a row of over 100000 characters");
    assertThat(
            NotchTable.parse("d,D,r\n2\",60,1\n" + "50,60,1\n".repeat(15_000), UnitSystem.SI)
                .rows())
        .isEqualTo(15_001);
  }

  @Test
  void solvesRowsInOrderAndGoesOnPastABadOne() {
    List<NotchTable.Row> rows = new ArrayList<>();
    NotchTable.parse("name;d;D;r\na;700;720;6,0\nb;700;720;0\nc;700;720;10\n", UnitSystem.SI)
        .run(new Engine(), rows::add);
    assertThat(rows.get(0).cells()).containsExactly("a", "700", "720", "6");
    assertThat(rows.get(0).outcome().result().fea().get(Load.BENDING).kt())
        .isCloseTo(2.3996, withinPercentage(0.1));
    assertThat(rows.get(1).outcome().error()).contains("line 3", "no finite Kt");
    assertThat(rows.get(2).outcome().result().fea().get(Load.BENDING).kt())
        .isCloseTo(2.0751, withinPercentage(0.1));
  }

  static List<Case> cases(String text) {
    List<Case> cases = new ArrayList<>();
    CsvTable.parse(text, NotchTable.COLUMNS, UnitSystem.SI)
        .rows()
        .forEachRemaining(row -> cases.add(RowCase.of(row, UnitSystem.SI)));
    return cases;
  }
}
