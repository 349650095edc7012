package org.shaftbench.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Tone;

/** What is said beside a verdict rests on the figures that the verdict uses. */
class VerdictBasisTest {
  private static final Engine ENGINE = new Engine();

  private static CheckResult check(String members) {
    String groove =
        "'notch': {'type': 'groove', 'smallDiameter': 200, 'largeDiameter': 240, 'radius': 5}, 'material': {'ultimate': 680, 'yield': 450}, 'loads': {'bending': '50 MPa'}";
    return CheckJob.withoutAdvice(
        CaseReader.read(Document.parse(("{" + groove + ", " + members + "}").replace('\'', '"'))),
        ENGINE);
  }

  @Test
  void anOwnKfAboveKtLeavesTheLowerSafetyInTheHeadline() {
    assertThat(CheckVerdict.of(check("'fatigue': {'kf': {'bending': 4.5}}")).sentence())
        .contains("FAILS in fatigue", "safe statically: 2.00");
  }

  @Test
  void aChartIsUnsafeAgainstTheFactorThatTheVerdictUses() {
    // Pilkey's 3.24 lies between FE's 3.07 by von Mises and its principal 3.43.
    assertThat(pilkeyInBending("principal").tone()).isEqualTo(Tone.BAD);
    assertThat(pilkeyInBending("vonMises").tone()).isEqualTo(Tone.PLAIN);
  }

  private static Phrase pilkeyInBending(String measure) {
    CheckResult result = check("'scf': {'measure': '" + measure + "'}");
    return FactorContent.sources(result.scf(), result).rows().stream()
        .filter(row -> row.get(0).text().equals("Pilkey"))
        .findFirst()
        .orElseThrow()
        .get(1);
  }
}
