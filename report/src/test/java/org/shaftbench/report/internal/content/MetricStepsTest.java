package org.shaftbench.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.UnitSystem;

class MetricStepsTest {
  private static final Pattern NUMBER = Pattern.compile("(− ?)?(\\d+\\.?\\d*(?:e-\\d+)?)");

  /**
   * The printed coefficients, with the printed SI values, must give the result of the fit in US
   * units.
   */
  @ParameterizedTest
  @CsvSource({"30, 620", "200, 1100"})
  void shigleysFitsCanBeRedoneInSi(double d, double ultimate) {
    String file =
        """
        {notch: {type: "shoulder", smallDiameter: %s, largeDiameter: %s, fillet: 4}, scf: {source: "pilkey"},
         material: {ultimate: %s, yield: 400}, loads: {bending: 100, torque: 100}, fatigue: {edition: 11, requiredSafety: 1}}
        """
            .formatted(d, 1.3 * d, ultimate);
    Map<String, Step> steps =
        CheckJob.withoutAdvice(CaseReader.read(Document.parse(file)), new Engine(1e-2, 1))
            .proof()
            .steps()
            .stream()
            .collect(Collectors.toMap(Step::key, step -> step.in(UnitSystem.SI)));
    for (String key : List.of("neuberBending", "neuberTorsion", "f")) {
      Step step = Objects.requireNonNull(steps.get(key));
      double[] terms = numbers(step.formula().replaceFirst(",.*", ""));
      assertThat(
              IntStream.range(0, terms.length)
                  .mapToDouble(i -> terms[i] * Math.pow(ultimate, i))
                  .sum())
          .as(key)
          .isCloseTo(step.result().value(), withinPercentage(0.1));
    }
    Step surface = Objects.requireNonNull(steps.get("ka"));
    List<Object> put = surface.values().values();
    assertThat((double) put.get(1) * Math.pow(ultimate, (double) put.get(2)))
        .isCloseTo(surface.result().value(), withinPercentage(1e-6));
    Step size = Objects.requireNonNull(steps.get("kb"));
    double[] fit = numbers(size.formula());
    assertThat(d < 51 ? Math.pow(d / fit[0], fit[1]) : fit[0] * Math.pow(d, fit[1]))
        .isCloseTo(size.result().value(), withinPercentage(0.01));
  }

  private static double[] numbers(String formula) {
    return NUMBER
        .matcher(formula)
        .results()
        .mapToDouble(
            found -> (found.group(1) == null ? 1 : -1) * Double.parseDouble(found.group(2)))
        .toArray();
  }
}
