package org.shaftbench.viewer.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.PositionKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.read.ShaftDraft;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.kit.Overlay;

/** Where everything on a shaft lies, as far as its case reads. */
public final class ShaftParts {
  private final Document tree;
  private final ShaftDraft draft;
  private final List<Part> parts = new ArrayList<>();

  /**
   * An element that has a position.
   *
   * @param x absent if it does not read
   * @param length along the axis; 0 if it has none
   */
  public record Part(Element element, @Nullable Double x, double length) {
    /** The key of its position. */
    public Key<?> at() {
      return element.kind() == Kind.STATION
          ? Shared.AT.named(element.path())
          : Shared.AT.in(element.key());
    }
  }

  /** Reads the segments, and the parts of the shaft and of all its load cases. */
  public ShaftParts(Document tree) {
    this.tree = tree;
    draft = new ShaftDraft(CaseKeys.SHAFT.get(tree), Trees.units(tree));
    List<Element> owners = new ArrayList<>(List.of(Element.SHAFT));
    owners.addAll(Element.SHAFT.children(tree, Kind.LOAD_CASE));
    for (Element owner : owners) {
      Stream.of(Kind.values())
          .filter(Kind::placed)
          .flatMap(kind -> owner.children(tree, kind).stream())
          .forEach(element -> parts.add(read(element)));
    }
  }

  public Document tree() {
    return tree;
  }

  public ShaftDraft draft() {
    return draft;
  }

  public Layout layout() {
    return draft.layout();
  }

  public List<Part> parts() {
    return parts;
  }

  /** The features that read, by their paths under {@code shaft}. */
  public Map<String, Feature> features() {
    Map<String, Feature> features = new LinkedHashMap<>();
    for (Element one : Element.SHAFT.children(tree, Kind.FEATURE)) {
      draft
          .feature(tree.get(one.path()))
          .ifPresent(feature -> features.put(one.inShaft(), feature));
    }
    return features;
  }

  /** The part that an element is, if it has a position. */
  public Optional<Part> part(Element element) {
    return parts.stream().filter(part -> part.element().equals(element)).findFirst();
  }

  /** The nominal value in mm of one of an element's sizes, if it reads. */
  public Optional<Double> size(Element element, Key<?> key) {
    return draft.size(key.in(element.key()).get(tree));
  }

  /** Whether there are segments, and this size of each reads. */
  boolean allHave(Key<?> size) {
    List<Element> segments = Element.SHAFT.children(tree, Kind.SEGMENT);
    return !segments.isEmpty() && segments.stream().allMatch(one -> size(one, size).isPresent());
  }

  /** The shaft's diameter at x; beyond an end, that of the end. */
  public double diameter(double x) {
    double on = Math.max(0, Math.min(layout().length(), x));
    return layout().diameter(layout().segmentAt(on), on);
  }

  /** Whether a segment ends in an inside corner: at a step, or at the foot of a cone. */
  public boolean hasCorner(int segment) {
    if (segment + 1 >= layout().segments().size()) {
      return false;
    }
    Segment left = layout().segments().get(segment);
    Segment right = layout().segments().get(segment + 1);
    return Math.abs(left.endDiameter() - right.diameter()) > 1e-9 * right.diameter()
        || right.taper() - left.taper() > 1e-9;
  }

  /** Whether the bore changes at a segment's right end. */
  public boolean boreSteps(int segment) {
    List<Segment> all = layout().segments();
    return segment + 1 < all.size() && all.get(segment).bore() != all.get(segment + 1).bore();
  }

  /** The x of an element's middle, if it has one. */
  public Optional<Double> middle(Element element) {
    int index = element.index();
    if (element.kind() != Kind.SEGMENT && element.kind() != Kind.STEP) {
      return part(element).map(Part::x);
    }
    return index >= layout().segments().size()
        ? Optional.empty()
        : Optional.of(
            element.kind() == Kind.STEP
                ? layout().end(index)
                : (layout().start(index) + layout().end(index)) / 2);
  }

  /** A length in mm as a bare number of the case. */
  public Node bare(double mm) {
    double noise = layout().slack() / 100;
    return Node.of(Math.abs(mm) < noise ? 0 : Trees.units(tree).fromInternal(mm, Dimension.LENGTH));
  }

  /** The nearest length that has so many digits in the case's unit. */
  public double rounded(double mm, int digits) {
    return rounded(mm, Trees.units(tree), digits);
  }

  /** The same in any unit. */
  public static double rounded(double mm, UnitSystem units, int digits) {
    String text = Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), digits);
    return units.toInternal(Double.parseDouble(text), Dimension.LENGTH);
  }

  /** The largest of 1, 2 and 5 times a power of ten, in the case's unit, that is no longer. */
  public double roundBelow(double mm) {
    UnitSystem units = Trees.units(tree);
    return units.toInternal(
        Overlay.roundBelow(units.fromInternal(mm, Dimension.LENGTH) * (1 + 1e-9)),
        Dimension.LENGTH);
  }

  /**
   * The position x, written in the manner of an older one: one that followed a segment follows the
   * segment in which it now lies.
   */
  Node position(double x, @Nullable Node older) {
    if (!(older instanceof Node.Members given)
        || x < 0
        || x > layout().length() + layout().slack()) {
      return bare(x);
    }
    Node from = given.get(PositionKeys.FROM.name());
    boolean right = from != null && Names.same(from.display(), Word.spelling(Side.RIGHT));
    int segment = layout().segmentAt(x, right ? Side.LEFT : Side.RIGHT);
    String label =
        Trees.text(tree, Shared.LABEL.in(Element.of(Kind.SEGMENT, segment).key())).strip();
    return given
        .with(PositionKeys.SEGMENT.name(), label.isEmpty() ? Node.of(segment) : Node.of(label))
        .with(
            PositionKeys.OFFSET.name(),
            bare(right ? layout().end(segment) - x : x - layout().start(segment)));
  }

  private Part read(Element element) {
    Node at = new Part(element, null, 0).at().get(tree);
    return new Part(
        element, draft.position(at).orElse(null), size(element, FeatureKeys.SPAN).orElse(0.0));
  }
}
