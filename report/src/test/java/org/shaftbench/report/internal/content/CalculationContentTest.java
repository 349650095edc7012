package org.shaftbench.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;

class CalculationContentTest {
  @ParameterizedTest
  @ValueSource(strings = {"load-spectrum", "din743-shoulder", "fkm-shaft", "keyseat"})
  void everyStepStandsOnceBetweenTheLoadsAndTheSafeties(String example) {
    Document tree = Document.read(Path.of("../examples", example + ".json"));
    CheckResult check = CheckJob.withoutAdvice(CaseReader.read(tree), new Engine(0.02, 1));
    Map<String, List<String>> stages = new LinkedHashMap<>();
    for (Block block : CalculationContent.of(check).at(Detail.REPORT)) {
      if (block instanceof Block.Section section) {
        stages.put(
            section.title(),
            section.blocks().stream()
                .filter(Block.Calculation.class::isInstance)
                .flatMap(lines -> ((Block.Calculation) lines).lines().stream())
                .map(Block.Calculation.Line::name)
                .toList());
      }
    }
    assertThat(String.join("; ", stages.keySet()))
        .matches("Loads on .*; Nominal stresses; The steel; The notch; Fatigue; Yield");
    assertThat(stages.values().stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(
            check.proof().steps().stream()
                .map(step -> step.in(check.input().units()).name())
                .toList());
    assertThat(stages.get("The notch")).contains("Fatigue notch factor, bending");
    assertThat(stages.get("Fatigue")).anyMatch(name -> name.startsWith("Fatigue safety"));
  }
}
