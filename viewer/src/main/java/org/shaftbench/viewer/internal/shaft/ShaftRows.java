package org.shaftbench.viewer.internal.shaft;

import static org.shaftbench.casefile.internal.key.CaseKeys.SHAFT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.ListTable;
import org.shaftbench.viewer.internal.form.Row;

/** The form that edits a shaft. A wide entry is spread over two tables of the same list. */
public final class ShaftRows {
  private static final Fields EMPTY = new Fields(Node.EMPTY, UnitSystem.SI);

  private final Document tree;
  private final List<Row> rows = new ArrayList<>();

  private ShaftRows(Document tree) {
    this.tree = tree;
  }

  /** The rows of the form. */
  public static List<Row> of(Document tree) {
    ShaftRows form = new ShaftRows(tree);
    form.body();
    form.loads(SHAFT, "");
    form.features();
    form.loadCases();
    form.rows.add(Fixed.heading("Running"));
    form.rows.addAll(Row.in(SHAFT, LoadKeys.SPEED.ifBlank("not given"), LoadKeys.PEAK_FACTOR));
    form.rows.addAll(Row.in(SHAFT, ShaftKeys.ROTATING, ShaftKeys.SELF_WEIGHT, ShaftKeys.SHEAR));
    return form.rows;
  }

  private void body() {
    Key<?> body = heading(ShaftKeys.BODY.in(SHAFT), "");
    Fields fresh =
        EMPTY
            .with(SegmentKeys.SPAN, Node.of("100 mm"))
            .with(SegmentKeys.DIAMETER, Node.of("40 mm"));
    Key<?> radius = FilletKeys.RADIUS.in(NotchKeys.FILLET).labelled("Fillet");
    table(
        body,
        fresh,
        Shared.LABEL,
        SegmentKeys.SPAN,
        SegmentKeys.DIAMETER,
        SegmentKeys.END_DIAMETER,
        SegmentKeys.BORE);
    table(
        body,
        fresh,
        radius,
        NotchKeys.DIN509.labelled("Undercut").in(SegmentKeys.UNDERCUT),
        NotchKeys.UNDERCUT_FORM.ifBlank("").in(SegmentKeys.UNDERCUT),
        NotchKeys.RADIUS.labelled("Its radius").in(SegmentKeys.UNDERCUT),
        NotchKeys.DEPTH.labelled("Its depth").in(SegmentKeys.UNDERCUT));
    rows.add(
        Fixed.hint(
            "A fillet, or an undercut such as E 0.8x0.3 or of form U, lies at its segment's right end."));
    Key<?> radii = FilletKeys.RADII.in(NotchKeys.FILLET);
    if (IntStream.range(0, Trees.size(tree, body))
        .anyMatch(i -> radii.in(body.entry(i)).get(tree) != null)) {
      table(body, EMPTY, SegmentKeys.DIAMETER, radii, FilletKeys.HEIGHT.in(NotchKeys.FILLET));
    }
    if (Trees.size(tree, body) > 1) {
      table(
          body,
          EMPTY,
          SegmentKeys.DIAMETER,
          SegmentKeys.BORE_FILLET,
          SegmentKeys.BORE_FACE,
          NotchKeys.FlangeKeys.BOLT_CIRCLE.in(SegmentKeys.FLANGE),
          NotchKeys.FlangeKeys.BOLT_DIAMETER.labelled("Bolt Ø").in(SegmentKeys.FLANGE));
      rows.add(Fixed.hint("Bolts make the first or the last segment a flange."));
    }
    Key<?> bearings = heading(ShaftKeys.BEARINGS.in(SHAFT), "");
    placed(bearings, EMPTY, Shared.LABEL, BearingKeys.TYPE, BearingKeys.LOCATING);
    placed(bearings, EMPTY, BearingKeys.STIFFNESS, BearingKeys.SPAN, BearingKeys.CLAMPED);
    rows.add(
        Fixed.hint(
            "Any x may follow a segment, by its label or number: 20 in journal, or 20 from right in 3."));
  }

