package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;

/** Gathers the notches' warnings and defaults into a list short enough to be read. */
final class NotchNotes {
  private static final int MESSAGES_OF_A_CODE = 3;
  private static final int PLACES_OF_A_MESSAGE = 4;

  private NotchNotes() {}

  /** Adds them, the weakest notch's first; each notch's own result keeps all of its own. */
  static void gather(List<NotchResult> ranked, Notes notes) {
    Map<String, Map<String, List<NotchResult>>> byCode = new LinkedHashMap<>();
    Map<String, Assumption> assumed = new LinkedHashMap<>();
    for (NotchResult notch : ranked) {
      for (Warning warning : notch.check().warnings()) {
        if (warning.code().equals("no-load") && Double.isFinite(ranked.get(0).margin())) {
          continue; // The free ends of a loaded shaft are no news.
        }
        byCode
            .computeIfAbsent(warning.code(), code -> new LinkedHashMap<>())
            .computeIfAbsent(warning.message(), message -> new ArrayList<>())
            .add(notch);
      }
      for (Assumption one : notch.check().assumed()) {
        String key = one.key().replaceFirst("^notch(?=\\.)", "shaft." + notch.place().key());
        if (!key.startsWith("loads.") && !key.startsWith("spectrum")) {
          assumed.putIfAbsent(key, new Assumption(key, one.value()));
        }
      }
    }
    notes.addAll(List.of(), List.copyOf(assumed.values()));
    byCode.forEach((code, messages) -> add(code, messages, ranked.size(), notes));
  }

  private static void add(
      String code, Map<String, List<NotchResult>> messages, int all, Notes notes) {
    List<NotchResult> others = new ArrayList<>();
    int shown = 0;
    for (var message : messages.entrySet()) {
      if (shown++ >= MESSAGES_OF_A_CODE) {
        others.addAll(message.getValue());
      } else if (message.getValue().size() == all) {
        notes.warn(code, "{}", message.getKey());
      } else {
        notes.warn(code, "At {}: {}", places(message.getValue(), notes.units()), message.getKey());
      }
    }
    if (!others.isEmpty()) {
      notes.warn(code, "Likewise at {}.", places(others, notes.units()));
    }
  }

  private static String places(List<NotchResult> notches, UnitSystem units) {
    if (notches.size() == 1) {
      return "the " + notches.get(0).place().describe(units);
    }
    List<String> all =
        notches.stream()
            .map(notch -> Numbers.significant(units.fromInternal(notch.at(), Dimension.LENGTH), 6))
            .distinct()
            .toList();
    int more = all.size() - PLACES_OF_A_MESSAGE;
    return "x = "
        + String.join(", ", more > 0 ? all.subList(0, PLACES_OF_A_MESSAGE) : all)
        + " "
        + units.symbol(Dimension.LENGTH)
        + (more > 0 ? " and " + more + " more" : "");
  }
}
