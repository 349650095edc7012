package org.shaftbench.design.internal.shaft;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * A notch that is to be checked.
 *
 * @param sections those among which its worst lies; a turned notch has them only once it is solved
 * @param window its surroundings, if it is turned
 * @param warnings what the model leaves out at this place
 * @param safeguard whether it is reported only where nothing else in its segment is weaker
 */
record ShaftNotch(
    NotchResult.Place place,
    Notch notch,
    List<CheckedSection> sections,
    Treatment treatment,
    ShaftOutline.@Nullable Window window,
    List<Warning> warnings,
    boolean safeguard) {
  ShaftNotch(
      NotchResult.Place place,
      List<CheckedSection> sections,
      Treatment treatment,
      boolean safeguard) {
    this(place, sections.get(0).notch(), sections, treatment, null, List.of(), safeguard);
  }

  ShaftNotch with(List<Warning> raised) {
    return new ShaftNotch(place, notch, sections, treatment, window, raised, safeguard);
  }

  ShaftNotch labelled(Labels labels) {
    return new ShaftNotch(
        place.labelled(labels), notch, sections, treatment, window, warnings, safeguard);
  }

  /**
   * The same tabulated notch or plain section, with its lengths changed at each of its sections.
   */
  ShaftNotch withLengths(LengthChange change) {
    List<CheckedSection> changed =
        sections.stream()
            .map(
                spot ->
                    new CheckedSection(
                        spot.notch().withLengths(change), spot.places(), spot.loads()))
            .toList();
    return new ShaftNotch(
        place, notch.withLengths(change), changed, treatment, window, warnings, safeguard);
  }
}
