package org.shaftbench.design.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.SingleArc;

class OptimizeJobTest {
  private static final Engine ENGINE = new Engine();
  private static final String MILL =
      "notch: {type: 'shoulder', smallDiameter: 700, largeDiameter: 720,"
          + " fillet: {radii: [20, 5], height: 6}}";
  private static final String LOADS =
      ", material: {ultimate: 680, yield: 450}, loads: {bending: 1.4e6, torque: 1.6e6}";

  /** The best values that an independent solver and optimiser found in this room. */
  @ParameterizedTest
  @CsvSource({"two-arc, bending, 1.788", "two-arc, torsion, 1.427", "free, bending, 1.688"})
  void matchesTheBestKnownFillets(String shape, String objective, double known) {
    String room = "length: 10.385, height: 6, shape: '%s', objective: '%s'";
    OptimizeResult result = run(MILL + ", optimize: {" + room.formatted(shape, objective) + "}");

    assertThat(result.scf().fea().get(result.load()).kt()).isLessThan(known * 1.003);
    assertThat(result.scf().fea().error()).isLessThanOrEqualTo(1e-4);
    assertThat(result.drawing().length()).isLessThanOrEqualTo(10.385);
    assertThat(result.drawing().height()).isLessThanOrEqualTo(6);
    assertThat(((ArcFillet) result.notch().fillet()).radii())
        .allSatisfy(
            radius -> {
              assertThat(radius).isGreaterThanOrEqualTo(0.6);
              assertThat(BigDecimal.valueOf(radius).precision()).isLessThanOrEqualTo(4);
            });
    assertThat(result.largestRadius().factors().get(Load.BENDING).kt())
        .isCloseTo(2.3996, withinPercentage(0.02));
    List<Double> drawn = ((ArcFillet) result.notch().fillet()).radii();
    List<Double> cut = ((ArcFillet) result.machining().worst().notch().fillet()).radii();
    assertThat(cut)
        .zipSatisfy(drawn, (a, b) -> assertThat(Math.abs(a - b)).isCloseTo(0.1, within(1e-9)));
    assertThat(result.machiningLoss()).isGreaterThan(0.001);
  }

  /** The best of 50 pairs of arcs on a grid, in rooms where a single radius is a local optimum. */
  @ParameterizedTest
  @CsvSource({"50, 60, 40, 1, 2.1192", "1000, 1500, 1, 0.5, 13.9902"})
  void beatsAGridInALongLowRoom(
      double small, double large, double length, double height, double grid) {
    OptimizeResult result =
        run(
            ("notch: {type: 'shoulder', smallDiameter: %s, largeDiameter: %s, fillet: {radius: 0.5}},"
                    + " optimize: {length: %s, height: %s}")
                .formatted(small, large, length, height));

    assertThat(result.best().factors().get(Load.BENDING).kt()).isLessThan(grid);
  }

  @Test
  void theFatigueSafetyIsThatOfCheckAtFullAndAtEqualSize() {
    OptimizeResult result = run(MILL + LOADS);
    Case thinner = result.input().withNotch(result.equalSafety().notch());

    assertThat(result.gainOver(result.own())).isGreaterThan(0.06);
    assertThat(result.best().safety()).isCloseTo(safety(result.optimized()), withinPercentage(0.1));
    assertThat(safety(thinner)).isCloseTo(safety(result.input()), withinPercentage(0.1));
    assertThat(result.equalSafety().scale()).isBetween(0.96, 0.99);
  }

  @Test
  void underTorqueAloneTheSafestFilletIsTheBestInTorsion() {
    String loads = ", material: {ultimate: 680, yield: 450}, loads: {torque: {amplitude: 1e6}}";

    assertThat(run(MILL + loads).best().factors().get(Load.TORSION).kt()).isLessThan(1.427 * 1.003);
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    Case input = read(MILL + ", optimize: {shape: 'ellipse'}");
    List<Long> progress = new ArrayList<>();
    Engine one = new Engine(1e-3, 1).withProgress((task, done, total) -> progress.add(done));

    OptimizeResult alone = OptimizeJob.run(input, one);

    assertThat(OptimizeJob.run(input, new Engine(1e-3, 3)).notch()).isEqualTo(alone.notch());
    assertThat(alone.best().factors().get(Load.BENDING).kt()).isLessThan(1.863);
    assertThat(progress).isSorted().startsWith(0L).endsWith(100L);
  }

  @Test
  void inchFiguresAreRoundInInchesAndTheFilletMeetsASlopingFaceInsideTheStep() {
    OptimizeResult result =
        run(
            "units: 'US', notch: {type: 'shoulder', smallDiameter: 2, largeDiameter: 2.1, bore: 1,"
                + " faceAngle: 45, fillet: {radius: 0.05}}, optimize: {length: 0.25, height: 0.2}");
    List<FilletDrawing.Piece> pieces = result.drawing().pieces();
    FilletDrawing.Piece last = pieces.get(pieces.size() - 1);

    assertThat(result.warnings()).extracting(Warning::code).contains("room-above-step");
    assertThat(last.endSlope()).isCloseTo(45, within(1e-6));
    assertThat(last.end().x()).isCloseTo(last.end().r(), within(1e-9));
    assertThat(pieces)
        .allSatisfy(
            piece -> {
              double tenThousandths = piece.axialRadius() / 25.4 * 1e4;
              assertThat(tenThousandths).isCloseTo(Math.rint(tenThousandths), within(1e-6));
              assertThat(piece.centre().distance(piece.end()))
                  .isCloseTo(piece.axialRadius(), within(1e-9));
            });
  }

  @Test
  void aRoomThatLeavesNoChoiceGetsItsOneRadiusAndSaysThatItIsWorse() {
    OptimizeResult result = run(MILL + LOADS + ", optimize: {height: 2, minRadius: 2}");

    assertThat(result.notch().fillet()).isInstanceOf(SingleArc.class);
    assertThat(result.notch().fillet().largestRadius()).isCloseTo(2, within(1e-12));
    assertThat(result.ownFits()).isFalse();
    assertThat(result.warnings()).extracting(Warning::code).contains("less-safe-than-own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "length: 3, minRadius: 4 | optimize.minRadius | give more optimize.length",
        "height: 1, minRadius: 4 | optimize.minRadius | must be at most 1 mm",
        "objective: 'fatigue' | optimize.objective | has no loads",
        "radiusError: 0.6 | optimize.radiusError | sharp corner"
      })
  void refusesWhatCannotBeDone(String options, String place, String words) {
    assertThatThrownBy(() -> run(MILL + ", optimize: {" + options + "}"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(words);
  }

  @Test
  void anInterruptCancelsTheSearch() {
    Engine engine = ENGINE.withProgress((task, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> OptimizeJob.run(read(MILL), engine))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static double safety(Case input) {
    return CheckJob.withoutAdvice(input, ENGINE).safety().fatigue();
  }

  private static OptimizeResult run(String keys) {
    return OptimizeJob.run(read(keys), ENGINE);
  }

  private static Case read(String keys) {
    return CaseReader.read(Document.parse("{" + keys + "}"));
  }
}
