package org.shaftbench.fea.internal.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.model.internal.Quantity.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Undercut;

class SeatedShaftTest {
  private static final Shoulder SHOULDER = new Shoulder(40, 46, new SingleArc(1.5), 90, 12);
  private static final Section SECTION = new Section(40, 12);
  private static final Hub HUB = hub(1, 41, 46, 0);
  private static final SeatedShaft SHAFT = HubCase.seat(SHOULDER, List.of(HUB));
  private static final List<HubFit> FIT = List.of(new HubFit(0.04, 0.15));
  private static final LoadCycle TURNING = LoadCycle.turning(nominal(0, 100, 0));

  private static Hub hub(double from, double to, double bore, double chamfer) {
    return new Hub(from, to, bore, 80, chamfer, HubCase.STEEL, 0.3);
  }

  private static LoadState nominal(double axial, double bending, double shear) {
    return LoadState.through(
        axial * SECTION.area(),
        bending * SECTION.modulus(Load.BENDING),
        shear * SECTION.modulus(Load.TORSION));
  }

  private static SeatedStress stress(SeatedShaft shaft, List<HubFit> fits, LoadCycle loads) {
    return shaft.solve(fits, loads, 0.05, share -> {}, Cores.ONE).result().stress().orElseThrow();
  }

  private static double kt(SeatedShaft shaft, List<HubFit> fits, LoadCycle loads) {
    return stress(shaft, fits, loads).ktBending().orElseThrow();
  }

  @Test
  void frictionLiesBetweenTheLinearLimitsAndMeetsThem() {
    LinearLimits limits = SHAFT.limits(0.01, Cores.ONE);

    assertThat(kt(SHAFT, FIT, TURNING))
        .isStrictlyBetween(1.02 * limits.sliding().bending(), 0.98 * limits.sticking().bending());
    assertThat(kt(SHAFT, List.of(new HubFit(0.1, 0)), TURNING))
        .isCloseTo(limits.sliding().bending(), withinPercentage(0.1));
    assertThat(kt(SHAFT, FIT, LoadCycle.turning(nominal(0, 0.01, 0))))
        .isCloseTo(limits.sticking().bending(), withinPercentage(0.1));
  }

  @Test
  void aStickingHubIsTheOnePieceProfileWithItsSharpCorners() {
    List<Curve> curves = new ArrayList<>(Outlines.of(SHOULDER).curves());
    Point[] path = {
      new Point(0, 23),
      new Point(1, 23),
      new Point(1, 40),
      new Point(41, 40),
      new Point(41, 23),
      new Point(50, 23)
    };
    for (int i = 1; i < path.length; i++) {
      curves.add(new Line(path[i - 1], path[i]));
    }
    FeFactors onePiece =
        NotchSolver.solve(new FeProblem(new Outline(curves, 12), 40, 0.3, 1e-3, 0, 0)).factors();

    LinearLimits limits = SHAFT.limits(0.01, Cores.ONE);

    for (Load load : Load.values()) {
      assertThat(limits.sticking().get(load))
          .isCloseTo(onePiece.get(load).kt(), withinPercentage(100 * limits.error()));
    }
  }

