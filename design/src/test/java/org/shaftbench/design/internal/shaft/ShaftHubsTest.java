package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.SurfaceSafety;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.fea.internal.contact.Resultant;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ShrunkHub;

/** Hubs as bodies in a whole shaft. */
class ShaftHubsTest {
  private static final Engine ENGINE = new Engine();
  private static final String HUB = "'type': 'pressFit', 'length': 40, 'outerDiameter': 80, ";
  private static final String UP =
      "{'length': 150, 'diameter': 40, 'fillet': 1.5}, {'length': 250, 'diameter': 46}";
  private static final String DOWN =
      "{'length': 250, 'diameter': 46, 'fillet': 1.5}, {'length': 150, 'diameter': 40}";

  private static Case read(String body) {
    String text =
        "{%s, 'material': {'ultimate': 900, 'yield': 700}, 'fatigue': {'method': 'din743', 'rz': 6.3}}";
    return CaseReader.read(Document.parse(text.formatted(body).replace('\'', '"')));
  }

  private static ShaftResult check(String segments, String features, String loads, boolean weight) {
    String shaft =
        "'shaft': {'selfWeight': %s, 'segments': [%s], 'bearings': [{'at': 0, 'locating': true}, {'at': 400}], 'features': [%s], %s}";
    return ShaftJob.check(read(shaft.formatted(weight, segments, features, loads)), ENGINE);
  }