  private void loads(Key<?> owner, String of) {
    Key<?> forces = heading(DutyKeys.FORCES.in(owner), of);
    Fields force = EMPTY.with(ForceKeys.FY, Node.of(0));
    placed(forces, force, ForceKeys.FY, ForceKeys.FZ, LoadKeys.TORQUE, ForceKeys.SPREAD);
    if (Trees.size(tree, forces) > 0) {
      placed(forces, EMPTY, ForceKeys.FX, ForceKeys.MY, ForceKeys.MZ);
    }
    Key<?> gears = heading(DutyKeys.GEARS.in(owner), of);
    placed(
        gears,
        EMPTY.with(GearKeys.PITCH_DIAMETER, Node.of("100 mm")).with(GearKeys.TORQUE, Node.of(0)),
        Shared.LABEL,
        GearKeys.TORQUE,
        GearKeys.POWER,
        GearKeys.MESH,
        GearKeys.MASS);
    if (Trees.size(tree, gears) > 0) {
      table(
          gears,
          EMPTY,
          GearKeys.PITCH_DIAMETER,
          GearKeys.MODULE,
          GearKeys.TEETH,
          GearKeys.HELIX,
          GearKeys.PITCH_ANGLE.labelled("Bevel").ifBlank(""),
          GearKeys.APEX);
    }
  }

  private void features() {
    Key<?> features = heading(ShaftKeys.FEATURES.in(SHAFT), "");
    placed(
        features,
        EMPTY.choosing(FeatureKeys.TYPE, NotchType.KEYSEAT),
        Shared.LABEL,
        FeatureKeys.TYPE,
        FeatureKeys.SPAN,
        NotchKeys.RADIUS.labelled("Radius"),
        FeatureKeys.DEPTH,
        NotchKeys.GROOVE_WIDTH);
    if (Trees.size(tree, features) > 0) {
      // Plain text, since a keyseat's forms are not a spline's.
      Key<?> form = Word.TEXT.key(NotchKeys.SEAT_FORM.name(), NotchKeys.SEAT_FORM.label());
      placed(
          features,
          EMPTY,
          FeatureKeys.ROOT,
          NotchKeys.HOLE.labelled("Hole Ø"),
          form,
          NotchKeys.CUTTER.labelled("Cutter R"),
          FeatureKeys.TEETH_ROOT);
    }
    if (IntStream.range(0, Trees.size(tree, features))
        .anyMatch(
            i ->
                Names.same(
                    Trees.text(tree, FeatureKeys.TYPE.in(features.entry(i))),
                    NotchType.PRESS_FIT.key()))) {
      placed(
          features,
          EMPTY,
          HubKeys.OUTER.labelled("Hub Ø").ifBlank(""),
          HubKeys.INTERFERENCE.ifBlank(""),
          HubKeys.FIT,
          HubKeys.FRICTION.ifBlank(""));
      placed(
          features,
          EMPTY,
          HubKeys.CHAMFER.labelled("Chamfer").ifBlank(""),
          HubKeys.MODULUS.labelled("Modulus").ifBlank(""),
          HubKeys.POISSON.labelled("Poisson").ifBlank(""),
          HubKeys.DENSITY.labelled("Density").ifBlank(""));
      rows.add(
          Fixed.hint(
              "With its outer diameter and its fit, a press fit's hub is solved in contact."));
    }
    rows.add(Fixed.hint("x is the centre of a feature."));
    placed(heading(ShaftKeys.MASSES.in(SHAFT), ""), EMPTY.with(MassKeys.MASS, 1), MassKeys.MASS);
  }

  private void loadCases() {
    Key<?> cases = heading(ShaftKeys.LOAD_CASES.in(SHAFT), "");
    Fields fresh = EMPTY.with(LoadKeys.NAME, Node.of("running"));
    table(
        cases,
        fresh,
        LoadKeys.NAME,
        LoadKeys.CYCLES,
        LoadKeys.HOURS,
        LoadKeys.SPEED,
        HistoryKeys.FILE.in(DutyKeys.HISTORY).labelled("History").ifBlank(""));
    rows.add(
        Fixed.hint(
            "The forces and gears above act in every load case. A load may be a range, such as 0 to 500, or a column of the history, such as -1 × [torque]."));
    for (int i = 0; i < Trees.size(tree, cases); i++) {
      Node name = LoadKeys.NAME.in(cases.entry(i)).get(tree);
      loads(
          cases.entry(i),
          " of " + (name == null ? "load case " + (i + 1) : Names.quoted(name.display())));
    }
  }

  /** Adds a list's heading, and returns the list. */
  private Key<?> heading(Key<?> list, String of) {
    rows.add(Fixed.heading(list.label() + of));
    return list;
  }

  private void table(Key<?> list, Fields fresh, Key<?>... columns) {
    rows.add(new ListTable(list, List.of(columns), all -> fresh.object()));
  }

  /** A list whose entries have a position. */
  private void placed(Key<?> list, Fields fresh, Key<?>... columns) {
    List<Key<?>> keys = KeyGroup.of(Shared.AT).and(columns).keys();
    rows.add(new ListTable(list, keys, all -> fresh.with(Shared.AT, Node.of(0)).object()));
  }
}
