package org.shaftbench.viewer.internal.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.SegmentReferences;

class FieldTest {
  @Test
  void aChoiceInATableIsSavedAsTheSchemaSpellsIt() {
    assertThat(written(BearingKeys.LOCATING, "yes")).isEqualTo(Node.of(true));
    assertThat(written(BearingKeys.LOCATING, "no")).isEqualTo(Node.of(false));
    assertThat(written(NotchKeys.COUNT, "2")).isEqualTo(Node.of(2));
    assertThat(written(LoadKeys.NAME, "yes")).isEqualTo(Node.of("yes"));
    assertThat(CellText.text(written(BearingKeys.LOCATING, "yes"))).isEqualTo("yes");
  }

  @Test
  void aPositionInASegmentIsTypedInWords() {
    for (String typed :
        List.of(
            "20 in gear seat",
            "1.5 in in 3",
            "0.5 in from right in ring in front",
            "12 in",
            "40")) {
      assertThat(CellText.text(written(Shared.AT, typed))).isEqualTo(typed);
    }
    assertThat(written(Shared.AT, "1.5 in from right in 3"))
        .isEqualTo(
            Document.parse("{\"segment\": 3, \"offset\": \"1.5 in\", \"from\": \"right\"}").root());
  }

  @Test
  void positionsStayOnTheirSegmentsWhileTheListIsEdited() {
    Document tree =
        Document.parse(
            "{'shaft': {'segments': [{'label': 'a'}, {}], 'stations': [{'segment': 1}, {'segment': 'A'}]}}"
                .replace('\'', '"'));
    String list = "shaft.segments";
    String numbered = "shaft.stations[0].segment";
    assertThat(SegmentReferences.inserted(tree, list, 1).get(numbered)).isEqualTo(Node.of(2));
    assertThat(SegmentReferences.removed(tree, list, 0).get(numbered)).isEqualTo(Node.of(0));
    assertThat(SegmentReferences.removed(tree, list, 1).get(numbered))
        .isInstanceOf(Node.Text.class);
    Document renamed = tree.with(list + "[0].label", Node.of("seat"));
    assertThat(
            SegmentReferences.relabelled(tree, renamed, list, 0).get("shaft.stations[1].segment"))
        .isEqualTo(Node.of("seat"));
  }

  private static Node written(Key<?> key, String text) {
    return key.get(Field.of(key).written(Document.of(Node.EMPTY), text));
  }
}