  @Test
  void aLooseHubLeavesTheBareNotchWithItsGradientsAreasAndBore() {
    FeFactors bare = NotchSolver.solve(FeProblem.of(SHOULDER, 0.3, 1e-3)).factors();
    LoadCycle loads =
        new LoadCycle(LoadCycle.Bending.TURNING, nominal(0, 100, -20), nominal(0, 100, 60));

    SeatedStress stress = stress(SHAFT, List.of(new HubFit(-0.2, 0.15)), loads);

    ContourPoint sheared =
        Collections.max(
            stress.contour(), Comparator.comparingDouble(point -> point.shear().mean()));
    assertThat(stress.peak().meridional().amplitude())
        .isCloseTo(100 * bare.get(Load.BENDING).kt(), withinPercentage(0.2));
    assertThat(stress.peak().meridional().mean()).isCloseTo(0, within(1e-3));
    assertThat(stress.peak().hoop().amplitude()).isPositive();
    assertThat(stress.peak().radius()).isCloseTo(1.5, within(1e-9));
    assertThat(stress.peak().gradient())
        .isCloseTo(bare.get(Load.BENDING).gradient(), withinPercentage(3));
    assertThat(sheared.shear().mean())
        .isCloseTo(20 * bare.get(Load.TORSION).kt(), withinPercentage(0.2));
    assertThat(sheared.shearGradient())
        .isCloseTo(bare.get(Load.TORSION).gradient(), withinPercentage(5));
    // Pappus: a quarter circle's centroid lies 2/π of its radius from its centre.
    assertThat(
            stress.contour().stream()
                .filter(point -> point.radius() < 2)
                .mapToDouble(ContourPoint::area)
                .sum())
        .isCloseTo(2 * Math.PI * (21.5 - 3 / Math.PI) * 0.75 * Math.PI, withinPercentage(0.01));
    // The bore starts far from the notch, where beam theory holds.
    ContourPoint bore =
        stress.contour().stream().filter(ContourPoint::inside).findFirst().orElseThrow();
    double beam = 6 * loads.max().section().bending() / new Section(46, 12).secondMoment();
    assertThat(bore.meridional().amplitude()).isCloseTo(beam, withinPercentage(0.5));
    assertThat(bore.gradient()).isCloseTo(-1.0 / 6, withinPercentage(3));
  }

  @Test
  void aStandingMomentGivesEachSideItsOwnMean() {
    LoadCycle loads =
        new LoadCycle(LoadCycle.Bending.STANDING, nominal(0, 20, 0), nominal(0, 100, 0));

    SeatedStress stress = stress(SHAFT, List.of(new HubFit(0.1, 0)), loads);

    double kt = stress.ktBending().orElseThrow();
    List<ContourPoint> ring =
        stress.contour().stream()
            .filter(point -> point.point().equals(stress.peak().point()))
            .toList();
    assertThat(ring).hasSize(16);
    for (ContourPoint point : ring) {
      double cos = Math.cos(point.angle());
      assertThat(point.meridional().amplitude()).isCloseTo(40 * kt * Math.abs(cos), within(0.1));
      assertThat(point.meridional().mean())
          .isCloseTo(stress.assemblyStress() + 60 * kt * cos, within(0.1));
    }
  }

  @Test
  void aMirroredAndScaledShaftWithATurnedMomentGivesTheSameFactor() {
    Outline image = Outlines.of(new Shoulder(400, 460, new SingleArc(15), 90, 120)).mirrored(0);
    Hub hub = new Hub(-410, -10, 460, 800, 0, HubCase.STEEL, 0.3);
    SeatedShaft shaft =
        new SeatedShaft(
            ContactProblem.of(FeProblem.of(image, 400, 0.3, 1e-3), 0, HubCase.STEEL, List.of(hub)));
    double moment = 1000 * TURNING.max().section().bending();
    LoadState loads =
        new LoadState(new Resultant(0, 0, 0, 0, 0.6 * moment, 0.8 * moment), List.of());

    assertThat(kt(shaft, List.of(new HubFit(0.4, 0.15)), LoadCycle.turning(loads)))
        .isCloseTo(kt(SHAFT, FIT, TURNING), withinPercentage(0.3));
  }

  @Test
  void aTorqueThatTheSeatCannotHoldGivesNoStress() {
    SeatResult seat = SHAFT.solve(FIT, LoadCycle.turning(LoadState.NONE)).result().seats().get(0);
    double byMiddle = 0.15 * seat.pressure() * Math.PI * 46 * 40 * 23;
    DoubleFunction<ContactSolution> driven =
        share ->
            SHAFT.solve(
                FIT,
                LoadCycle.turning(
                    new LoadState(
                        Resultant.NONE,
                        List.of(Resultant.of(0, 0, share * seat.holdingTorque())))));

    // The shaft beyond the hub stiffens the seat's edges, so it holds somewhat more.
    assertThat(seat.holdingTorque() / byMiddle).isBetween(1.0, 1.1);
    assertThat(driven.apply(0.9).result().outcome()).isEqualTo(ContactResult.Outcome.SETTLED);
    ContactSolution slipped = driven.apply(1.01);
    assertThat(slipped.result().outcome()).isEqualTo(ContactResult.Outcome.SLIPS);
    assertThat(slipped.result().converged()).isFalse();
    assertThat(slipped.result().stress()).isEmpty();
    assertThat(slipped.field()).isEmpty();
  }