  private static NotchResult named(ShaftResult result, String name) {
    return result.notches().stream()
        .filter(notch -> notch.place().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double kt(CheckResult check) {
    return Objects.requireNonNull(
        Objects.requireNonNull(check.scf().hub()).worst().kt(Load.BENDING));
  }

  @Test
  void anIdleHubUnderPureBendingIsThatOfTheSingleNotch() {
    ShaftResult shaft =
        check(
            UP,
            "{'at': 170, " + HUB + "'interference': 0.05}",
            "'forces': [{'at': 0, 'mz': 600}, {'at': 400, 'mz': -600}]",
            false);
    CheckResult alone =
        CheckJob.brief(
            read(
                "'notch': {'type': 'shoulder', 'smallDiameter': 40, 'largeDiameter': 46, 'fillet': 1.5, 'hub': {'outerDiameter': 80, 'length': 40, 'interference': 0.05}}, 'loads': {'bending': 600}"),
            ENGINE);
    assertThat(kt(named(shaft, "shoulder").check())).isCloseTo(kt(alone), withinPercentage(0.05));
    assertThat(shaft.safety().fatigue())
        .isCloseTo(alone.safety().fatigue(), withinPercentage(0.05));
    assertThat(shaft.warnings()).extracting(Warning::code).doesNotContain("hub-near-fillet");
  }

  @Test
  void aLoadedHubGivesTheSameWhicheverWayTheShaftIsDrawn() {
    String loads =
        "'forces': [{'at': %d, 'fy': 6000, 'fz': 3000, 'my': %d, 'torque': %d}, {'at': %d, 'torque': %d}]";
    ShaftResult up =
        check(
            UP,
            "{'at': 170, " + HUB + "'interference': 0.05}",
            loads.formatted(165, 100, 400, 10, -400),
            false);
    ShaftResult down =
        check(
            DOWN,
            "{'at': 230, " + HUB + "'interference': 0.05}",
            loads.formatted(235, -100, 400, 390, -400),
            false);
    assertThat(kt(named(down, "shoulder").check()))
        .isCloseTo(kt(named(up, "shoulder").check()), withinPercentage(0.2));
    assertThat(down.safety().fatigue()).isCloseTo(up.safety().fatigue(), withinPercentage(0.2));
    for (ShaftResult shaft : List.of(up, down)) {
      CheckResult fillet = named(shaft, "shoulder").check();
      assertThat(
              Objects.requireNonNull(fillet.surface()).contour().get().stream()
                  .mapToDouble(SurfaceSafety.Point::fatigue)
                  .min()
                  .orElseThrow())
          .as("the weakest point of the plotted contour")
          .isCloseTo(fillet.safety().fatigue(), withinPercentage(2));
    }
    assertThat(down.safety().slipping())
        .isCloseTo(Objects.requireNonNull(up.safety().slipping()), withinPercentage(0.2));
  }

  @Test
  void loadCasesThatAreNotSolvedWithTheirShearAreWarnedOf() {
    String cases =
        IntStream.rangeClosed(1, 7)
            .mapToObj(i -> "{'forces': [{'at': 170, 'fy': %d}]}".formatted(i == 7 ? 6000 : 100 * i))
            .collect(Collectors.joining(", ", "'loadCases': [", "]"));
    ShaftResult shaft = check(UP, "{'at': 170, " + HUB + "'interference': 0.05}", cases, false);
    assertThat(shaft.warnings())
        .extracting(Warning::code)
        .contains("contact-estimated")
        .doesNotContain("contact-bounded");
  }

  /** Statics alone: a wrong sign in any part of the model's loads would unbalance it. */
  @Test
  void whatEntersWithinAHubIsItsLoadAboutItsMiddle() {
    String loads =
        "'forces': [{'at': 235, 'fx': 500, 'fy': 6000, 'fz': 3000, 'my': 100, 'torque': 400}, {'at': 390, 'torque': -400}]";
    ShaftResult result = check(DOWN, "{'at': 230, " + HUB + "'interference': 0.05}", loads, false);
    ShrunkHub body = Objects.requireNonNull(result.shaft().features().get(0).notch().hub());
    for (int turned : new int[] {1, -1}) {
      PlacedHub hub = new PlacedHub("", body, turned > 0 ? -40 : 0, 46, 1.0);
      Resultant load =
          new HubLoads(250, turned < 0, turned, List.of(hub))
              .cycle(result.duties().get(0))
              .max()
              .onHubs()
              .get(0);
      assertThat(
              new double[] {
                load.axial(),
                load.forceY(),
                load.forceZ(),
                load.torque(),
                load.momentY(),
                load.momentZ()
              })
          .containsExactly(
              new double[] {
                turned * 500, 6000, turned * 3000, turned * 4e5, 1e5 - 5 * 3000, turned * 5 * 6000
              },
              within(1e-3));
    }
  }

  @Test
  void aHubThatSlipsFailsTheShaftUnlessAKeyTakesItsTorque() {
    String hub = "{'at': 170, " + HUB + "'interference': 0.01}";
    String loads = "'forces': [{'at': 170, 'torque': 400}, {'at': 10, 'torque': -400}]";
    ShaftResult slips = check(UP, hub, loads, false);
    NotchResult seat = named(slips, "press fit");
    assertThat(slips.status()).isEqualTo(Status.FAILS);
    assertThat(slips.decider().place().key()).isEqualTo("features[0]");
    assertThat(seat.check().assessment().governing()).isEqualTo(Requirement.Kind.SLIPPING);
    double lame =
        Math.PI
            / 2
            * 46
            * 46
            * 40
            * 0.15
            * Objects.requireNonNull(seat.joint()).limits().get(0).pressure();
    assertThat(seat.safety().slipping()).isCloseTo(lame / 4e5, withinPercentage(10));
    assertThat(named(slips, "shoulder").check().status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(
            check(UP, hub + ", {'at': 172, 'type': 'keyseat', 'length': 30}", loads, false)
                .passed())
        .isTrue();
  }

  @Test
  void aHubFarFromAnyNotchHasItsPressureAndItsMass() {
    String bar = "{'length': 400, 'diameter': 46}";
    double mass = Math.PI / 4 * (80 * 80 - 46 * 46) * 40 * 7850e-9;
    ShaftResult body =
        check(bar, "{'at': 200, " + HUB + "'interference': 0.05}", "'speed': 100", true);
    ShaftResult lump =
        check(bar, "", "'speed': 100, 'masses': [{'at': 200, 'mass': " + mass + "}]", true);
    ToDoubleFunction<ShaftResult> reaction =
        result -> result.duties().get(0).diagrams().reactions().get(0).radial().y();
    assertThat(reaction.applyAsDouble(body))
        .isCloseTo(reaction.applyAsDouble(lump), withinPercentage(1e-6));
    assertThat(body.criticalSpeeds().get(0))
        .isCloseTo(lump.criticalSpeeds().get(0), withinPercentage(0.3));
    double lame = 207e3 * 0.05 / 46 * (1 - 46.0 * 46 / (80 * 80)) / 2;
    assertThat(Objects.requireNonNull(named(body, "press fit").joint()).limits().get(0).pressure())
        .isCloseTo(lame, withinPercentage(3));
  }

  @Test
  void aHubThatCutsIntoAFilletOrLacksItsFitIsRefused() {
    assertThatThrownBy(
            () -> check(UP, "{'at': 130, " + HUB + "'interference': 0.05}", "'speed': 1", true))
        .hasMessageStartingWith("shaft.features[0]: cuts into the shaft");
    assertThatThrownBy(
            () ->
                check(
                    UP,
                    "{'at': 200, 'type': 'pressFit', 'length': 40, 'fit': 'H7/s6'}",
                    "'speed': 1",
                    true))
        .hasMessageStartingWith("shaft.features[0].outerDiameter: is missing");
  }
}
