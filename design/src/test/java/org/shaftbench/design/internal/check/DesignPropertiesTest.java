package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shaftbench.design.internal.check.Sections.ENGINE;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;

class DesignPropertiesTest {
  private static final List<String> NOTCHES =
      List.of(
          "{'type': 'shoulder', 'smallDiameter': '40 mm', 'largeDiameter': '48 mm', 'fillet': {'radius': '2 mm'}}",
          "{'type': 'shoulder', 'smallDiameter': '2 in', 'largeDiameter': '2.4 in', 'bore': '1 in', 'fillet': {'ellipse': {'axial': '0.3 in', 'radial': '0.1 in'}}}",
          "{'type': 'groove', 'smallDiameter': '38 mm', 'largeDiameter': '40 mm', 'radius': '0.3 mm', 'width': '2 mm', 'ring': true}",
          "{'type': 'keyseat', 'diameter': '40 mm', 'radius': '0.4 mm'}",
          "{'type': 'crossHole', 'diameter': '40 mm', 'holeDiameter': '6 mm'}",
          "{'type': 'pressFit', 'diameter': '40 mm'}",
          "{'type': 'spline', 'diameter': '40 mm', 'form': 'involute'}");

  private static final List<String> METHODS =
      List.of(
          "'criterion': 'goodman'",
          "'criterion': 'gerber', 'edition': 11",
          "'criterion': 'elliptic', 'reliability': 99.9",
          "'criterion': 'soderberg', 'temperature': 200",
          "'method': 'din743', 'rz': 6.3, 'overloadCase': 1",
          "'method': 'din743', 'rz': 25, 'overloadCase': 2");

  @Property(seed = "743", tries = 400)
  void moreLoadNeverRaisesASafetyOrALife(@ForAll("cases") Case input) {
    Proof before = null;
    for (double factor = 0.01; factor < 1e4; factor *= 1.9) {
      Case loaded = input.toBuilder().duty(input.requireDuty().times(factor)).build();
      Proof proof = SectionCheck.solveAndAssess(loaded, ENGINE).proof();
      assertThat(proof.steps()).extracting(Step::result).noneMatch(q -> Double.isNaN(q.value()));
      assertThat(proof.safety().fatigue()).isNotNegative();
      if (before != null) {
        assertThat(proof.safety().fatigue()).isLessThanOrEqualTo(before.safety().fatigue());
        assertThat(proof.safety().againstYield()).isLessThan(before.safety().againstYield());
        assertThat(proof.life()).isLessThanOrEqualTo(before.life());
      }
      before = proof;
    }
  }

  @Property(seed = "1999", tries = 400)
  void aSizedDesignJustPassesAndASlightlySmallerOneFails(@ForAll("cases") Case input) {
    SizeResult sized = SizeJob.run(input, ENGINE);
    Notch notch = sized.check().scf().notch();
    Assessment again = SectionCheck.solveAndAssess(input.withNotch(notch), ENGINE);
    assertThat(again.passed()).isTrue();
    assertThat(again.margin()).isBetween(1.0, 1.00001);
    assertThat(SectionCheck.solveAndAssess(input.withNotch(notch.scaled(0.9999)), ENGINE).passed())
        .isFalse();
  }

  @Provide
  Arbitrary<Case> cases() {
    Arbitrary<String> duty =
        Combinators.combine(loads(), loads(), Arbitraries.integers().between(0, 3))
            .as(
                (one, other, kind) ->
                    (kind < 2
                            ? "'loads': {" + one + "}"
                            : "'spectrum': [{'cycles': 2e7, %s}, {'cycles': 5e3, %s}]"
                                .formatted(one, other))
                        + ", 'fatigue': {'requiredSafety': 1.5, "
                        + List.of("", "'cycles': 3e4, ", "", "'miner': 'haibach', ").get(kind));
    return Combinators.combine(
            Arbitraries.of("SI", "US"),
            Arbitraries.of(NOTCHES),
            Arbitraries.of("1020 HR", "1050 CD", "4140 Q&T 315", "42CrMo4", "S235", "16MnCr5"),
            Arbitraries.of("fea", "norton", "din743"),
            duty,
            Arbitraries.of(METHODS))
        .as(
            (units, notch, steel, source, loads, method) ->
                Sections.read(
                    "'units': '%s', 'notch': %s, 'material': '%s', 'scf': {'source': '%s'}, %s%s}"
                        .formatted(units, notch, steel, source, loads, method)));
  }

  private static Arbitrary<String> loads() {
    Arbitrary<Integer> mean = Arbitraries.integers().between(-3000, 3000);
    Arbitrary<Integer> amplitude = Arbitraries.integers().between(0, 2000);
    return Combinators.combine(
            mean, amplitude, mean, amplitude, mean, amplitude, Arbitraries.of(true, false))
        .as(
            (bm, ba, tm, ta, fm, fa, rotating) ->
                ("'bending': {'mean': %s, 'amplitude': %s}, 'torque': {'mean': %s, 'amplitude':"
                        + " %s}, 'axial': {'mean': %s, 'amplitude': %s}, 'rotating': %s")
                    .formatted(bm, ba + 1, tm, ta, 100 * fm, 20 * fa, rotating));
  }
}
