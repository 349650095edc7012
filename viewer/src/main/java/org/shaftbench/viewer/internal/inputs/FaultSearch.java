package org.shaftbench.viewer.internal.inputs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.beam.Beam;
import org.shaftbench.analytic.internal.beam.BeamMaterial;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * Finds the faults behind a shaft's first one. What is at fault gives way to a stand-in, and the
 * case is tried again; a fault that a stand-in may have caused is passed over. No notch is solved.
 */
final class FaultSearch {
  private static final int MOST_TRIES = 40;
  private static final Key<?> BEARINGS = ShaftKeys.BEARINGS.in(CaseKeys.SHAFT);
  private final Map<String, BadInput> found = new LinkedHashMap<>();

  /** The elements that are stand-ins, and the segments of which a size is one. */
  private final Set<Element> replaced = new HashSet<>();

  private boolean lengthsKnown = true;
  private Document tree;

  private FaultSearch(Document tree) {
    this.tree = tree;
  }

  /** The first fault, and those that do not depend on it or on each other. */
  static List<BadInput> all(Document tree, BadInput first) {
    FaultSearch search = new FaultSearch(tree);
    search.found.put(first.place(), first);
    boolean open = Trees.isShaft(tree);
    for (int tries = 0;
        open && tries < MOST_TRIES && !Thread.currentThread().isInterrupted();
        tries++) {
      open = search.again();
    }
    return List.copyOf(search.found.values());
  }

  /** Tries the case, and says whether another try could find more. */
  private boolean again() {
    try {
      Shaft shaft = Objects.requireNonNull(CaseReader.read(tree).shaft());
      try {
        new ShaftOutline(shaft, new Notes(UnitSystem.SI));
      } catch (BadInput fault) {
        throw fault.under(CaseKeys.SHAFT.name());
      }
      balance(shaft);
      provePlainBar(shaft);
      return false;
    } catch (BadInput fault) {
      if (isOwn(fault)) {
        found.putIfAbsent(fault.place(), fault);
      }
      Document before = tree;
      tree = mended(fault.place());
      return !tree.equals(before);
    }
  }

  /** Each load case on its own, since one's faults hide none of another's. */
  private void balance(Shaft shaft) {
    Beam beam =
        new Beam(shaft, Grid.of(shaft, List.of()), new BeamMaterial(210e3, 0.3, 7850, false), 1);
    for (int i = 0; i < shaft.loadCases().size(); i++) {
      Element duty = Element.of(Kind.LOAD_CASE, i);
      boolean known =
          replaced.stream()
              .noneMatch(
                  one ->
                      one.equals(duty)
                          || one.equals(Element.SHAFT)
                          || (isLoad(one)
                              && (one.owner().equals(duty) || one.owner().equals(Element.SHAFT))));
      try {
        if (known) {
          beam.solve(shaft.loadCases().get(i), false, new Notes(UnitSystem.SI));
        }
      } catch (BadInput inShaft) {
        BadInput fault = inShaft.under(CaseKeys.SHAFT.name());
        found.putIfAbsent(fault.place(), fault);
      }
    }
  }

  /** The steel and the method ask for what they lack only when they prove a section. */
  private void provePlainBar(Shaft shaft) {
    double d = shaft.segments().stream().mapToDouble(Segment::diameter).max().orElseThrow();
    String bar =
        """
        {"segments": [{"length": "%s mm", "diameter": "%s mm"}], "speed": 1,
         "bearings": [{"at": 0, "clamped": true}]}
        """
            .formatted(10 * d, d);
    Document plain =
        CaseKeys.SHAFT
            .set(tree, Document.parse(bar).root())
            .without(CaseKeys.REPORT.name())
            .without(CaseKeys.SCF.name());
    try {
      ShaftJob.check(
          CaseReader.read(
              Trees.without(
                  plain, CaseKeys.FATIGUE, List.of(FatigueKeys.MINER, FatigueKeys.DAMAGE))),
          new Engine().serial());
    } catch (BadInput fault) {
      if (List.of(Element.MATERIAL, Element.FATIGUE).contains(Element.at(fault.place()))) {
        throw fault;
      }
    }
  }

  private boolean isOwn(BadInput fault) {
    Element element = Element.at(fault.place());
    return switch (element.kind()) {
      case SHAFT, SEGMENT, REPORT ->
          !Trees.within(fault.place(), CaseKeys.DETAIL.in(CaseKeys.REPORT).name())
              || replaced.isEmpty();
      case STEP ->
          Stream.of(
                  element,
                  Element.of(Kind.SEGMENT, element.index()),
                  Element.of(Kind.SEGMENT, element.index() + 1))
              .noneMatch(replaced::contains);
      case FEATURE ->
          !replaced.contains(element)
              && replaced.stream().noneMatch(one -> one.kind() == Kind.SEGMENT);
      case BEARING, FORCE, GEAR, MASS, STATION ->
          !replaced.contains(element)
              && (lengthsKnown
                  || !(element.kind() == Kind.STATION
                      || fault.place().matches(".*\\.(at|length)\\b.*")));
      case FATIGUE ->
          !replaced.contains(element)
              && !(replaced.contains(Element.MATERIAL)
                  && !fault.place().matches(".*\\.(r[za]|required.*)"));
      case LOAD_CASE, MATERIAL -> !replaced.contains(element);
    };
  }

