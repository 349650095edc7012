package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.history.ColumnSelection.Wanted;
import org.shaftbench.casefile.internal.history.RecordHeader;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Signals;
import org.shaftbench.model.internal.load.Signals.Signal;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.RecordedLoads;
import org.shaftbench.model.internal.shaft.RecordedLoads.Component;
import org.shaftbench.model.internal.shaft.RecordedLoads.Term;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * Reads a shaft whose load cases may follow records. The loads that name a column are taken out,
 * the rest is read as any shaft is, and each load case then gets its record.
 */
final class ShaftHistoryReader {
  private static final List<Key<?>> PARTS =
      List.of(
          ForceKeys.FX,
          ForceKeys.FY,
          ForceKeys.FZ,
          LoadKeys.TORQUE,
          ForceKeys.MY,
          ForceKeys.MZ,
          GearKeys.POWER);

  private final HistoryReader histories;
  private final List<Follower> followers = new ArrayList<>();

  /**
   * A load that follows a column.
   *
   * @param owner the place of its load case; empty if it acts in all
   * @param place that of its force or gear
   */
  private record Follower(
      String owner, String place, Key<?> key, boolean gear, String column, double times) {
    boolean isPower() {
      return key.is(GearKeys.POWER);
    }

    Component component() {
      return isPower() ? Component.TORQUE : List.of(Component.values()).get(PARTS.indexOf(key));
    }

    String path() {
      return place + "." + key;
    }
  }

  ShaftHistoryReader(HistoryReader histories) {
    this.histories = histories;
  }

  Shaft read(Value value) {
    Fields given = value.fields(ShaftKeys.GROUP);
    List<Fields> cases = given.list(ShaftKeys.LOAD_CASES, entry -> entry.fields(DutyKeys.GROUP));
    Fields steady = withoutColumns(given, "");
    List<Node> steadyCases = new ArrayList<>();
    for (Fields duty : cases) {
      Fields own = withoutColumns(duty, ShaftKeys.LOAD_CASES + "[" + steadyCases.size() + "]");
      steadyCases.add(
          (duty.has(DutyKeys.HISTORY) ? own.without(DutyKeys.HISTORY, LoadKeys.HOURS) : own)
              .object());
    }
    Shaft shaft =
        ShaftReader.read(
            new Value(
                steady
                    .with(ShaftKeys.LOAD_CASES, cases.isEmpty() ? null : Node.of(steadyCases))
                    .object(),
                value.units()));
    List<LoadCase> all = new ArrayList<>();
    for (LoadCase duty : shaft.loadCases()) {
      List<Follower> own =
          followers.stream()
              .filter(one -> one.owner.isEmpty() || one.owner.equals(duty.place()))
              .toList();
      Fields fields = cases.isEmpty() ? null : cases.get(all.size());
      if (fields != null && fields.has(DutyKeys.HISTORY)) {
        refuseRanges(duty);
        all.add(
            new Value(fields.object(), value.units())
                .read(duty.place(), entry -> recorded(duty, fields, own)));
      } else if (own.isEmpty()) {
        all.add(duty);
      } else {
        throw new BadInput(
            own.get(0).path(),
            "names a column, but {} no \"history\". Give {} one, with its file.",
            fields == null ? "the shaft has" : duty.place() + " has",
            fields == null ? "an entry of loadCases" : "it");
      }
    }
    return shaft.withLoadCases(all);
  }

  private Fields withoutColumns(Fields owner, String place) {
    Fields steady = owner;
    for (Key<List<Fields>> list : List.of(DutyKeys.FORCES, DutyKeys.GEARS)) {
      if (!(owner.node(list) instanceof Node.Items items)) {
        continue;
      }
      List<Node> entries = new ArrayList<>();
      for (Node item : items.items()) {
        String entry = (place.isEmpty() ? "" : place + ".") + list + "[" + entries.size() + "]";
        entries.add(
            item instanceof Node.Members load
                ? withoutColumns(
                        new Fields(load, owner.units()), place, entry, list.is(DutyKeys.GEARS))
                    .object()
                : item);
      }
      steady = steady.with(list, Node.of(entries));
    }
    return steady;
  }

  private Fields withoutColumns(Fields load, String owner, String place, boolean gear) {
    Fields steady = load;
    for (Key<?> key : PARTS) {
      if (load.node(key) instanceof Node.Members part
          && (part.get(HistoryKeys.COLUMN.name()) != null
              || part.get(HistoryKeys.TIMES.name()) != null)) {
        followers.add(
            new Value(part, load.units())
                .read(
                    place + "." + key,
                    value -> {
                      Fields named = value.fields(HistoryKeys.LOAD);
                      return new Follower(
                          owner,
                          place,
                          key,
                          gear,
                          named.get(HistoryKeys.COLUMN),
                          named.get(HistoryKeys.TIMES));
                    }));
        steady = steady.with(key, Node.of(0));
      }
    }
    return steady;
  }

  private static void refuseRanges(LoadCase duty) {
    Map<String, List<LoadRange>> loads = new LinkedHashMap<>();
    duty.forces()
        .forEach(
            force ->
                loads.put(
                    force.place(),
                    List.of(
                        force.fx(),
                        force.fy(),
                        force.fz(),
                        force.torque(),
                        force.my(),
                        force.mz())));
    duty.gears().forEach(gear -> loads.put(gear.place(), List.of(gear.torque())));
    loads.forEach(
        (place, parts) -> {
          if (parts.stream().anyMatch(part -> part.amplitude() > 0)) {
            throw new BadInput(
                place,
                "has a range, but {} follows a history, and nothing says when the range is met. Give one value, or a column.",
                duty.place());
          }
        });
  }

