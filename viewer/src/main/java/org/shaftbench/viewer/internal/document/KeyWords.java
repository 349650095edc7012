package org.shaftbench.viewer.internal.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.ValueKind;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.model.internal.BadInput;

/** Puts the keys and paths of a case into the words of the forms. Entries count from 1. */
public final class KeyWords {
  private static final String SECTIONS =
      String.join("|", CaseKeys.GROUP.and(ShaftKeys.GROUP).names()).replace("$", "\\$");

  /** A user's label, a value that is quoted back, a path, a quoted key, or a name in camel case. */
  private static final Pattern RAW =
      Pattern.compile(
          "“[^”]*”|(?<!\\w)(?:is|names|in|column) \"[^\"]*\""
              + "|(?<![\\w./\\\\\"])(?<path>(?:"
              + SECTIONS
              + ")(?:\\.[a-z]\\w*|\\[\\d{1,7}])+)"
              + "|\"(?<key>[a-z]\\w*)\""
              + "|(?<![\\w./\\\\\"])(?<camel>[a-z]{3,}(?:[A-Z][a-z]+)+)(?!\\w)");

  /** Remedies that spell out JSON or a command, each with what does the same in a form. */
  private static final List<Map.Entry<Pattern, String>> REMEDIES =
      List.of(
          remedy("Give this segment the radius .*", "Give it a fillet or an undercut."),
          remedy(", as \"fillet\": \\{.*?}", ""),
          remedy("give one \"clamped\": true", "clamp one"),
          remedy("^has \\d, but (a shaft needs at least 2 bearings)", "$1"),
          remedy("\"times\": -1", "the factor -1"),
          remedy("Write \"source\": \"given\" to", "Under Kt from, choose to"),
          remedy("Write a force or a torque as \\{.*?}", "Let a force or a torque follow a column"),
          remedy("Give a segment's \"label\", or its index from 0", "Choose a segment"),
          remedy(
              "is \\d+, but the segments count from 0 .*", "is not on the shaft. Choose another."),
          remedy("is \"removed segment\", .*", "was deleted. Choose another."),
          remedy("Give one, or a string such as \"12.5 mm\"", "Give one"),
          remedy(" The keys here are: .*", ""),
          remedy("; in --vary or --set.*", "."),
          remedy("[Ll]eave the key out", "Leave it blank"),
          remedy("\\bis true\\b", "is ticked"),
          remedy("an ISO \"fit\"", "an ISO fit"),
          remedy("\"?\\bdin743\\b\"?", "DIN 743"),
          remedy("(?<=method |uses |to )\"?fkm\\b\"?", "FKM"),
          remedy("(?<=method |uses |to )\"?shigley\\b\"?", "Shigley"),
          remedy("give ultimate and yield", "give your own strengths"),
          remedy("The materials command lists the steels; or", "Choose one from the list, or"),
          remedy("(?<=\") (?:is )?false\\b", " is off"),
          remedy("\"at\" is its centre", "its position is its centre"));

  /** Messages count a profile's corners as its paths do. */
  private static final Pattern CORNERS =
      Pattern.compile("\\bpoints? \\d{1,7}(?: (?:and|to) \\d{1,7})?\\b");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Map<String, String> LABELS = labels();

  private KeyWords() {}

  /** A message or a warning, with its paths and keys in words. */
  public static String plain(Document tree, String text) {
    return plain(tree, text, "");
  }

  /** A fault as a sentence or two, led by its element and its field. */
  public static String fault(Document tree, BadInput fault) {
    String place = place(tree, fault.place());
    String problem = plain(tree, fault.in(Trees.units(tree)).problem(), fault.place());
    boolean clause = problem.matches("(?s)(?:\\p{Lu}|(?:a|the|its|at|in|no) ).*");
    return place.isEmpty() ? problem : capital(place) + (clause ? ": " : " ") + problem;
  }

  /** A place, such as "Bearing 2: Position x" for {@code shaft.bearings[1].at}. */
  public static String place(Document tree, String path) {
    if (path.matches(".*[ /\\\\].*")) {
      return path; // A place in a file.
    }
    List<String> names = names(tree, path);
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + ": " + names.get(last);
  }

  /** A key's value as its form shows it, such as "von Mises" for {@code vonMises}. */
  public static String value(Document tree, String path, String spelt) {
    Key<?> key = key(tree, whole(path));
    for (int i = 0; key != null && i < key.shown().size(); i++) {
      if (Names.same(key.options().get(i), spelt)) {
        return key.shown().get(i);
      }
    }
    return switch (spelt) {
      case "true" -> "yes";
      case "false" -> "no";
      default -> spelt.matches("[a-z]+(?:[A-Z][a-z]+)+") ? parted(spelt) : spelt;
    };
  }

