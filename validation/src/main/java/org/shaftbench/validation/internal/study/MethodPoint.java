package org.shaftbench.validation.internal.study;

import java.util.List;
import java.util.Objects;
import org.shaftbench.design.internal.check.MethodResult;
import org.shaftbench.model.internal.option.FatigueOptions;

/**
 * One shoulder by each fatigue method.
 *
 * @param value the figure that its series varies
 * @param results under a nominal amplitude of {@link MethodStudy#AMPLITUDE}
 */
public record MethodPoint(MethodStudy.Variable variable, double value, List<MethodResult> results) {
  /** The nominal amplitude of rotating bending that a method lets it endure, in MPa. */
  public double strength(FatigueOptions.Method method) {
    return MethodStudy.AMPLITUDE
        * Objects.requireNonNull(by(method).assessment()).safety().fatigue();
  }

  /** Whether the method covers it. */
  public boolean inRange(FatigueOptions.Method method) {
    return by(method).inRange();
  }

  private MethodResult by(FatigueOptions.Method method) {
    return results.stream().filter(result -> result.method() == method).findFirst().orElseThrow();
  }
}
