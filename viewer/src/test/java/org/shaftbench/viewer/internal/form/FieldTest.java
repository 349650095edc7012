package org.shaftbench.viewer.internal.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.SegmentReferences;

class FieldTest {
  @Test
  void aLoadIsTypedAsAValueARangeOrAColumn() {
    for (String typed : List.of("-5", "1 kN to 5 kN", "3 ± 2", "± 2", "-1 × [torque]")) {
      assertThat(CellText.text(written(ForceKeys.FY, typed))).isEqualTo(typed);
    }
    assertThat(written(ForceKeys.FY, "3 +/- 2"))
        .isEqualTo(Document.parse("{\"mean\": 3, \"amplitude\": 2}").root());
    assertThat(written(LoadKeys.NAME, "true")).isEqualTo(Node.of("true"));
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
