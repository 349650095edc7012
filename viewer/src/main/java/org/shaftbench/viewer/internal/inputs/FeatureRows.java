package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.connection.RingGroove;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.ShaftNotchDraft;
import org.shaftbench.viewer.internal.form.Tick;

/** The form of each type of a shaft's feature. */
final class FeatureRows {
  private final Document tree;
  private final Element element;
  private final Key<?> feature;
  private final List<Row> rows = new ArrayList<>();

  private FeatureRows(Document tree, Element element) {
    this.tree = tree;
    this.element = element;
    feature = element.key();
  }

  static List<Row> of(Document tree, Element element) {
    FeatureRows form = new FeatureRows(tree, element);
    Key<NotchType> key = FeatureKeys.TYPE.in(form.feature);
    form.rows.add(Choice.of(key).writing(form::retyped));
    form.rows.addAll(PositionRows.of(tree, element));
    NotchType type = Trees.read(tree, key, NotchType.PLAIN);
    List<Row> own = form.own(type);
    own.stream().filter(row -> !(row instanceof Fold)).forEach(form.rows::add);
    form.rows.add(new SketchRow(element));
    own.stream().filter(Fold.class::isInstance).forEach(form.rows::add);
    form.rows.addAll(StepRows.treatment(tree, form.feature));
    return form.rows;
  }

  private List<Row> own(NotchType type) {
    return switch (type) {
      case GROOVE -> groove();
      case KEYSEAT ->
          Stream.concat(
                  NotchRows.keyseat(tree, feature).stream(),
                  ConnectionRow.Joint.KEY.of(element).stream())
              .toList();
      case CROSS_HOLE ->
          List.of(
              new Field(NotchKeys.HOLE.in(feature), true),
              ConnectionRow.Joint.PIN.of(element).get(0));
      case PRESS_FIT -> pressFit();
      case SPLINE -> Row.in(feature, FeatureKeys.SPAN, NotchKeys.TEETH, FeatureKeys.TEETH_ROOT);
      case SHOULDER, UNDERCUT, PROFILE, PLAIN -> List.of();
    };
  }

  private List<Row> groove() {
    Key<Boolean> standard = FeatureKeys.DIN471.in(feature);
    List<Key<?>> ways =
        List.of(FeatureKeys.DEPTH.in(feature), FeatureKeys.ROOT.in(feature), standard);
    Key<?> way =
        Trees.read(tree, standard, false) ? standard : Choice.held(tree, ways.subList(0, 2));
    Choice size =
        Choice.between(
            standard.labelled("Size given by"),
            ways,
            "Its depth",
            "Its root diameter",
            "DIN 471, for a ring");
    Row radius = new Field(NotchKeys.RADIUS.in(feature), true);
    Row chosen = size.writing((now, path) -> regrooved(now, size.write().apply(now, path), path));
    return way.is(standard)
        ? List.of(chosen, radius)
        : List.of(
            chosen,
            Row.of(way),
            Row.of(NotchKeys.GROOVE_WIDTH.in(feature)),
            radius,
            Row.of(NotchKeys.RING.in(feature)));
  }

  /** The same groove by another of its sizes, or the standard's. */
  private Document regrooved(Document before, Document blank, String path) {
    Key<?> width = NotchKeys.GROOVE_WIDTH.in(feature);
    if (path.equals(FeatureKeys.DIN471.in(feature).name())) {
      return blank.with(path, Node.of(true)).without(width.name());
    }
    Notch groove = ShaftNotchDraft.of(before, element).orElse(null);
    if (groove == null) {
      return blank;
    }
    ShaftParts shaft = new ShaftParts(before);
    boolean byDepth = path.equals(FeatureKeys.DEPTH.in(feature).name());
    Document sized =
        blank.with(
            path,
            shaft.bare(
                byDepth
                    ? (groove.largeDiameter() - groove.nominalDiameter()) / 2
                    : groove.nominalDiameter()));
    return Trees.read(before, FeatureKeys.DIN471.in(feature), false)
        ? NotchKeys.RING
            .in(feature)
            .set(
                width.set(sized, shaft.bare(RingGroove.of(groove.largeDiameter()).width())),
                Node.of(true))
        : sized;
  }

  private List<Row> pressFit() {
    Key<?> outer = HubKeys.BODY.keys().get(0).in(feature);
    Predicate<Document> solved =
        now -> HubKeys.BODY.keys().stream().anyMatch(key -> Trees.holds(now, key.in(feature)));
    List<Row> own = new ArrayList<>(Row.in(feature, FeatureKeys.SPAN));
    own.add(
        new Tick(
            Word.FLAG.key(
                outer.name(),
                "Hub and its fit",
                "Solves the hub in contact; else the seat is checked by its table alone"),
            solved,
            (now, on) ->
                on ? withHub(now, outer) : Trees.without(now, feature, HubKeys.BODY.keys())));
    if (solved.test(tree)) {
      own.add(Field.needed(outer));
      own.addAll(NotchRows.fit(tree, feature));
      limits().ifPresent(words -> own.add(Fixed.hint(words)));
      own.addAll(
          Fold.of(
              "Hub's chamfer and material",
              Row.in(
                  feature,
                  HubKeys.BODY.keys().get(1),
                  HubKeys.MODULUS,
                  HubKeys.POISSON,
                  HubKeys.DENSITY)));
    }
    return own;
  }

  private Optional<String> limits() {
    ShaftParts shaft = new ShaftParts(tree);
    String fit = Trees.text(tree, HubKeys.FIT.in(feature));
    try {
      return shaft
          .part(element)
          .map(Part::x)
          .map(x -> ConnectionRow.limits(shaft.diameter(x), fit, Trees.units(tree)));
    } catch (BadInput noFit) {
      return Optional.empty();
    }
  }

  /** The hub's size and its fit are left for the designer to give. */
  private Document withHub(Document now, Key<?> outer) {
    return HubKeys.FIT.in(feature).set(outer.set(now, new Node.Null()), new Node.Null());
  }

  /** A new feature of the other type, at this one's place and with its label and surface. */
  private Document retyped(Document now, String name) {
    NotchType type = FeatureKeys.TYPE.kind().read(Value.typed(name, UnitSystem.SI));
    ShaftParts shaft = new ShaftParts(now);
    double d = shaft.diameter(shaft.part(element).map(Part::x).orElse(0.0));
    Fields typed = new Fields(Node.EMPTY, Trees.units(now)).choosing(FeatureKeys.TYPE, type);
    for (Key<?> kept : Shared.TREATMENT.and(Shared.AT, Shared.LABEL, CaseKeys.NOTE).keys()) {
      typed = typed.with(kept, kept.in(feature).get(now));
    }
    Node span =
        Objects.requireNonNullElse(
            FeatureKeys.SPAN.in(feature).get(now), shaft.bare(shaft.roundBelow(d / 2)));
    Node small = shaft.bare(shaft.roundBelow(d / 25));
    Fields fresh =
        switch (type) {
          case GROOVE -> typed.with(FeatureKeys.DEPTH, small).with(NotchKeys.RADIUS, small);
          case CROSS_HOLE -> typed.with(NotchKeys.HOLE, shaft.bare(shaft.roundBelow(d / 7)));
          case SPLINE ->
              typed.with(FeatureKeys.SPAN, span).choosing(NotchKeys.TEETH, Spline.Form.INVOLUTE);
          case KEYSEAT, PRESS_FIT -> typed.with(FeatureKeys.SPAN, span);
          case SHOULDER, UNDERCUT, PROFILE, PLAIN -> typed;
        };
    return feature.set(now, fresh.object());
  }
}