  private LoadCase recorded(LoadCase duty, Fields fields, List<Follower> own) {
    if (fields.has(LoadKeys.CYCLES)) {
      throw LoadKeys.CYCLES.fault(
          "cannot stand beside \"history\", whose cycles are counted. Give \"hours\".");
    }
    Double hours = fields.optional(LoadKeys.HOURS);
    if (hours != null) {
      Require.positive(LoadKeys.HOURS.name(), Dimension.NUMBER.of(hours));
    }
    return fields.required(
        DutyKeys.HISTORY,
        value -> {
          Fields history = value.fields(HistoryKeys.OF_LOAD_CASE);
          history.optional(
              HistoryKeys.COLUMNS,
              columns ->
                  columns.fields(
                      KeyGroup.of(HistoryKeys.TIME, HistoryKeys.SPEED, HistoryKeys.ANGLE)));
          if (hours != null && history.has(HistoryKeys.HOURS)) {
            throw HistoryKeys.HOURS.fault("is also given for the load case. Keep one of the two.");
          }
          return recorded(
              duty, history, hours != null ? hours : history.optional(HistoryKeys.HOURS), own);
        });
  }

  private LoadCase recorded(
      LoadCase duty, Fields history, @Nullable Double hours, List<Follower> own) {
    String key = CaseKeys.SHAFT + "." + duty.place() + "." + DutyKeys.HISTORY;
    if (own.isEmpty()) {
      throw new BadInput(
          "", "is followed by no load. Write a force or a torque as {\"column\": NAME}.");
    }
    boolean rotating = history.get(HistoryKeys.ROTATING, !Boolean.FALSE.equals(duty.rotating()));
    HistoryReader.Opened record =
        histories.open(
            history,
            key,
            own.stream().map(Follower::column).toList(),
            header -> own.stream().map(one -> use(one, header)).distinct().toList(),
            duty.speed(),
            rotating);

    List<Signal> signals = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    Map<String, Double> factors = new LinkedHashMap<>();
    for (Follower one : own) {
      factors.put(one.path(), one.times);
      int column = record.uses().stream().map(HistoryReader.Use::word).toList().indexOf(word(one));
      BiFunction<Signals.Part, Component, DoubleConsumer> add =
          (part, component) ->
              factor -> {
                Signal signal = new Signal(column, part);
                if (!signals.contains(signal)) {
                  signals.add(signal);
                }
                terms.add(new Term(one.place, component, signals.indexOf(signal), factor));
              };
      double times = one.times * (one.isPower() ? torqueOfPower(one, duty, record) : 1);
      if (record.turns().get(column) && rotating) {
        if (!record.rotation().known()) {
          throw HistoryKeys.COLUMNS.fault(
              "has no speed or angle, but {} turns with the shaft. Name such a column, or give the \"speed\".",
              one.path());
        }
        // As the shaft turns, what acts along its y comes to act along z, and z along -y.
        boolean alongY = one.component() == Component.FY || one.component() == Component.MY;
        add.apply(Signals.Part.COSINE, one.component()).accept(times);
        add.apply(
                Signals.Part.SINE,
                List.of(Component.values()).get(PARTS.indexOf(one.key) + (alongY ? 1 : -1)))
            .accept(alongY ? times : -times);
      } else {
        add.apply(Signals.Part.VALUE, one.component()).accept(times);
        if (one.gear) {
          add.apply(Signals.Part.MAGNITUDE, one.component()).accept(times);
        }
      }
    }
    histories.warnIfCoarse(record, key, record.turns().contains(true));
    HistorySource source =
        new HistorySource(
            key,
            history.get(HistoryKeys.FILE),
            new Signals(record.recording(), signals, record.rotation(), rotating),
            hours,
            columns(record, own),
            rotating && !record.rotation().known());
    return duty.following(
        new RecordedLoads(source, terms, Collections.unmodifiableMap(factors)),
        record.topSpeed() != null ? record.topSpeed() : duty.speed());
  }

  private static double torqueOfPower(Follower one, LoadCase duty, HistoryReader.Opened record) {
    Double speed = duty.speed();
    if (speed == null || speed == 0 || record.topSpeed() != null) {
      throw new BadInput(
          "",
          "gives {} as a power, which needs one steady \"speed\" and no column of it. Give the gear's \"torque\".",
          one.path());
    }
    return DutyReader.TORQUE_OF_POWER / speed;
  }

  private static HistoryReader.Use use(Follower one, RecordHeader header) {
    return new HistoryReader.Use(
        word(one), new Wanted(header.named(one.column), dimension(one), 1), isLateral(one));
  }

  /** A column is read once for each way in which it is used. */
  private static String word(Follower one) {
    return (isLateral(one) ? "lateral " : "axial ") + Names.of(dimension(one)) + " " + one.column;
  }

  private static boolean isLateral(Follower one) {
    return one.component() != Component.FX && one.component() != Component.TORQUE;
  }

  private static Dimension dimension(Follower one) {
    return Objects.requireNonNull(one.key.measure()).dimension();
  }

  /** Each load's column, by the load's path. */
  private static Map<String, String> columns(HistoryReader.Opened record, List<Follower> own) {
    Map<String, String> columns = new LinkedHashMap<>(record.columns());
    own.forEach(one -> columns.remove(word(one)));
    own.forEach(one -> columns.put(one.path(), one.column));
    return Collections.unmodifiableMap(columns);
  }
}
