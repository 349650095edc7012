package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.casefile.internal.key.CaseKeys.NOTCH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.FlangeKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.EntryGrid;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.Tick;

/** The form of each type of notch, and the parts of it that a shaft's steps and features share. */
final class NotchRows {
  private static final Key<NotchType> TYPE = NotchKeys.TYPE.in(NOTCH);
  private static final Key<?> LARGE_BY = NotchKeys.DIAMETER_RATIO.in(NOTCH);
  private static final Key<?> RADIUS_BY = NotchKeys.RADIUS_RATIO.in(NOTCH);

  private NotchRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>();
    rows.add(
        Choice.of(TYPE)
            .writing(
                (now, name) ->
                    NotchTemplates.retyped(
                        now, TYPE.kind().read(Value.typed(name, UnitSystem.SI)))));
    for (NotchType type : NotchType.values()) {
      if (Names.same(type.key(), Trees.text(tree, TYPE))) {
        rows.addAll(diameters(tree, type));
        boolean shaped = Trees.holds(tree, NotchKeys.BORE_POINTS.in(NOTCH));
        rows.add(row(shaped ? NotchKeys.BORE.ifBlank("by its corners") : NotchKeys.BORE));
        rows.addAll(own(tree, type));
        rows.addAll(hub(tree, type));
        rows.addAll(ratios(type));
      }
    }
    return rows;
  }

  /** The size of an undercut, whose keys lie in this object, or whose designation stands for it. */
  static List<Row> undercut(Document tree, Key<?> owner) {
    List<Choice.Option> sizes =
        Choice.options(
            "", "Own dimensions, form E or F", Undercut.Form.U.key(), "Form U, round-bottomed");
    for (boolean formF : new boolean[] {false, true}) {
      for (Din509 size : Din509.sizes(formF)) {
        sizes.add(new Choice.Option(size.designation(), size.designation()));
      }
    }
    Key<String> key = NotchKeys.DIN509.in(owner);
    Function<Document, String> read =
        now ->
            Names.same(Trees.text(now, NotchKeys.UNDERCUT_FORM.in(owner)), Undercut.Form.U.key())
                ? Undercut.Form.U.key()
                : Trees.text(now, owner.get(now) instanceof Node.Text ? owner : key);
    Row size =
        new Choice(key, sizes, read, (now, name) -> NotchTemplates.withDin509(now, owner, name));
    Row radius = new Field(NotchKeys.RADIUS.in(owner), true);
    Row depth = Row.of(NotchKeys.DEPTH.in(owner));
    if (read.apply(tree).equals(Undercut.Form.U.key())) {
      return List.of(size, radius, depth);
    }
    return read.apply(tree).isEmpty()
        ? List.of(
            size,
            radius,
            depth,
            Row.of(NotchKeys.WIDTH.in(owner)),
            Row.of(NotchKeys.FACE_DEPTH.in(owner)))
        : List.of(size);
  }

  static Row corners(Key<?> list) {
    return new EntryGrid(
        list,
        PointKeys.GROUP.keys(),
        entry -> List.of(),
        NotchTemplates.corner(Node.of(20)).object());
  }

  static List<Row> keyseat(Document tree, Key<?> owner) {
    List<Row> rows =
        new ArrayList<>(
            Row.in(owner, NotchKeys.SEAT_LENGTH, NotchKeys.SEAT_WIDTH, NotchKeys.SEAT_DEPTH));
    rows.add(new Field(NotchKeys.SEAT_RADIUS.in(owner), true));
    Key<?> cutter = NotchKeys.CUTTER.in(owner);
    Key<Keyseat.Form> form = NotchKeys.SEAT_FORM.in(owner);
    rows.add(Choice.of(form).then((now, name) -> now.without(cutter.name())));
    if (Trees.holds(tree, cutter)
        || Trees.read(tree, form, Keyseat.Form.END_MILLED) == Keyseat.Form.SLED_RUNNER) {
      rows.add(Row.of(cutter));
    }
    rows.add(Row.of(NotchKeys.COUNT.in(owner)));
    return rows;
  }

  /** A hub's fit, as an ISO fit or an interference. */
  static List<Row> fit(Document tree, Key<?> hub) {
    Key<?> fit = HubKeys.FIT.in(hub);
    List<Key<?>> ways = List.of(fit, HubKeys.INTERFERENCE.in(hub));
    return List.of(
        Choice.between(fit.labelled("Fit given as"), ways, "ISO fit", "Interference"),
        Field.needed(Choice.held(tree, ways)),
        Row.of(HubKeys.FRICTION.in(hub)));
  }

  /** The bolts of a flange, if the box for it is ticked. */
  static List<Row> flange(Document tree, Key<?> flange) {
    List<Row> rows =
        new ArrayList<>(List.of(Tick.making(flange.labelled("Bolted flange"), now -> Node.EMPTY)));
    if (Trees.holds(tree, flange)) {
      rows.addAll(Row.in(flange, FlangeKeys.BOLT_CIRCLE, FlangeKeys.BOLT_DIAMETER));
    }
    return rows;
  }

  private static List<Row> hub(Document tree, NotchType type) {
    if (!type.keys().has(NotchKeys.HUB)) {
      return List.of();
    }
    Key<?> hub = NotchKeys.HUB.in(NOTCH);
    List<Row> rows =
        new ArrayList<>(
            List.of(
                Tick.making(
                    hub.labelled("Shrunk-on hub"),
                    now -> Node.EMPTY.with(HubKeys.OUTER.name(), new Node.Null()))));
    if (Trees.holds(tree, hub)) {
      rows.add(Field.needed(HubKeys.OUTER.in(hub)));
      rows.addAll(Row.in(hub, HubKeys.SPAN, HubKeys.SEAT, HubKeys.GAP));
      rows.addAll(fit(tree, hub));
      rows.addAll(Row.in(hub, HubKeys.CHAMFER, HubKeys.MODULUS, HubKeys.POISSON, HubKeys.DENSITY));
    }
    return Fold.of("Hub beside the fillet", rows);
  }

  /** Proportions in place of sizes, for a notch that is still to be sized. */
  private static List<Row> ratios(NotchType type) {
    if (!type.keys().has(NotchKeys.RADIUS_RATIO)) {
      return List.of();
    }
    Key<?> radius = (type == NotchType.GROOVE ? NotchKeys.RADIUS : NotchKeys.FILLET).in(NOTCH);
    return Fold.of(
        "Proportions in place of sizes",
        List.of(
            Choice.between(
                LARGE_BY.labelled("Large diameter as"),
                List.of(NotchKeys.LARGE.in(NOTCH), LARGE_BY),
                "A size",
                "The ratio D/d"),
            Choice.between(
                RADIUS_BY.labelled("Radius as"),
                List.of(radius, RADIUS_BY),
                "A size",
                "The ratio r/d")));
  }

  private static List<Row> diameters(Document tree, NotchType type) {
    if (!type.stepped()) {
      return type.keys().has(NotchKeys.DIAMETER) ? List.of(row(NotchKeys.DIAMETER)) : List.of();
    }
    return Trees.holds(tree, LARGE_BY)
        ? Row.in(NOTCH, NotchKeys.SMALL.ifBlank("to be sized"), NotchKeys.DIAMETER_RATIO)
        : Row.in(NOTCH, NotchKeys.SMALL, NotchKeys.LARGE);
  }

  private static List<Row> own(Document tree, NotchType type) {
    boolean byRatio = Trees.holds(tree, RADIUS_BY);
    return switch (type) {
      case SHOULDER ->
          byRatio ? Row.in(NOTCH, NotchKeys.RADIUS_RATIO, NotchKeys.FACE_ANGLE) : fillet(tree);
      case GROOVE ->
          List.of(
              byRatio ? row(NotchKeys.RADIUS_RATIO) : slider(NotchKeys.RADIUS),
              row(NotchKeys.GROOVE_WIDTH),
              row(NotchKeys.RING));
      case UNDERCUT -> undercut(tree, NOTCH);
      case PROFILE -> profile(tree);
      case KEYSEAT -> keyseat(tree, NOTCH);
      case CROSS_HOLE -> List.of(slider(NotchKeys.HOLE));
      case SPLINE -> List.of(row(NotchKeys.SPLINE_ROOT), row(NotchKeys.TEETH.ifBlank("Choose")));
      case PRESS_FIT, PLAIN -> List.of();
    };
  }

  private static List<Row> fillet(Document tree) {
    List<Row> rows = new ArrayList<>(List.of(Fixed.heading(NotchKeys.FILLET.label())));
    rows.addAll(new FilletRows(NOTCH).of(tree));
    rows.add(Fixed.hint("Units and tolerances work too: 0.25 in, 6 +0/-0.2"));
    return rows;
  }

  private static List<Row> profile(Document tree) {
    List<Row> rows = new ArrayList<>(flange(tree, NotchKeys.FLANGE.in(NOTCH)));
    Key<?> bore = NotchKeys.BORE_POINTS.in(NOTCH);
    rows.add(
        Tick.making(
            bore.labelled("Shaped bore"),
            now -> Node.of(List.of(NotchTemplates.corner(Node.of(0)).object()))));
    rows.add(Fixed.heading(NotchKeys.POINTS.label()));
    rows.add(Fixed.hint("Plain cylinders continue both ends. Every inside corner needs a radius."));
    rows.add(corners(NotchKeys.POINTS.in(NOTCH)));
    if (Trees.holds(tree, bore)) {
      rows.addAll(List.of(Fixed.heading("Corners of the bore"), corners(bore)));
    }
    return rows;
  }

  private static Row row(Key<?> key) {
    return Row.of(key.in(NOTCH));
  }

  private static Row slider(Key<Double> key) {
    return new Field(key.in(NOTCH), true);
  }
}
