package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Segment;

/** Reads the labels of a shaft's parts, and refuses one that would name two things. */
final class LabelReader {
  /** A label must fit a table's cell. */
  private static final int LONGEST = 60;

  private final Map<String, String> labels = new LinkedHashMap<>();

  /** Those of one list's entries, whose paths begin with the prefix. */
  List<String> add(Fields owner, String prefix, Key<? extends List<?>> list) {
    List<String> own =
        owner.list(list, entry -> entry.anyFields().optional(Shared.LABEL, LabelReader::label, ""));
    for (int i = 0; i < own.size(); i++) {
      if (!own.get(i).isEmpty()) {
        labels.put(prefix + list.entry(i), own.get(i));
      }
    }
    return own;
  }

  /** Refuses two entries of a list with one label. */
  List<String> addDistinct(Fields shaft, Key<? extends List<?>> list) {
    List<String> own = add(shaft, "", list);
    requireDistinct(places(list, own.size(), i -> true));
    return own;
  }

  /** Adds the rest to the segments' labels. A gear may keep its label through the load cases. */
  Labels finish(Fields shaft, List<Segment> segments, List<LoadCase> duties) {
    addDistinct(shaft, ShaftKeys.BEARINGS);
    List<String> notches =
        new ArrayList<>(
            places(ShaftKeys.BODY, segments.size(), i -> segments.get(i).transition() != null));
    notches.addAll(
        places(ShaftKeys.FEATURES, add(shaft, "", ShaftKeys.FEATURES).size(), i -> true));
    requireDistinct(notches);
    add(shaft, "", DutyKeys.GEARS);
    List<Value> cases = shaft.list(ShaftKeys.LOAD_CASES, entry -> entry);
    for (int i = 0; i < cases.size(); i++) {
      String place = ShaftKeys.LOAD_CASES.entry(i).name();
      cases.get(i).read(place, duty -> add(duty.anyFields(), place + ".", DutyKeys.GEARS));
    }
    duties.forEach(duty -> requireDistinct(duty.gears().stream().map(Gear::place).toList()));
    return new Labels(labels);
  }

  private static List<String> places(Key<?> list, int size, IntPredicate wanted) {
    return IntStream.range(0, size).filter(wanted).mapToObj(i -> list.entry(i).name()).toList();
  }

  private void requireDistinct(List<String> places) {
    Map<String, String> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String place : places) {
      String label = labels.get(place);
      String other = label == null ? null : seen.putIfAbsent(label, place);
      if (label != null && other != null) {
        throw new BadInput(
            place + "." + Shared.LABEL,
            "is {}, as for {}. Give each its own.",
            Names.quoted(label),
            other);
      }
    }
  }

  private static String label(Value value) {
    String label = value.text().strip();
    if (label.length() > LONGEST) {
      throw new BadInput(
          "",
          "has {} characters, but the limit is {}. Shorten it, and put the rest in a \"note\".",
          label.length(),
          LONGEST);
    }
    if (label.chars().anyMatch(Character::isISOControl)) {
      throw new BadInput("", "has a line break or a control character. Write it as one line.");
    }
    return label;
  }
}
