package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.UnitSystem;

class MistakenTableTest {
  @Test
  void aCaseGivenAsATableAndTheReverseAreToldSo() {
    String mill = Examples.named("mill-shaft").text();
    assertThatThrownBy(() -> NotchTable.parse(mill, UnitSystem.SI))
        .hasMessageContaining("without --table");
    assertThatThrownBy(() -> Document.parse("name;d;D;r\r\na;40;50;2\r\n"))
        .hasMessageContaining("use scf --table");
  }

  @Test
  void anIdWithAUnitIsLikelyABore() {
    assertThat(NotchTable.parse("d,D,r,ID\n40,50,2,20\n", UnitSystem.SI).warnings()).isEmpty();
    assertThat(NotchTable.parse("d,D,r,ID [mm]\n40,50,2,20\n", UnitSystem.SI).warnings())
        .extracting(Warning::message)
        .containsExactly("The column \"ID [mm]\" is not read. Did you mean \"bore\"?");
  }

  @Test
  void aColumnThatOnlyLooksLikeAKnownOneIsWarnedOfWithoutAGuess() {
    assertThat(NotchTable.parse("d,D,r,weight\n40,50,2,20\n", UnitSystem.SI).warnings())
        .extracting(Warning::message)
        .containsExactly("The column \"weight\" is not read.");
  }
}
