package org.shaftbench.viewer.internal.document;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.model.internal.shaft.Labels;

/**
 * A part of a shaft's case that can be selected, and that has a form of its own.
 *
 * @param path of its object in the case; a step has that of the segment on its left
 */
public record Element(Kind kind, String path) {
  /** The shaft as a whole, which stands selected when nothing else is. */
  public static final Element SHAFT = new Element(Kind.SHAFT, CaseKeys.SHAFT.name());

  public static final Element MATERIAL = new Element(Kind.MATERIAL, CaseKeys.MATERIAL.name());
  public static final Element FATIGUE = new Element(Kind.FATIGUE, CaseKeys.FATIGUE.name());
  public static final Element REPORT = new Element(Kind.REPORT, CaseKeys.REPORT.name());

  /** A segment's keys that describe the step at its right end. */
  public static final KeyGroup STEP_KEYS =
      KeyGroup.of(NotchKeys.FILLET, NotchKeys.FACE_ANGLE, SegmentKeys.UNDERCUT, SegmentKeys.PROFILE)
          .and(SegmentKeys.BORE_FILLET, SegmentKeys.BORE_FACE);

  /** What an element is, with the list that holds its like. */
  public enum Kind {
    SHAFT("Shaft", null),
    SEGMENT("Segment", ShaftKeys.BODY),
    STEP("Step", ShaftKeys.BODY),
    BEARING("Bearing", ShaftKeys.BEARINGS),
    FEATURE("Feature", ShaftKeys.FEATURES),
    FORCE("Force", DutyKeys.FORCES),
    GEAR("Gear", DutyKeys.GEARS),
    MASS("Mass", ShaftKeys.MASSES),
    STATION("Station", ShaftKeys.STATIONS),
    LOAD_CASE("Load case", ShaftKeys.LOAD_CASES),
    MATERIAL("Material", null),
    FATIGUE("Fatigue", null),
    REPORT("Report", null);

    private final String word;
    private final String list;

    Kind(String word, @Nullable Key<?> list) {
      this.word = word;
      this.list = list == null ? "" : list.name();
    }

    /** Whether it has a position along the shaft. */
    public boolean placed() {
      return !list.isEmpty() && this != SEGMENT && this != STEP && this != LOAD_CASE;
    }

    /** The path of its list in the shaft, or in one of its load cases. */
    public String listIn(Element owner) {
      return owner.path + "." + list;
    }
  }

  /** An entry of one of the shaft's own lists. */
  public static Element of(Kind kind, int index) {
    return SHAFT.child(kind, index);
  }

  /**
   * What makes a notch of the result. A plain section is its segment, or the load that it is at.
   */
  public static Element of(NotchResult notch) {
    Element maker = at(CaseKeys.SHAFT + "." + notch.place().key());
    boolean step = !notch.isPlain() || !notch.place().name().equals(notch.notch().name());
    return maker.kind == Kind.SEGMENT && step ? new Element(Kind.STEP, maker.path) : maker;
  }

  /** The element whose form holds a place of the case, such as that of a fault. */
  public static Element at(String place) {
    List<String> steps = KeyPath.of(place).steps();
    String first = steps.isEmpty() ? SHAFT.path : steps.get(0);
    if (Names.same(first, SHAFT.path)) {
      return SHAFT.descend(steps.subList(Math.min(1, steps.size()), steps.size()));
    }
    if (Names.find(first, List.of(MATERIAL.path, "materials", FatigueKeys.FINISH.name())) != null) {
      return MATERIAL;
    }
    return Names.find(first, List.of(FATIGUE.path, CaseKeys.SCF.name())) != null ? FATIGUE : REPORT;
  }

  /** An entry of a list of this shaft or load case. */
  public Element child(Kind of, int index) {
    return new Element(of, of.listIn(this) + "[" + index + "]");
  }

  /** The entries of a list of this shaft or load case. The last segment has no step. */
  public List<Element> children(Document tree, Kind of) {
    int count = tree.get(of.listIn(this)) instanceof Node.Items list ? list.items().size() : 0;
    return IntStream.range(0, of == Kind.STEP ? count - 1 : count)
        .mapToObj(index -> child(of, index))
        .toList();
  }

  /** Its place in its list, from 0; -1 if it lies in none. */
  public int index() {
    return kind.list.isEmpty() ? -1 : Integer.parseInt(KeyPath.of(path).last());
  }

  /** The load case that holds it, or else the shaft. */
  public Element owner() {
    return kind.list.isEmpty() ? SHAFT : at(KeyPath.of(path).parent().parent().toString());
  }

  /** Its path under {@code shaft}, as results and outlines name it. */
  public String inShaft() {
    return path.substring(SHAFT.path.length() + 1);
  }

  /** Its object as a key, for {@link Key#in}. */
  public Key<?> key() {
    return CaseKeys.SHAFT.named(path).labelled(kind.word);
  }

  /** Whether the case has it. */
  public boolean isIn(Document tree) {
    return kind.list.isEmpty()
        || (tree.get(path) != null
            && (kind != Kind.STEP || tree.get(of(Kind.SEGMENT, index() + 1).path) != null));
  }

  /** What a designer calls it, such as "Bearing 2" or "Keyseat “pinion”". Numbers count from 1. */
  public String name(Document tree) {
    if (kind.list.isEmpty()) {
      return kind.word;
    }
    Key<?> named = kind == Kind.LOAD_CASE ? LoadKeys.NAME : Shared.LABEL;
    String label = Trees.text(tree, named.in(key())).strip();
    String word = kind == Kind.FEATURE ? featureWord(tree) : kind.word;
    return label.isEmpty() ? word + " " + (index() + 1) : Labels.named(word, label);
  }

  private String featureWord(Document tree) {
    Key<NotchType> type = FeatureKeys.TYPE.in(key());
    String given = Trees.text(tree, type);
    return IntStream.range(0, type.options().size())
        .filter(i -> Names.same(type.options().get(i), given))
        .mapToObj(type.shown()::get)
        .findFirst()
        .orElse(kind.word);
  }

  private Element descend(List<String> steps) {
    if (steps.size() < 2 || !steps.get(1).matches("\\d{1,7}")) {
      return this;
    }
    for (Kind of : Kind.values()) {
      if (Names.same(of.list, steps.get(0))) {
        int index = Integer.parseInt(steps.get(1));
        List<String> rest = steps.subList(2, steps.size());
        if (of == Kind.SEGMENT) {
          boolean step = !rest.isEmpty() && Names.find(rest.get(0), STEP_KEYS.names()) != null;
          return child(step ? Kind.STEP : of, index);
        }
        return of == Kind.LOAD_CASE ? child(of, index).descend(rest) : child(of, index);
      }
    }
    return this;
  }
}