  private Document mended(String place) {
    Element element = Element.at(place);
    Key<?> key = element.key();
    if (element.index() >= 0 && tree.get(element.path()) == null) {
      return tree;
    }
    if (element.kind() != Kind.SEGMENT && element.kind() != Kind.SHAFT) {
      replaced.add(element);
    }
    ShaftParts shaft = new ShaftParts(tree);
    Function<String, Document> standIn = json -> key.set(tree, Document.parse(json).root());
    return switch (element.kind()) {
      case SHAFT -> shaft(place, shaft);
      case SEGMENT -> segment(element, place, shaft);
      case STEP -> step(element, shaft);
      case BEARING -> key.set(tree, bearing(shaft, element.index()));
      case FEATURE -> standIn.apply("{\"type\": \"pressFit\", \"at\": 0}");
      case FORCE -> standIn.apply("{\"at\": 0}");
      case GEAR -> standIn.apply("{\"at\": 0, \"pitchDiameter\": 1, \"torque\": 0}");
      case MASS -> standIn.apply("{\"at\": 0, \"mass\": 1}");
      case STATION -> key.set(tree, Node.of(0));
      case LOAD_CASE -> standIn.apply("{\"cycles\": 1}");
      case MATERIAL ->
          key.set(tree, Node.of("42CrMo4"))
              .without(CaseKeys.MATERIALS.name())
              .without(FatigueKeys.FINISH.name());
      case FATIGUE -> tree.without(key.name()).without(CaseKeys.SCF.name());
      case REPORT -> tree.without(KeyPath.of(place).steps().get(0));
    };
  }

  private Document shaft(String place, ShaftParts shaft) {
    if (place.equals(BEARINGS.name())) {
      int count = Trees.size(tree, BEARINGS);
      return (count == 0 ? tree.without(place) : tree)
          .with(place + "[" + count + "]", bearing(shaft, count));
    }
    List<String> steps = KeyPath.of(place).steps();
    if (steps.size() < 2 || Trees.within(place, ShaftKeys.BODY.in(CaseKeys.SHAFT).name())) {
      return tree;
    }
    replaced.add(Element.SHAFT);
    Key<?> speed = LoadKeys.SPEED.in(CaseKeys.SHAFT);
    return place.equals(speed.name())
        ? speed.set(tree, Node.of(1))
        : tree.without(steps.get(0) + "." + steps.get(1));
  }

  private Document segment(Element element, String place, ShaftParts shaft) {
    Segment drafted = shaft.layout().segments().get(element.index());
    Key<?> span = SegmentKeys.SPAN.in(element.key());
    Key<?> diameter = SegmentKeys.DIAMETER.in(element.key());
    List<String> steps = KeyPath.of(place).steps();
    int depth = KeyPath.of(element.path()).steps().size();
    if (steps.size() == depth) {
      return step(new Element(Kind.STEP, element.path()), shaft);
    }
    replaced.add(element);
    if (Trees.within(place, span.name())) {
      lengthsKnown = false;
      return span.set(tree, Node.of(drafted.diameter() + " mm"));
    }
    return Trees.within(place, diameter.name())
        ? diameter.set(tree, Node.of("50 mm"))
        : tree.without(element.path() + "." + steps.get(depth));
  }

  /** A fillet so small that it has room at any step. */
  private Document step(Element step, ShaftParts shaft) {
    Document bare = Trees.without(tree, step.key(), Element.STEP_KEYS.keys());
    if (!step.isIn(tree)) {
      return bare;
    }
    Segment left = shaft.layout().segments().get(step.index());
    Segment right = shaft.layout().segments().get(step.index() + 1);
    Node radius =
        shaft.bare(
            Math.min(left.endDiameter() / 1000, Math.min(left.length(), right.length()) / 4));
    Document rounded = NotchKeys.FILLET.in(step.key()).set(bare, radius);
    return left.bore() == right.bore()
        ? rounded
        : SegmentKeys.BORE_FILLET.in(step.key()).set(rounded, radius);
  }

  /** At a place where no designer puts one. */
  private static Node bearing(ShaftParts shaft, int index) {
    return Node.EMPTY.with(
        Shared.AT.name(), shaft.bare(shaft.layout().length() / (Math.PI + index)));
  }

  private static boolean isLoad(Element element) {
    return element.kind() == Kind.FORCE || element.kind() == Kind.GEAR;
  }
}
