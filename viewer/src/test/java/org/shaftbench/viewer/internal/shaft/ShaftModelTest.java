package org.shaftbench.viewer.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Scene;

/** The bodies of a whole shaft, without a screen. */
class ShaftModelTest {
  private static final String CASE =
      """
      {"material": "42CrMo4", "finish": "machined", "fatigue": {"requiredSafety": 1},
       "shaft": {"segments": [{"length": 400, "diameter": 40}],
                 "bearings": [{"at": 20, "locating": true}, {"at": 380}],
                 "features": [{"at": 200, "type": "keyseat", "length": 50},
                              {"at": 300, "type": "crossHole", "holeDiameter": 6}],
                 "gears": [{"at": 200, "pitchDiameter": 200, "torque": 500}],
                 "forces": [{"at": 100, "fy": -2000, "torque": -500}]}}
      """;

  @Test
  void whatJustFailsIsRedAndWhatJustPassesIsNot() {
    double safety = check(1).safety().fatigue();
    Color red = ColorRange.UTILISATION.colors().get(ColorRange.BANDS - 1);

    assertThat(colours(check(safety))).doesNotContain(red);
    assertThat(colours(check(1.0001 * safety))).contains(red);
    assertThat(ColorRange.UTILISATION.colors().get(ColorRange.UTILISATION.band(1.0001)))
        .isEqualTo(red);
  }

  @Test
  void eachPartHasItsBodyAndTheLoadsPointAsTheyAct() {
    ShaftResult result = check(1);
    DutyResult duty = result.governingDuty();
    Element keyseat = Element.at("shaft.features[0]");
    ShaftBodies bodies = new ShaftModel(result).bodies(duty, 0, keyseat);
    new MountedParts(bodies).gear(Element.at("shaft.gears[0]"), duty.duty().gears().get(0));
    new LoadArrows(bodies, duty.duty(), new Show(UnitSystem.SI), true).add();
    Scene scene = bodies.scene().build();

    Map<String, Set<Double>> colours = new HashMap<>();
    for (int vertex = 0; vertex < scene.vertexCount(); vertex++) {
      double value = Math.rint(scene.value(vertex) / Scene.PLAIN) * Scene.PLAIN;
      bodies
          .owner(new Scene.Hit(new Vector3d(), vertex, vertex, vertex, 0, 0))
          .ifPresent(
              part -> colours.computeIfAbsent(part.path(), any -> new HashSet<>()).add(value));
    }
    assertThat(colours).hasSize(6);
    assertThat(colours.get(keyseat.path())).containsOnly(PartColour.SELECTED.value());
    assertThat(colours.get("shaft.features[1]")).containsOnly(PartColour.CUT.value());

    // 500 N·m on a radius of 100 mm, at a pressure angle of 20°. A caption stands at the tail.
    Map<String, Vector3dc> tails =
        scene.captions().stream()
            .collect(Collectors.toMap(Scene.Marker::label, Scene.Marker::point));
    assertThat(tails).containsOnlyKeys("2000 N", "500 N·m", "Ft 5000 N", "Fr 1820 N");
    assertThat(tails.get("2000 N").y()).isGreaterThan(20);
    assertThat(tails.get("Ft 5000 N").z()).isNegative();
    assertThat(tails.get("Fr 1820 N").y()).isGreaterThan(tails.get("Ft 5000 N").y());
    assertThat(tails.get("Fr 1820 N").x()).isCloseTo(200, within(1e-9));
  }

  private static Set<Color> colours(ShaftResult result) {
    Scene scene =
        new ShaftModel(result).bodies(result.governingDuty(), 0, Element.SHAFT).scene().build();
    return IntStream.range(0, scene.vertexCount())
        .mapToObj(
            vertex ->
                ColorRange.UTILISATION
                    .colors()
                    .get(ColorRange.UTILISATION.band(scene.value(vertex))))
        .collect(Collectors.toSet());
  }

  private static ShaftResult check(double required) {
    Document tree = Document.parse(CASE).with("fatigue.requiredSafety", Node.of(required));
    return ShaftJob.check(CaseReader.read(tree), new Engine());
  }
}
