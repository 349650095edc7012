package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.casefile.internal.key.CaseKeys.NOTCH;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.ListTable;
import org.shaftbench.viewer.internal.form.Row;

/** The form of each type of notch. */
final class NotchRows {
  private static final Key<NotchType> TYPE = NotchKeys.TYPE.in(NOTCH);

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
      }
    }
    return rows;
  }

  /** One field makes a hub; the others come once there is one. */
  private static List<Row> hub(Document tree, NotchType type) {
    if (!type.keys().has(NotchKeys.HUB)) {
      return List.of();
    }
    Key<?> hub = NotchKeys.HUB.in(NOTCH);
    List<Row> rows =
        new ArrayList<>(
            List.of(Fixed.heading("Hub beside the fillet"), Row.of(HubKeys.OUTER.in(hub))));
    if (Trees.holds(tree, hub)) {
      rows.addAll(
          Row.in(
              hub,
              HubKeys.SPAN.ifBlank(""),
              HubKeys.SEAT,
              HubKeys.GAP,
              HubKeys.CHAMFER,
              HubKeys.INTERFERENCE.ifBlank("by the fit"),
              HubKeys.FIT,
              HubKeys.FRICTION,
              HubKeys.MODULUS,
              HubKeys.POISSON));
    }
    return rows;
  }

  private static List<Row> diameters(Document tree, NotchType type) {
    if (!type.stepped()) {
      return type.keys().has(NotchKeys.DIAMETER) ? List.of(row(NotchKeys.DIAMETER)) : List.of();
    }
    return Trees.holds(tree, NotchKeys.DIAMETER_RATIO.in(NOTCH))
        ? Row.in(NOTCH, NotchKeys.SMALL.ifBlank("to be sized"), NotchKeys.DIAMETER_RATIO)
        : Row.in(NOTCH, NotchKeys.SMALL, NotchKeys.LARGE);
  }

  private static List<Row> own(Document tree, NotchType type) {
    boolean byRatio = Trees.holds(tree, NotchKeys.RADIUS_RATIO.in(NOTCH));
    return switch (type) {
      case SHOULDER ->
          byRatio
              ? Row.in(NOTCH, NotchKeys.RADIUS_RATIO, NotchKeys.FACE_ANGLE)
              : FilletRows.of(tree);
      case GROOVE ->
          List.of(
              byRatio ? row(NotchKeys.RADIUS_RATIO) : slider(NotchKeys.RADIUS),
              row(NotchKeys.GROOVE_WIDTH),
              row(NotchKeys.RING));
      case UNDERCUT -> undercut(tree);
      case PROFILE ->
          List.of(
              Fixed.heading(NotchKeys.POINTS.label()),
              new ListTable(
                  NotchKeys.POINTS.in(NOTCH),
                  PointKeys.GROUP.keys(),
                  empty -> NotchTemplates.corner(Node.of(50)).object()),
              Fixed.hint("Plain cylinders continue both ends. Every inside corner needs a radius."),
              Fixed.heading(NotchKeys.BORE_POINTS.label()),
              new ListTable(
                  NotchKeys.BORE_POINTS.in(NOTCH),
                  PointKeys.GROUP.keys(),
                  empty -> NotchTemplates.corner(Node.of(20)).object()),
              Fixed.heading("Flange at the last point"),
              row(NotchKeys.FlangeKeys.BOLT_CIRCLE.ifBlank("no flange").in(NotchKeys.FLANGE)),
              row(NotchKeys.FlangeKeys.BOLT_DIAMETER.in(NotchKeys.FLANGE)));
      case KEYSEAT ->
          List.of(
              slider(NotchKeys.SEAT_RADIUS),
              row(NotchKeys.SEAT_LENGTH),
              row(NotchKeys.SEAT_WIDTH),
              row(NotchKeys.SEAT_DEPTH),
              row(NotchKeys.COUNT),
              row(NotchKeys.SEAT_FORM),
              row(NotchKeys.CUTTER));
      case CROSS_HOLE -> List.of(slider(NotchKeys.HOLE));
      case SPLINE -> List.of(row(NotchKeys.SPLINE_ROOT), row(NotchKeys.TEETH.ifBlank("Choose")));
      case PRESS_FIT, PLAIN -> List.of();
    };
  }

  private static List<Row> undercut(Document tree) {
    List<Choice.Option> sizes =
        Choice.options(
            "", "Own dimensions, form E or F", Undercut.Form.U.key(), "Form U, round-bottomed");
    for (boolean formF : new boolean[] {false, true}) {
      for (Din509 size : Din509.sizes(formF)) {
        sizes.add(new Choice.Option(size.designation(), size.designation()));
      }
    }
    Key<String> key = NotchKeys.DIN509.in(NOTCH);
    Row size =
        new Choice(
            key,
            sizes,
            now -> isRound(now) ? Undercut.Form.U.key() : Trees.text(now, key),
            NotchTemplates::withDin509);
    if (isRound(tree)) {
      return List.of(size, slider(NotchKeys.RADIUS), row(NotchKeys.DEPTH));
    }
    return key.get(tree) != null
        ? List.of(size)
        : List.of(
            size,
            slider(NotchKeys.RADIUS),
            row(NotchKeys.DEPTH),
            row(NotchKeys.WIDTH),
            row(NotchKeys.FACE_DEPTH));
  }

  private static boolean isRound(Document tree) {
    return Names.same(Trees.text(tree, NotchKeys.UNDERCUT_FORM.in(NOTCH)), Undercut.Form.U.key());
  }

  private static Row row(Key<?> key) {
    return Row.of(key.in(NOTCH));
  }

  private static Row slider(Key<Double> key) {
    return new Field(key.in(NOTCH), true);
  }
}
