package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.analytic.internal.connection.Keys;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.factor.SolidSource;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;

/** Keyseats and cross holes in 3D. Solves are dear, so nearly all share one seat and one hole. */
class SolidSourceTest {
  private static final String SOLID = "'scf': {'source': 'solid'}";
  private static final String STEEL = "'material': {'ultimate': 900, 'yield': 700}";
  private static final String LOADS = "'loads': {'bending': 300, 'torque': 400}";
  private static final String CUT = "'type': 'keyseat', 'length': 50, 'radius': 1";
  private static final String SEAT = "'notch': {'diameter': 50, " + CUT + "}";
  private static final String HOLE =
      "'notch': {'type': 'crossHole', 'diameter': 50, 'holeDiameter': 10}";
  private static final String DIN = "'fatigue': {'method': 'din743', 'rz': 1}";
  private static final List<String> METHODS =
      List.of("'fatigue': {'requiredSafety': 1.5}", DIN, "'fatigue': {'method': 'fkm', 'rz': 10}");

  @Test
  void theStandardKeyGivesTheReferenceSeatBesideItsTable() {
    ScfResult result = ScfJob.run(read(SEAT, SOLID), ENGINE);
    SolidFactors solid = Objects.requireNonNull(result.solid());
    assertThat(solid.get(Load.BENDING).kt()).isCloseTo(2.576, withinPercentage(1));
    assertThat(solid.get(Load.TORSION).kt()).isCloseTo(2.842, withinPercentage(1));
    assertThat(solid.get(Load.BENDING).peak().position().x()).isCloseTo(24.305, within(0.1));
    assertThat(solid.tolerance()).isEqualTo(0.01);
    assertThat(result.tabulated()).isNotNull();
    assertThat(result.assumed()).extracting(Assumption::key).contains("notch.width", "notch.depth");
  }

  @Test
  void theStandardKeyDependsOnTheShaftAndNotOnItsUnit() {
    assertThat(Keys.seat(50)).isEqualTo(new Keys.Seat(14, 5.5));
    assertThat(Keys.seat(50.8).width()).isCloseTo(12.7, within(1e-9));
    assertThat(Keys.seat(50.8).depth())
        .isCloseTo(25.4 * (0.25 + 1 - Math.sqrt(15.0 / 16)), within(1e-9));
  }

  @Test
  void aKeyseatIsNeverSaferThanByItsTableOrByFeAlone() {
    Random random = new Random(18);
    for (String method : METHODS) {
      for (int trial = 0; trial < 3; trial++) {
        String steel =
            "'material': {'ultimate': %d, 'yield': 350}".formatted(450 + random.nextInt(700));
        String loads = "'loads': {'bending': %d, 'torque': {'min': 0, 'max': %d}}";
        int bending = 1 + random.nextInt(400);
        int torque = 1 + random.nextInt(400);
        CheckResult result =
            CheckJob.withoutAdvice(
                read(SEAT, SOLID, steel, loads.formatted(bending, torque), method), ENGINE);
        double safety = result.safety().fatigue();
        assertThat(result.bySource())
            .hasSize(2)
            .allMatch(alone -> safety <= alone.fatigue() * (1 + 1e-12));
        assertThat(codes(result.warnings()))
            .containsOnlyOnce("tabulated-factors", "keyseat-governs");
        assertThat(fatigue(SEAT, SOLID, steel, loads.formatted(bending, torque + 50), method))
            .isLessThanOrEqualTo(safety);
      }
    }
  }

  @Test
  void itSaysWhichGoverns() {
    String bent = "'loads': {'bending': 300}";
    CheckResult din = Sections.check(SEAT, SOLID, STEEL, bent, DIN);
    assertThat(din.safety().fatigue()).isEqualTo(fatigue(SEAT, STEEL, bent, DIN));
    assertThat(din.warnings())
        .anyMatch(one -> one.message().startsWith("The table's measured factor governs"));
    assertThat(Sections.check(SEAT, SOLID, STEEL, bent).warnings())
        .anyMatch(one -> one.message().startsWith("FE governs"));
  }

  @Test
  void aHolesFactorsAreCarriedToEachMethodsOwnTerms() {
    Map<Load, Double> shigley = Sections.assess(HOLE, SOLID, STEEL, LOADS).proof().kt();
    assertThat(shigley.get(Load.TORSION)).isCloseTo(2.192, withinPercentage(1));
    Map<Load, Double> din = Sections.assess(HOLE, SOLID, STEEL, LOADS, DIN).proof().kt();
    assertThat(din.get(Load.BENDING))
        .isCloseTo(3.173 * (1 - 0.2 * 32 / (6 * Math.PI)), withinPercentage(1));
    assertThat(din.get(Load.TORSION))
        .isCloseTo(2.192 * (1 - 0.2 * 16 / (6 * Math.PI)), withinPercentage(1));
  }

