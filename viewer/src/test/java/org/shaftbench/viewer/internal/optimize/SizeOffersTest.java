package org.shaftbench.viewer.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.viewer.internal.document.Trees;

/** What Size offers is round, keeps the drawing's tolerances, and passes as it is written. */
class SizeOffersTest {
  private static final Engine ENGINE = new Engine(0.01, 2);
  private static final String STEEL =
      "\"material\": \"42CrMo4\", \"fatigue\": {\"requiredSafety\": 1.5}}";

  @Test
  void aNotchGetsFiguresForADrawingInBothUnits() {
    Document metric =
        Document.parse(
            """
            {"notch": {"type": "shoulder", "smallDiameter": "42 h6", "largeDiameter": 50,
                       "fillet": {"radius": "2.3 +0/-0.2"}},
             "loads": {"bending": 1900, "torque": 1000},
            """
                + STEEL);
    for (UnitSystem units : UnitSystem.values()) {
      List<SizeOffers.Offer> offers =
          SizeDialog.find(UnitSwitch.to(units, metric), null, ENGINE).offers();
      assertThat(offers).hasSize(2);
      for (SizeOffers.Offer offer : offers) {
        Document tree = offer.after().tree();
        assertThat(Trees.text(tree, "notch.smallDiameter")).matches("[\\d.]{2,5} h6");
        assertThat(Trees.text(tree, "notch.largeDiameter")).matches("[\\d.]{2,4}");
        assertThat(Trees.text(tree, "notch.fillet.radius"))
            .matches("(0\\.)?\\d\\.?\\d? \\+0/-0\\.\\d+");
        assertThat(CheckJob.withoutAdvice(CaseReader.read(tree), ENGINE).passed()).isTrue();
      }
    }
  }

  @Test
  void aShaftKeepsItsProfileItsLevelJointsAndTheDepthOfItsGroove() {
    Document tree =
        Document.parse(
            """
            {"shaft": {
               "segments": [{"length": 60, "diameter": 30},
                            {"length": 60, "diameter": 30, "profile": [
                               {"x": -5, "diameter": 30}, {"x": 0, "diameter": 30, "radius": 1},
                               {"x": 0, "diameter": 34}, {"x": 5, "diameter": 34}]},
                            {"length": 100, "diameter": 34}],
               "features": [{"type": "groove", "at": 25, "smallDiameter": 28, "radius": 1}],
               "bearings": [{"at": 5}, {"at": 215}],
               "forces": [{"at": 140, "fy": -16000}]},
            """
                + STEEL);
    List<SizeOffers.Offer> offers = SizeDialog.find(tree, null, ENGINE).offers();
    assertThat(offers).isNotEmpty();
    for (SizeOffers.Offer offer : offers) {
      ShaftResult after = ShaftJob.check(CaseReader.read(offer.after().tree()), ENGINE);
      List<Double> diameters = after.shaft().segments().stream().map(Segment::diameter).toList();
      assertThat(after.passed()).isTrue();
      assertThat(diameters).allMatch(diameter -> diameter % 5 == 0);
      assertThat(diameters.get(0)).isGreaterThan(30).isEqualTo(diameters.get(1));
      assertThat(diameters.get(2)).isGreaterThanOrEqualTo(diameters.get(1) + 4);
      assertThat(after.shaft().features().get(0).notch().nominalDiameter())
          .isEqualTo(diameters.get(0) - 2);
    }
  }

  @Test
  void aNotchIsNotThinnedUntilTheShaftIsTooSoft() {
    Document tree =
        Document.parse(
            """
            {"shaft": {
               "segments": [{"length": 600, "diameter": 60}],
               "bearings": [{"at": 0, "maxSlope": 0.001}, {"at": 600}],
               "forces": [{"at": 300, "fy": -2000}]},
            """
                + STEEL);
    NotchResult.Place place = ShaftJob.check(CaseReader.read(tree), ENGINE).governing().place();
    assertThat(SizeDialog.find(tree, place, ENGINE).offers())
        .isNotEmpty()
        .extracting(offer -> offer.after().shaft())
        .allMatch(shaft -> shaft.passed() && shaft.shaft().segments().get(0).diameter() < 60);
  }
}
