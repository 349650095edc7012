package org.shaftbench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/**
 * From a case's text to its results, for worked sections. Each row says where its values are from.
 */
class WorkedCasesTest {
  private final Engine engine = new Engine();

  @TestFactory
  Stream<DynamicTest> everyRowHolds() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("worked-cases.json")) {
      return ((Node.Items) Document.read(file).root())
          .items().stream()
              .map(Node.Members.class::cast)
              .map(row -> dynamicTest(row.get("name").display(), () -> hold(row)));
    }
  }

  private void hold(Node.Members row) {
    Case input = CaseReader.read(Document.of(row.get("case")));
    Map<String, Double> results =
        results(
            row.get("command").display().equals("size")
                ? SizeJob.run(input, engine).check()
                : CheckJob.withoutAdvice(input, engine));
    double percent = 100 * Double.parseDouble(row.get("tolerance").display());
    ((Node.Members) row.get("expect"))
        .members()
        .forEach(
            (path, value) -> {
              if (value instanceof Node.Null) {
                assertThat(results.get(path)).as(path).isInfinite();
                return;
              }
              // Life goes with about the tenth power of stress, and so does its error.
              double slack = path.equals("life") || path.equals("damage") ? 10 : 1;
              assertThat(results.get(path))
                  .as(path)
                  .isCloseTo(Double.valueOf(value.display()), withinPercentage(percent * slack));
            });
  }

  private static Map<String, Double> results(CheckResult check) {
    UnitSystem units = check.input().units();
    Proof proof = check.proof();
    Map<String, Double> results = new HashMap<>();
    proof.safety().criteria().forEach((by, safety) -> results.put("safety." + by.key(), safety));
    results.put("safety.fatigue", proof.safety().fatigue());
    results.put("safety.yield", proof.safety().againstYield());
    results.put("safety.static", proof.safety().staticSafety());
    results.put("stress.peak", units.fromInternal(proof.stress().peak(), Dimension.STRESS));
    results.put("enduranceLimit", units.fromInternal(proof.enduranceLimit(), Dimension.STRESS));
    results.put("life", proof.life());
    results.put("damage", proof.damage() == null ? null : proof.damage().sum());
    results.put(
        "notch.smallDiameter",
        units.fromInternal(check.scf().notch().nominalDiameter(), Dimension.LENGTH));
    return results;
  }
}
