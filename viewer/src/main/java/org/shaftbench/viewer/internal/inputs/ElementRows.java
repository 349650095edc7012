package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.PreviewRow;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.Tick;

/** The form of each element of a shaft: what is common first, and what is rare folded away. */
final class ElementRows {
  private final Document tree;
  private final Element element;
  private final Key<?> key;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> rare = new ArrayList<>();

  private ElementRows(Document tree, Element element) {
    this.tree = tree;
    this.element = element;
    key = element.key();
  }

  static List<Row> of(Document tree, Element element) {
    ElementRows form = new ElementRows(tree, element);
    return switch (element.kind()) {
      case SHAFT -> form.shaft();
      case SEGMENT -> form.segment();
      case STEP -> StepRows.of(tree, element);
      case BEARING -> form.bearing();
      case FEATURE -> form.feature();
      case FORCE -> form.force();
      case GEAR -> form.gear();
      case MASS -> form.mass();
      case STATION -> PositionRows.of(tree, element);
      case LOAD_CASE -> form.loadCase();
      case MATERIAL -> MaterialRows.of(tree);
      case FATIGUE -> FatigueRows.of(tree);
      case REPORT -> JobRows.of(tree);
    };
  }

  /** Every element of a shaft's case, in the order of the tree. */
  static List<Element> all(Document tree) {
    List<Element> all = new ArrayList<>(List.of(Element.SHAFT));
    for (Element segment : Element.SHAFT.children(tree, Kind.SEGMENT)) {
      all.add(segment);
      Optional.of(new Element(Kind.STEP, segment.path()))
          .filter(step -> step.isIn(tree))
          .ifPresent(all::add);
    }
    Stream.of(Kind.values())
        .filter(Kind::placed)
        .forEach(kind -> all.addAll(Element.SHAFT.children(tree, kind)));
    for (Element duty : Element.SHAFT.children(tree, Kind.LOAD_CASE)) {
      all.add(duty);
      all.addAll(duty.children(tree, Kind.FORCE));
      all.addAll(duty.children(tree, Kind.GEAR));
    }
    all.addAll(List.of(Element.MATERIAL, Element.FATIGUE, Element.REPORT));
    return all;
  }

  private List<Row> shaft() {
    add(LoadKeys.SPEED.ifBlank("not given"), ShaftKeys.ROTATING, LoadKeys.PEAK_FACTOR);
    fold(ShaftKeys.SELF_WEIGHT, ShaftKeys.SHEAR, ShaftKeys.SPEED_MARGIN);
    return done();
  }

  private List<Row> segment() {
    add(SegmentKeys.DIAMETER, SegmentKeys.SPAN, SegmentKeys.BORE, Shared.LABEL);
    fold(SegmentKeys.END_DIAMETER);
    boolean last = !new Element(Kind.STEP, element.path()).isIn(tree);
    Key<?> flange = SegmentKeys.FLANGE.in(key);
    if (element.index() == 0 || last || Trees.holds(tree, flange)) {
      rare.addAll(NotchRows.flange(tree, flange));
    }
    rows.addAll(ConnectionRow.Joint.LIMITS.of(element));
    return done();
  }

  private List<Row> bearing() {
    rows.addAll(PositionRows.of(tree, element));
    add(BearingKeys.TYPE, BearingKeys.LOCATING, Shared.LABEL);
    fold(
        BearingKeys.STIFFNESS,
        BearingKeys.SPAN,
        BearingKeys.CLAMPED,
        Shared.MAX_SLOPE.ifBlank("by its type"));
    return done();
  }

  private List<Row> feature() {
    rows.addAll(FeatureRows.of(tree, element));
    rows.add(1, Row.of(Shared.LABEL.in(key)));
    return done();
  }

  private List<Row> force() {
    rows.addAll(PositionRows.of(tree, element));
    for (Key<?> load : List.of(ForceKeys.FY, ForceKeys.FZ, ForceKeys.FX, ForceKeys.TORQUE)) {
      rows.addAll(load(Field.of(load.in(key))));
    }
    rows.add(loadHelp());
    fold(ForceKeys.SPREAD);
    rare.addAll(load(Field.of(ForceKeys.MY.in(key))));
    rare.addAll(load(Field.of(ForceKeys.MZ.in(key))));
    return done();
  }