  @Test
  void aHardCaseCracksOnThePrincipalStressOfTorsion() {
    String hard =
        "'fatigue': {'method': 'din743', 'rz': 5, 'hardCase': true, 'caseStrength': 2000}";
    double shear = 16 * 400e3 / (Math.PI * 50 * 50 * 50);
    assertThat(
            Sections.assess(HOLE, SOLID, STEEL, "'loads': {'torque': 400}", hard)
                .safety()
                .cracking())
        .isCloseTo(2000 / (3.94 * shear), withinPercentage(1));
  }

  /** Kirsch's σ + 2 √(σ² + 4 τ²) is 5.5 σ for σ = τ; in quadrature it would be 4.2 σ. */
  @Test
  void bendingAndTorsionAddAtAHolesEdge() {
    double nominal = 32 * 300e3 / (Math.PI * 50 * 50 * 50);
    Assessment fkm =
        Sections.assess(
            HOLE, SOLID, STEEL, "'loads': {'bending': 300, 'torque': 600}", METHODS.get(2));
    assertThat(fkm.proof().stress().peak() / nominal).isBetween(5.0, 6.0);
  }

  @Test
  void sizingAndOtherUnitsNeedNoFurtherSolve() {
    double safety = fatigue(SEAT, SOLID, STEEL, LOADS, DIN);
    long solves = ENGINE.solves();
    String inches =
        "'units': 'US', 'notch': {'type': 'keyseat', 'diameter': '50 mm', 'length': '50 mm', 'radius': '1 mm'}, 'material': {'ultimate': '900 MPa', 'yield': '700 MPa'}, 'loads': {'bending': '300 N*m', 'torque': '400 N*m'}, 'fatigue': {'method': 'din743', 'rz': '1 um'}";
    assertThat(fatigue(inches, SOLID)).isCloseTo(safety, withinPercentage(1e-6));
    SizeResult size = SizeJob.run(read(SEAT, SOLID, STEEL, LOADS, DIN), ENGINE);
    assertThat(size.check().safety().fatigue()).isCloseTo(1.2, within(1e-4));
    assertThat(size.check().assessment().source()).isEqualTo("solid");
    assertThat(ENGINE.solves()).isEqualTo(solves);
  }

  @Test
  void aShaftSolvesEqualSeatsOnceAndAgreesWithTheSeatAlone() {
    double alone = fatigue(SEAT, SOLID, STEEL, "'loads': {'bending': 300}");
    long solves = ENGINE.solves();
    String shaft =
        "'shaft': {'segments': [{'length': 600, 'diameter': 50}], 'bearings': [{'at': 0}, {'at': 600}], 'forces': [{'at': 100, 'fy': 3000}, {'at': 500, 'fy': 3000}], 'features': [{'at': 200, %s}, {'at': 400, %s}]}"
            .formatted(CUT, CUT);
    ShaftResult result = ShaftJob.size(read(shaft, SOLID, STEEL, METHODS.get(0)), ENGINE).check();
    assertThat(result.notches().subList(0, 2))
        .allSatisfy(
            seat ->
                assertThat(seat.safety().fatigue() * seat.loads().bending().largest() / 300e3)
                    .isCloseTo(alone, withinPercentage(1e-3)));
    assertThat(ENGINE.solves()).isEqualTo(solves);
  }

  @Test
  void turnedNotchesGoAsUnderFeaAndTablesNameTheSource() {
    String step = Sections.shoulder(50, 60, 2);
    assertThat(fatigue(step, SOLID, STEEL, LOADS)).isEqualTo(fatigue(step, STEEL, LOADS));
    assertThat(codes(Caveats.notes(Sections.check(HOLE, STEEL, LOADS).warnings())))
        .contains("solid-available");
  }

  @Test
  void anUnconvergedSolutionProvesNothing() {
    Case input = read(HOLE, SOLID, STEEL, LOADS);
    SolidFactors met = Objects.requireNonNull(SolidShapes.factors(input, ENGINE));
    SolidFactors missed =
        new SolidFactors(met.loads(), 1e-4, met.history(), met.meshedPoints(), met.mirrors());
    assertThat(SectionCheck.assess(input, new SolidSource(met)).passed()).isTrue();
    Assessment doubtful = SectionCheck.assess(input, new SolidSource(missed));
    assertThat(doubtful.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(codes(doubtful.warnings())).contains("not-converged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'diameter': 50, 'bore': 42                                              | breaks into
          'diameter': 50, 'width': 30                                             | notch.width
          'diameter': 600                                                         | no standard key
          'diameter': 50, 'cutterRadius': 30                                      | sled runner
          'diameter': 50, 'form': 'sled-runner', 'length': 20, 'cutterRadius': 30 | run in and out
          """)
  void refusesWhatItCannotMesh(String seat, String words) {
    assertThatThrownBy(
            () -> ScfJob.run(read("'notch': {'type': 'keyseat', " + seat + "}", SOLID), ENGINE))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(words);
  }

  private static double fatigue(String... members) {
    return Sections.assess(members).safety().fatigue();
  }
}