  private static String plain(Document tree, String text, String near) {
    String mended = text;
    for (Map.Entry<Pattern, String> remedy : REMEDIES) {
      mended = remedy.getKey().matcher(mended).replaceAll(remedy.getValue());
    }
    mended =
        CORNERS
            .matcher(mended)
            .replaceAll(
                found ->
                    NUMBER
                        .matcher(found.group())
                        .replaceAll(index -> String.valueOf(Integer.parseInt(index.group()) + 1)));
    Matcher raw = RAW.matcher(mended);
    return raw.replaceAll(found -> Matcher.quoteReplacement(worded(tree, raw, near)));
  }

  private static String worded(Document tree, Matcher raw, String near) {
    String path = raw.group("path");
    if (path != null) {
      if (key(tree, whole(path)) == null) {
        return path;
      }
      List<String> names = new ArrayList<>(names(tree, path));
      String last = names.remove(names.size() - 1);
      return names.isEmpty() ? last : last + " of " + String.join(", ", names);
    }
    String name = raw.group("key") != null ? raw.group("key") : raw.group("camel");
    if (name == null) {
      return raw.group();
    }
    Key<?> beside = key(tree, near.replaceFirst("[^.]*$", "") + name);
    String label = beside != null ? beside.label() : LABELS.get(name);
    if (label == null) {
      return raw.group("key") != null ? raw.group() : parted(name);
    }
    return label.replaceFirst("^or ", "");
  }

  /** The elements that hold a place, and then its own label. */
  private static List<String> names(Document tree, String given) {
    String path = whole(given);
    List<String> steps = KeyPath.of(path).steps();
    List<String> names = new ArrayList<>();
    Element element = Element.at(path);
    int from = 0;
    if (element.index() >= 0) {
      if (element.owner().index() >= 0) {
        names.add(element.owner().name(tree));
      }
      names.add(element.name(tree));
      from = KeyPath.of(element.path()).steps().size();
    }
    for (int end = from + 1; end <= steps.size(); end++) {
      String step = steps.get(end - 1);
      boolean entry = step.matches("\\d{1,7}");
      boolean listed = end < steps.size() && steps.get(end).matches("\\d{1,7}");
      boolean telling =
          end > 1
              && end == steps.size() - 1
              && !step.equals(Shared.AT.name())
              && !step.equals(NotchKeys.FILLET.name());
      Key<?> key = key(tree, new KeyPath(steps.subList(0, end)).toString());
      if (entry && !names.isEmpty()) {
        names.add(names.remove(names.size() - 1) + " no. " + (Integer.parseInt(step) + 1));
      } else if (listed || telling || end == steps.size()) {
        names.add(
            key == null ? Names.quoted(step) : key.label().replaceFirst("^or |, (from|in) .*", ""));
      }
    }
    return names;
  }

  /** Messages about a shaft often start their paths inside it. */
  private static String whole(String path) {
    List<String> steps = KeyPath.of(path).steps();
    boolean inShaft = steps.size() > 1 && ShaftKeys.GROUP.names().contains(steps.get(0));
    return inShaft ? CaseKeys.SHAFT + "." + path : path;
  }

  /** The declaration of a place; an entry has that of its list. */
  private static @Nullable Key<?> key(Document tree, String path) {
    Key<?> key = CaseKeys.GROUP.key("", "Case");
    for (String step : KeyPath.of(path).steps()) {
      String type = Trees.text(tree, NotchKeys.TYPE.in(key));
      Key<?> inner = null;
      for (ValueKind<?> form : key.kind().forms()) {
        if (form instanceof ValueKind.ListOf<?> list && step.matches("\\d{1,7}")) {
          inner = list.entry().key(step, key.label());
        } else if (form instanceof KeyGroup group && (inner == null || isOf(group, type))) {
          inner =
              group.and(CaseKeys.NOTE).keys().stream()
                  .filter(one -> Names.same(one.name(), step))
                  .findFirst()
                  .orElse(inner);
        }
      }
      if (inner == null) {
        return null;
      }
      key = inner.in(key);
    }
    return key;
  }

  private static boolean isOf(KeyGroup group, String type) {
    return Names.find(type, group.keys().get(0).options()) != null;
  }

  private static Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    Deque<ValueKind<?>> open = new ArrayDeque<>(List.of(ShaftKeys.GROUP, CaseKeys.GROUP));
    while (!open.isEmpty()) {
      for (ValueKind<?> form : open.pop().forms()) {
        if (form instanceof ValueKind.ListOf<?> list) {
          open.push(list.entry());
        } else if (form instanceof KeyGroup group) {
          for (Key<?> key : group.keys()) {
            labels.putIfAbsent(key.name(), key.label().replaceFirst(", (from|in) .*", ""));
            open.add(key.kind());
          }
        }
      }
    }
    return labels;
  }

  private static String parted(String camel) {
    return camel
        .replaceAll("(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replace("von mises", "von Mises");
  }

  private static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static Map.Entry<Pattern, String> remedy(String raw, String plain) {
    return Map.entry(Pattern.compile(raw), plain);
  }
}