  private List<Row> gear() {
    rows.addAll(PositionRows.of(tree, element));
    List<Key<?>> loads = List.of(GearKeys.TORQUE.in(key), GearKeys.POWER.in(key));
    Key<?> load = Choice.held(tree, loads);
    rows.add(Choice.between(loads.get(0).labelled("Load given as"), loads, "Torque", "Power"));
    rows.addAll(load(Field.needed(load)));
    if (load.is(loads.get(1))) {
      rows.add(Row.of(LoadKeys.SPEED.labelled("Shaft's speed").in(element.owner().key())));
    }
    Key<?> pitch = GearKeys.PITCH.in(key);
    boolean inch =
        Trees.holds(tree, pitch)
            || (Trees.units(tree) == UnitSystem.US && !Trees.holds(tree, GearKeys.MODULE.in(key)));
    add(GearKeys.PITCH_DIAMETER, inch ? GearKeys.PITCH : GearKeys.MODULE, GearKeys.TEETH);
    Key<?> cone = GearKeys.PITCH_ANGLE.in(key);
    Predicate<Document> bevel =
        now -> Trees.holds(now, cone) || Trees.holds(now, GearKeys.APEX.in(key));
    rows.add(
        new Choice(
            cone.labelled("Kind"),
            Choice.options("", "Spur or helical", "bevel", "Straight bevel"),
            now -> bevel.test(now) ? "bevel" : "",
            this::bevelled));
    if (bevel.test(tree)) {
      add(GearKeys.PITCH_ANGLE, GearKeys.APEX);
    } else {
      add(GearKeys.HELIX);
    }
    add(GearKeys.MESH, GearKeys.MASS, Shared.LABEL);
    rows.add(loadHelp());
    fold(
        GearKeys.PRESSURE_ANGLE,
        inch ? GearKeys.MODULE : GearKeys.PITCH,
        GearKeys.CROWNED,
        Shared.MAX_SLOPE,
        GearKeys.MAX_DEFLECTION);
    return done();
  }

  private Document bevelled(Document now, String kind) {
    Document rest =
        Trees.without(now, key, List.of(GearKeys.PITCH_ANGLE, GearKeys.APEX, GearKeys.HELIX));
    return kind.isEmpty() ? rest : GearKeys.PITCH_ANGLE.in(key).set(rest, new Node.Null());
  }

  private List<Row> mass() {
    rows.addAll(PositionRows.of(tree, element));
    add(MassKeys.MASS);
    return done();
  }

  private List<Row> loadCase() {
    add(LoadKeys.NAME);
    Key<?> history = DutyKeys.HISTORY.in(key);
    boolean recorded = Trees.holds(tree, history);
    Stream.of(LoadKeys.CYCLES, LoadKeys.HOURS.labelled(recorded ? "Hours" : "or hours"))
        .filter(life -> !recorded || Trees.holds(tree, life.in(key)))
        .forEach(this::add);
    add(LoadKeys.SPEED.ifBlank("as the shaft"));
    rows.add(
        new Tick(
            history.labelled("Follows a record"),
            now -> Trees.holds(now, history),
            this::recording));
    if (recorded) {
      rows.addAll(HistoryRows.record(history, HistoryKeys.OF_LOAD_CASE));
    }
    rows.add(
        Fixed.hint(
            "The shaft's own forces and gears act in every load case. Add puts further ones into this one."));
    fold(DutyKeys.ROTATING, LoadKeys.PEAK_FACTOR.ifBlank("as the shaft"));
    return done();
  }

  /** A record's cycles are counted, and the hours go with it. */
  private Document recording(Document now, boolean on) {
    Key<?> history = DutyKeys.HISTORY.in(key);
    Node hours = LoadKeys.HOURS.in(on ? key : history).get(now);
    Document rest =
        Trees.without(now, key, List.of(DutyKeys.HISTORY, LoadKeys.CYCLES, LoadKeys.HOURS));
    Document next = on ? HistoryKeys.FILE.in(history).set(rest, new Node.Null()) : rest;
    return hours == null ? next : LoadKeys.HOURS.in(on ? history : key).set(next, hours);
  }

  /** The record whose columns its loads may follow, or else how to type a range. */
  private Row loadHelp() {
    Key<?> history = DutyKeys.HISTORY.in(element.owner().key());
    return Trees.holds(tree, history)
        ? new PreviewRow(history)
        : Fixed.hint("A load may be a range: 0 to 500, or 250 ± 250.");
  }

  /** In a load case that follows a record, a load may be one of its columns. */
  private List<Row> load(Field load) {
    Key<?> history = DutyKeys.HISTORY.in(element.owner().key());
    return Trees.holds(tree, history) ? HistoryRows.load(tree, history, load) : List.of(load);
  }

  private void add(Key<?>... keys) {
    rows.addAll(Row.in(key, keys));
  }

  private void fold(Key<?>... keys) {
    rare.addAll(Row.in(key, keys));
  }

  private List<Row> done() {
    fold(CaseKeys.NOTE);
    rows.addAll(Fold.of("More", rare));
    return rows;
  }
}