  @Test
  void aHubThatTensionLoosensUntilItSlipsDoesNotSettle() {
    List<HubFit> light = List.of(new HubFit(0.005, 0.15));
    double holds =
        SHAFT
            .solve(light, LoadCycle.turning(LoadState.NONE))
            .result()
            .seats()
            .get(0)
            .holdingTorque();
    LoadState loads =
        new LoadState(nominal(300, 0, 0).section(), List.of(Resultant.of(0, 0, 0.8 * holds)));

    ContactResult result = SHAFT.solve(light, LoadCycle.turning(loads)).result();

    assertThat(result.outcome()).isEqualTo(ContactResult.Outcome.UNSETTLED);
    assertThat(result.stress()).isEmpty();
  }

  @Test
  void aShouldersFaceTakesTheThrustOfARingThatFrictionDoesNotHold() {
    Undercut undercut = new Undercut(40, 56, 0.8, 0.3, 2.5, 0, 12);
    SeatedShaft shaft = HubCase.seat(undercut, List.of(hub(-20, 0, 40, 1)));
    List<HubFit> fit = List.of(new HubFit(0.005, 0.1));
    DoubleFunction<ContactResult> pushed =
        thrust -> {
          LoadState loads =
              new LoadState(Resultant.of(-thrust, 0, 0), List.of(Resultant.of(thrust, 0, 0)));
          return shaft
              .solve(
                  fit,
                  new LoadCycle(LoadCycle.Bending.STANDING, loads, loads),
                  0.05,
                  share -> {},
                  Cores.ONE)
              .result();
        };

    ContactResult against = pushed.apply(50e3);

    assertThat(against.seats().get(0).touchesFace()).isTrue();
    assertThat(against.seats().get(0).holdingTorque() / 20).isLessThan(10e3);
    assertThat(against.converged()).isTrue();
    assertThat(pushed.apply(-50e3).outcome()).isEqualTo(ContactResult.Outcome.SLIPS);
  }

  @Test
  void aSecondHubFarOffChangesNothingAtTheFirst() {
    SeatedShaft shaft = HubCase.seat(SHOULDER, List.of(hub(-140, -110, 40, 0), HUB));

    ContactResult two =
        shaft
            .solve(
                List.of(new HubFit(0.02, 0.1), FIT.get(0)), TURNING, 0.05, share -> {}, Cores.ONE)
            .result();

    assertThat(two.stress().orElseThrow().ktBending().orElseThrow())
        .isCloseTo(kt(SHAFT, FIT, TURNING), withinPercentage(0.2));
    assertThat(two.seats().get(0).pressure()).isLessThan(two.seats().get(1).pressure());
  }

  @Test
  void theFieldMeetsTheContourAndBothBodiesBearThePressure() {
    ContactSolution solution = SHAFT.solve(FIT, TURNING);
    SeatedStress stress = solution.result().stress().orElseThrow();
    ContactField field = solution.field().orElseThrow().get();

    for (int body = 0; body < 2; body++) {
      Mesh.Place middle = field.meshes().get(body).locate(new Point(21, 23)).orElseThrow();
      assertThat(-field.around(ContactField.State.ASSEMBLED, body, middle).apply(1).rr())
          .isCloseTo(solution.result().seats().get(0).pressure(), withinPercentage(2));
    }
    Mesh.Place peak = field.meshes().get(0).locate(stress.peak().point()).orElseThrow();
    DoubleFunction<Stress> ring = field.around(ContactField.State.MAX, 0, peak);
    double largest =
        IntStream.range(0, 90)
            .mapToDouble(j -> ring.apply(Math.toRadians(4 * j)).principal())
            .max()
            .orElseThrow();
    assertThat(largest)
        .isCloseTo(
            stress.peak().meridional().mean() + stress.peak().meridional().amplitude(),
            withinPercentage(1));
  }

