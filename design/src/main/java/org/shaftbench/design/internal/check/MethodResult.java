package org.shaftbench.design.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.option.FatigueOptions;

/**
 * What one fatigue method makes of the section.
 *
 * @param assessment absent if the method has no figure for it
 * @param beyond why the section lies outside the method's range; empty if it lies within
 * @param assumed the method's own settings that the case does not give
 */
public record MethodResult(
    FatigueOptions.Method method,
    @Nullable Assessment assessment,
    List<String> beyond,
    List<Assumption> assumed) {
  /** Whether the method covers the section. */
  public boolean inRange() {
    return beyond.isEmpty();
  }
}
