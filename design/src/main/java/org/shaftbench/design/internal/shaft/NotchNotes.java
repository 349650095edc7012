package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.shaftbench.design.internal.check.MethodComparison;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;

/** Gathers the notches' warnings and defaults into a list short enough to be read. */
final class NotchNotes {
  private static final int MESSAGES_OF_A_CODE = 4;
  private static final int PLACES_OF_A_MESSAGE = 4;

  private NotchNotes() {}

  /** The warnings with one for each code, which holds the first few of its messages. */
  static List<Warning> once(List<Warning> warnings) {
    Map<String, List<String>> byCode = new LinkedHashMap<>();
    warnings.forEach(
        one -> byCode.computeIfAbsent(one.code(), code -> new ArrayList<>()).add(one.message()));
    List<Warning> merged = new ArrayList<>();
    byCode.forEach(
        (code, messages) -> {
          int more = messages.size() - MESSAGES_OF_A_CODE;
          merged.add(
              new Warning(
                  code,
                  String.join(" ", more > 0 ? messages.subList(0, MESSAGES_OF_A_CODE) : messages)
                      + (more > 0 ? " There are " + more + " more of this kind." : "")));
        });
    return List.copyOf(merged);
  }

  /** Adds them, the weakest notch's first; each notch's own result keeps all of its own. */
  static void gather(List<NotchResult> ranked, Notes notes) {
    Map<String, Map<String, List<NotchResult>>> byCode = new LinkedHashMap<>();
    Map<String, Assumption> assumed = new LinkedHashMap<>();
    for (NotchResult notch : ranked) {
      for (Warning warning : notch.check().warnings()) {
        if (warning.code().equals("no-load") && Double.isFinite(ranked.get(0).margin())) {
          continue; // The free ends of a loaded shaft are no news.
        }
        if (warning.code().equals("yield-caps-fatigue")
            && !notch.place().equals(ranked.get(0).place())) {
          continue; // Nor is the cap on a section that bears little but a steady torque.
        }
        if (warning.code().equals(MethodComparison.DISAGREE)) {
          continue; // The methods are set side by side for the whole shaft.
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
    notes.addAll(
        ShaftResult.byMethod(ranked).warnings().stream()
            .filter(one -> one.code().equals(MethodComparison.DISAGREE))
            .toList(),
        List.of());
  }

  /** Of messages that differ only in their figures, the weakest notch's stands for the rest. */
  private static void add(
      String code, Map<String, List<NotchResult>> messages, int all, Notes notes) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    messages
        .keySet()
        .forEach(
            message ->
                alike
                    .computeIfAbsent(message.replaceAll("[-0-9.,]", ""), words -> new ArrayList<>())
                    .add(message));
    for (List<String> kind : alike.values()) {
      List<NotchResult> first = Objects.requireNonNull(messages.get(kind.get(0)));
      List<NotchResult> others =
          kind.stream()
              .skip(1)
              .flatMap(message -> messages.getOrDefault(message, List.of()).stream())
              .toList();
      notes.warn(
          code,
          "{}{}{}",
          first.size() == all ? "" : "At " + places(first, notes.units()) + ": ",
          kind.get(0),
          others.isEmpty() ? "" : " Likewise at " + places(others, notes.units()) + ".");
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
    String labels =
        notches.stream()
            .filter(notch -> !notch.place().label().isEmpty())
            .map(notch -> "“" + notch.place().label() + "”")
            .distinct()
            .limit(PLACES_OF_A_MESSAGE)
            .collect(Collectors.joining(", "));
    return "x = "
        + String.join(", ", more > 0 ? all.subList(0, PLACES_OF_A_MESSAGE) : all)
        + " "
        + units.symbol(Dimension.LENGTH)
        + (more > 0 ? " and " + more + " more" : "")
        + (labels.isEmpty() ? "" : " (" + labels + ")");
  }
}