  @Test
  void threadsShareOneShaftAndGetOneAnswer() {
    SeatedShaft fresh = HubCase.seat(SHOULDER, List.of(HUB));

    List<ContactResult> results =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> fresh.solve(FIT, TURNING).result(), task -> new Thread(task).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(results).containsOnly(SHAFT.solve(FIT, TURNING).result());
  }

  @Test
  void reportsProgressAndStopsWhenInterrupted() {
    SeatedShaft fresh = HubCase.seat(SHOULDER, List.of(HUB));
    for (double at : new double[] {0.01, 0.15}) {
      assertThatThrownBy(
              () ->
                  fresh.solve(
                      FIT,
                      TURNING,
                      0.05,
                      share -> {
                        if (share > at) {
                          Thread.currentThread().interrupt();
                        }
                      },
                      Cores.ONE))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
    List<Double> shares = new ArrayList<>();

    assertThat(fresh.solve(FIT, TURNING, 0.05, shares::add, Cores.ONE).result().converged())
        .isTrue();
    assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(20);
  }

  @Test
  void refusesHubsThatCannotSitOnTheShaft() {
    assertThatThrownBy(() -> HubCase.seat(SHOULDER, List.of(hub(-20, -0.5, 40, 0))))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("hubs[0]: cuts into the shaft");
    assertThatThrownBy(() -> HubCase.seat(SHOULDER, List.of(hub(-20, -1, 46, 0))))
        .hasMessageStartingWith("hubs[0]: has no seat");
    assertThatThrownBy(() -> HubCase.seat(SHOULDER, List.of(HUB, hub(40, 60, 46, 0))))
        .hasMessageStartingWith("hubs[1]: overlaps");
    assertThatThrownBy(() -> hub(0, 10, 80, 0)).hasMessageStartingWith("outerDiameter");
  }

  @Test
  void aBlindHoleUnderALooseHubHasTheStressOfTheBareShaft() {
    Arc corner = Arc.leaving(new Point(20, 8), Math.PI / 2, 4, Math.PI / 2);
    List<Curve> hole = List.of(new Line(new Point(20, 0), new Point(20, 8)), corner);
    Outline outline = new Outline(Outlines.of(SHOULDER).curves(), 24, hole, null);
    FeProblem bare = FeProblem.of(outline, 40, 0.3, 1e-3);
    SeatedShaft shaft = new SeatedShaft(ContactProblem.of(bare, 0, HubCase.STEEL, List.of(HUB)));
    LoadState loads = LoadState.through(0, bare.nominal().modulus(Load.BENDING), 0);

    SeatedStress stress = stress(shaft, List.of(new HubFit(-0.1, 0.15)), LoadCycle.turning(loads));

    double inside =
        stress.contour().stream()
            .filter(point -> point.boundary().equals(Regions.BORE_NOTCH))
            .mapToDouble(point -> point.meridional().amplitude())
            .max()
            .orElseThrow();
    assertThat(inside)
        .isCloseTo(
            Objects.requireNonNull(NotchSolver.solve(bare).factors().get(Load.BENDING).inside())
                .kt(),
            within(stress.stressError()));
    assertThat(stress.stressError()).isLessThan(0.1 * inside);
  }

  @Test
  void refusesAHubOnAFlangedShaft() {
    Outline flanged =
        new Outline(
            Outlines.of(SHOULDER).curves(),
            12,
            List.of(),
            new Outline.FlangeEnd(new Flange(30, 4), true));

    assertThatThrownBy(
            () ->
                ContactProblem.of(
                    FeProblem.of(flanged, 40, 0.3, 1e-3), 0, HubCase.STEEL, List.of(HUB)))
        .hasMessageContaining("bolted flange");
  }

  @Test
  void thePressureOnANarrowSeatConvergesAndFallsTowardsItsMiddle() {
    ContactResult result =
        HubCase.seat(SHOULDER, List.of(hub(-9, 0, 40, 3)))
            .solve(FIT, LoadCycle.turning(LoadState.NONE))
            .result();

    assertThat(result.converged()).isTrue();
    assertThat(
            result.seats().get(0).along().stream()
                .filter(ring -> ring.x() < -5)
                .map(ring -> -ring.pressure())
                .toList())
        .hasSizeGreaterThan(4)
        .isSorted();
  }
}
