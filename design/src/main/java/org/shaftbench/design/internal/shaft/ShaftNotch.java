package org.shaftbench.design.internal.shaft;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * A notch that is to be checked.
 *
 * @param spots the sections among which its worst lies
 * @param window its surroundings, if it is turned
 * @param safeguard whether it is reported only where nothing else in its segment is weaker
 */
record ShaftNotch(
    NotchResult.Place place,
    List<CheckedSection> spots,
    Treatment treatment,
    ShaftOutline.@Nullable Window window,
    boolean safeguard) {
  Notch notch() {
    return spots.get(0).notch();
  }
}
