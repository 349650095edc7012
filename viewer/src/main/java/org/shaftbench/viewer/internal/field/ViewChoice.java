package org.shaftbench.viewer.internal.field;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;

/**
 * What the user has chosen to see.
 *
 * @param load null for the case's loads together
 * @param principal whether to colour by the principal stress, as against von Mises
 */
record ViewChoice(@Nullable Load load, boolean principal, boolean cutaway, boolean deformed) {
  /** Whether the designs have loads for this, so that it can be shown as a stress. */
  boolean loadedIn(List<Design> designs) {
    return designs.stream()
        .allMatch(
            design -> Arrays.stream(Load.values()).anyMatch(l -> has(l) && design.carries(l)));
  }

  boolean has(Load one) {
    return load == null || load == one;
  }
}
