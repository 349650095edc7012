package org.shaftbench.viewer.internal.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;

class FieldTest {
  @Test
  void aChoiceInATableIsSavedAsTheSchemaSpellsIt() {
    assertThat(written(BearingKeys.LOCATING, "yes")).isEqualTo(Node.of(true));
    assertThat(written(BearingKeys.LOCATING, "no")).isEqualTo(Node.of(false));
    assertThat(written(NotchKeys.COUNT, "2")).isEqualTo(Node.of(2));
    assertThat(written(LoadKeys.NAME, "yes")).isEqualTo(Node.of("yes"));
    assertThat(CellText.text(written(BearingKeys.LOCATING, "yes"))).isEqualTo("yes");
  }

  private static Node written(Key<?> key, String text) {
    return key.get(Field.of(key).written(Document.of(Node.EMPTY), text));
  }
}
