package org.shaftbench.viewer.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Warning;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;

/** The edits that keep a shaft in one piece. */
class ShaftEditsTest {
  private static final Engine ENGINE = new Engine();
  private static final Document SHAFT =
      Document.parse(
          """
          {"material": "42CrMo4", "finish": "machined", "shaft": {
            "segments": [
              {"length": 60, "diameter": "40 k6", "fillet": 1.5},
              // The seat
              {"label": "seat", "length": 100, "diameter": 50, "finish": "ground",
               "profile": [{"x": 160, "diameter": 50, "radius": 2}, {"x": 160, "diameter": 60}]},
              {"length": "8 cm", "diameter": 60, "endDiameter": 54, "fillet": 2},
              {"length": 60, "diameter": 45}],
            "bearings": [{"at": 20}, {"at": {"segment": 3, "offset": 15, "from": "right"}}],
            "features": [{"type": "keyseat", "at": 110, "length": 40}],
            "stations": [145],
            "loadCases": [
              {"name": "a", "forces": [{"at": 110, "fy": -9000}]},
              {"name": "b", "forces": [{"at": {"segment": "seat", "offset": 30}, "fz": 7000}]}]}}
          """);

  @Test
  void aLongerSegmentTakesItsPartsAlong() {
    assertThat(positions(SHAFT)).containsExactly(20.0, 285.0, 110.0, 145.0, 110.0, 90.0);
    Document longer = ShaftEdits.lengthened(SHAFT, 1, 130);
    assertThat(positions(longer)).containsExactly(20.0, 315.0, 125.0, 175.0, 125.0, 90.0);
    assertThat(check(longer).notches().stream().map(NotchResult::at)).contains(190.0);
    assertThat(positions(ShaftEdits.stepMoved(SHAFT, 0, 70)))
        .containsExactly(20.0, 285.0, 115.0, 145.0, 115.0, 100.0);
    assertThat(positions(ShaftEdits.lengthened(SHAFT, 0, 30)).get(0)).as("its share").isEqualTo(10);
  }

  @Test
  void aNewStepGetsAFilletAndALevelOneLosesIt() {
    Document level = ShaftEdits.thickened(SHAFT, 0, 50);
    assertThat(Trees.text(level, "shaft.segments[0].diameter")).isEqualTo("50 k6");
    assertThat(level.get("shaft.segments[0].fillet")).isNull();
    assertThat(Trees.text(ShaftEdits.thickened(level, 0, 48), "shaft.segments[0].fillet.radius"))
        .isEqualTo("0.5");
    Document bored = ShaftEdits.following(SHAFT, SHAFT.with("shaft.segments[0].bore", Node.of(20)));
    assertThat(check(bored).warnings()).extracting(Warning::code).doesNotContain("bore-step");
  }

  @Test
  void aPartTakesAlongWhatLiesAtItsPlaceInEveryLoadCase() {
    Element keyseat = Element.of(Kind.FEATURE, 0);
    assertThat(positions(ShaftEdits.moved(SHAFT, keyseat, 100, false)))
        .containsExactly(20.0, 285.0, 100.0, 145.0, 100.0, 90.0);
    assertThat(positions(ShaftEdits.moved(SHAFT, keyseat, 100, true)))
        .containsExactly(20.0, 285.0, 100.0, 145.0, 110.0, 90.0);
    assertThat(
            Trees.text(
                ShaftEdits.moved(SHAFT, Element.of(Kind.BEARING, 1), 150, false),
                "shaft.bearings[1].at"))
        .contains("\"seat\"", "10", "right");
  }

  @Test
  void aSegmentThatIsInsertedAndDeletedLeavesTheShaftAsItWas() {
    for (int index : List.of(0, 1, 4)) {
      Document longer = ShaftEdits.withSegment(SHAFT, index);
      assertThat(check(longer).warnings())
          .extracting(Warning::code)
          .doesNotContain("unused-fillet");
      assertThat(longer.text()).containsPattern("// The seat\\s+\\{\\s*\"label\": \"seat\"");
      assertSame(ShaftEdits.removed(longer, Element.of(Kind.SEGMENT, index)));
    }
  }

  @Test
  void aDeletedSegmentTakesItsFeaturesAndLeavesItsLoads() {
    assertThat(positions(ShaftEdits.removed(SHAFT, Element.of(Kind.SEGMENT, 1))))
        .containsExactly(20.0, 185.0, 60.0, 60.0, 60.0);
  }

  @Test
  void splittingChangesNothing() {
    Random random = new Random(17);
    for (int trial = 0; trial < 8; trial++) {
      Document split = SHAFT;
      for (int cut = 0; cut < 3; cut++) {
        split = ShaftEdits.split(split, 0.5 + random.nextInt(300));
      }
      assertThat(Element.SHAFT.children(split, Kind.SEGMENT).size()).isGreaterThan(4);
      assertSame(split);
    }
  }

  @Test
  void aDragBackToItsStartLeavesNothingToUndo() {
    CaseDocument document = new CaseDocument(SHAFT, tree -> true);
    CaseDocument.Gesture drag = new CaseDocument.Gesture("drag", false);
    for (double length : new double[] {1, 12, 100}) {
      document.revise(drag, tree -> ShaftEdits.lengthened(tree, 1, length));
    }
    assertThat(document.tree()).isEqualTo(SHAFT);
    assertThat(document.canUndo()).isFalse();
  }

  private static void assertSame(Document tree) {
    assertThat(positions(tree)).isEqualTo(positions(SHAFT));
    Safety before = check(SHAFT).safety();
    Safety after = check(tree).safety();
    assertThat(after.fatigue()).isCloseTo(before.fatigue(), withinPercentage(0.1));
    assertThat(after.againstYield()).isCloseTo(before.againstYield(), withinPercentage(0.1));
  }

  private static ShaftResult check(Document tree) {
    return ShaftJob.check(CaseReader.read(tree), ENGINE);
  }

  private static List<Double> positions(Document tree) {
    return new ShaftParts(tree).parts().stream().map(Part::x).toList();
  }
}
