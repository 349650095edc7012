package org.shaftbench.casefile.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.history.SectionCounter;
import org.shaftbench.casefile.internal.history.Channel;
import org.shaftbench.casefile.internal.history.ColumnSelection;
import org.shaftbench.casefile.internal.history.ColumnSelection.Wanted;
import org.shaftbench.casefile.internal.history.RecordColumn;
import org.shaftbench.casefile.internal.history.RecordFile;
import org.shaftbench.casefile.internal.history.RecordHeader;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys.Frame;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.Recording;
import org.shaftbench.model.internal.load.Rotation;
import org.shaftbench.model.internal.load.SignalSum;
import org.shaftbench.model.internal.load.Signals;
import org.shaftbench.model.internal.load.Signals.Signal;

/**
 * Reads the histories of a case: it finds their columns, checks their files, and counts a notch's.
 */
final class HistoryReader {
  /** Between rows further apart, in degrees of the shaft, a turning point's peaks are missed. */
  private static final double COARSE = 30;

  private final Fields rest;
  private final Path folder;
  private final @Nullable Double speed;
  private final DoubleConsumer progress;
  private final Notes notes;

  /** For the case with these keys. The listener hears the share of a file that is done. */
  HistoryReader(Fields top, Path folder, DoubleConsumer progress, Notes notes) {
    this.folder = folder;
    if (top.has(CaseKeys.SHAFT) && top.has(CaseKeys.HISTORY)) {
      throw CaseKeys.HISTORY.fault(
          "cannot stand beside \"shaft\". Move it into an entry of shaft.loadCases, whose loads then name its columns.");
    }
    if (HistoryFiles.paths(Document.of(top.object())).isEmpty()
        || !(top.node(CaseKeys.FATIGUE) instanceof Node.Members members)) {
      speed = null;
      rest = top;
    } else {
      Fields fatigue = new Fields(members, top.units());
      speed = top.optional(CaseKeys.FATIGUE, value -> fatigue.get(LoadKeys.SPEED, 0.0));
      boolean life = fatigue.has(LoadKeys.HOURS) || fatigue.has(LoadKeys.CYCLES);
      if (life && top.has(CaseKeys.HISTORY)) {
        notes.warn(
            "unused-key", "The life under fatigue has no effect: history.hours gives the service.");
      }
      rest =
          life && top.has(CaseKeys.SHAFT)
              ? top
              : top.with(
                  CaseKeys.FATIGUE,
                  fatigue.without(LoadKeys.SPEED, LoadKeys.HOURS, LoadKeys.CYCLES).object());
    }
    this.progress = progress;
    this.notes = notes;
  }

  /**
   * A column that a load follows.
   *
   * @param word what the result calls it
   * @param lateral whether it acts across the shaft, and so has a frame
   */
  record Use(String word, Wanted wanted, boolean lateral) {}

  /**
   * A record that was read.
   *
   * @param turns for each use, whether it was recorded in the frame that turns
   */
  record Opened(
      Recording recording,
      Rotation rotation,
      boolean rotating,
      List<Use> uses,
      List<Boolean> turns,
      Map<String, String> columns) {
    /** The fastest that the shaft turns, in rpm, if a column says. */
    @Nullable Double topSpeed() {
      return rotation.speed() == Rotation.ABSENT
          ? null
          : recording.range(rotation.speed()).largest();
    }
  }

  /** The case's keys, less a speed that is there for the histories alone. */
  Fields rest() {
    return rest;
  }

  /** The value of a notch's {@code history}: one, or a list. */
  History notch(Value value) {
    List<History.Part> parts = new ArrayList<>();
    if (value.node() instanceof Node.Items) {
      value.list(
          FileLimits.HISTORIES,
          entry -> parts.add(part(entry, CaseKeys.HISTORY + "[" + parts.size() + "]")));
    } else {
      parts.add(part(value, CaseKeys.HISTORY.name()));
    }
    return new History(parts, List.of());
  }

  /** Reads a history's file. Its faults come out under {@code file}. */
  Opened open(
      Fields history,
      String key,
      List<String> names,
      Function<RecordHeader, List<Use>> loads,
      @Nullable Double ownSpeed,
      boolean rotating) {
    Map<Channel, String> given = names(history);
    String name = history.get(HistoryKeys.FILE);
    UnitSystem units = history.get(HistoryKeys.UNITS, history.units());
    double from = history.get(HistoryKeys.FROM, Double.NEGATIVE_INFINITY);
    Frame frame = history.optional(HistoryKeys.FRAME);
    try {
      RecordFile file = RecordFile.of(located(name));
      RecordHeader header =
          file.header(Stream.concat(given.values().stream(), names.stream()).toList());
      RecordColumn time =
          column(header, given, Channel.TIME)
              .orElseThrow(
                  () ->
                      header.missing(
                          "for the time", "Name one time, or give its name as columns.time. "));
      List<Use> uses = loads.apply(header);
      List<Wanted> wanted = new ArrayList<>(uses.stream().map(Use::wanted).toList());
      Map<String, String> columns = new LinkedHashMap<>(Map.of(Channel.TIME.key(), time.name()));
      uses.forEach(use -> columns.put(use.word, use.wanted.column().name()));
      ToIntFunction<Channel> index =
          channel ->
              column(header, given, channel)
                  .filter(found -> rotating)
                  .map(
                      found -> {
                        wanted.add(new Wanted(found, channel.dimension(), found.sign(channel)));
                        columns.put(channel.key(), found.name());
                        return wanted.size() - 1;
                      })
                  .orElse(Rotation.ABSENT);
      double steady =
          !rotating ? 0 : ownSpeed != null ? ownSpeed : Objects.requireNonNullElse(speed, 0.0);
      Rotation rotation =
          new Rotation(index.applyAsInt(Channel.ANGLE), index.applyAsInt(Channel.SPEED), steady);
      List<Boolean> turns =
          uses.stream().map(use -> use.lateral && turns(use.wanted.column(), frame)).toList();
      Recording recording =
          file.read(header, new ColumnSelection(time, wanted, units, from), progress);
      if (wanted.stream().anyMatch(one -> one.column().unit().isEmpty())
          && !history.has(HistoryKeys.UNITS)) {
        notes.assume(key + "." + HistoryKeys.UNITS, units.name());
      }
      return new Opened(
          recording, rotation, rotating, uses, turns, Collections.unmodifiableMap(columns));
    } catch (InvalidPathException unusable) {
      throw HistoryKeys.FILE.fault(
          "is {}, which is no file's name. Correct it.", Names.quoted(name));
    } catch (BadInput fault) {
      throw HistoryKeys.FILE.fault(
          "in {}: {}", Names.quoted(name), Message.of("{}", fault.getMessage()));
    }
  }

  private History.Part part(Value value, String key) {
    Fields history = value.fields(HistoryKeys.GROUP);
    Map<Channel, String> given = names(history);
    Opened record =
        open(
            history,
            key,
            List.of(),
            header -> loads(header, given, key),
            null,
            history.get(HistoryKeys.ROTATING));
    List<String> words = record.uses.stream().map(Use::word).toList();
    List<Integer> bending =
        IntStream.range(0, words.size()).filter(i -> record.uses.get(i).lateral).boxed().toList();
    boolean turning = record.turns.contains(true);
    if (turning && bending.stream().anyMatch(i -> !record.turns.get(i))) {
      throw HistoryKeys.COLUMNS.fault(
          "has one bending moment in the fixed frame and one in the turning frame. Name two of one frame.");
    }
    // One moment that turns says nothing of the other, so it is counted as it stands.
    boolean asItStands = turning && (bending.size() < 2 || !record.rotation.known());
    List<Signal> signals = new ArrayList<>();
    double[][] factors = new double[Channel.LOADS.size()][2 * words.size()];
    for (int i = 0; i < words.size(); i++) {
      int load = Channel.LOADS.stream().map(Channel::key).toList().indexOf(words.get(i));
      boolean turned = record.turns.get(i) && !asItStands;
      factors[load][signals.size()] = 1;
      signals.add(new Signal(i, turned ? Signals.Part.COSINE : Signals.Part.VALUE));
      if (turned) {
        factors[1 - load][signals.size()] = load == 0 ? 1 : -1;
        signals.add(new Signal(i, Signals.Part.SINE));
      }
    }
    warnIfCoarse(record, key, turning);
    Signals all =
        new Signals(
            record.recording,
            signals,
            asItStands || bending.isEmpty() ? Rotation.NONE : record.rotation,
            record.rotating);
    List<SignalSum> sums =
        Stream.of(factors)
            .map(row -> new SignalSum(0, Arrays.copyOf(row, signals.size())))
            .toList();
    HistorySource source =
        new HistorySource(
            key,
            history.get(HistoryKeys.FILE),
            all,
            history.optional(HistoryKeys.HOURS),
            record.columns,
            record.rotating && !turning && !record.rotation.known());
    Double peakFactor = history.optional(LoadKeys.PEAK_FACTOR);
    if (peakFactor != null) {
      Require.within(LoadKeys.PEAK_FACTOR.name(), Dimension.NUMBER.of(peakFactor), 1, 100);
    }
    CycleCount count =
        SectionCounter.count(
            all,
            new SectionCounter.SectionLoads(sums.get(0), sums.get(1), sums.get(2), sums.get(3)),
            progress);
    return new History.Part(source, count, PerLoad.of(load -> 1.0), peakFactor);
  }

  /** The loads that {@code columns} names; if it names none, those with a usual name. */
  private List<Use> loads(RecordHeader header, Map<Channel, String> given, String key) {
    boolean named = Channel.LOADS.stream().anyMatch(given::containsKey);
    List<Use> uses = new ArrayList<>();
    for (Channel channel : Channel.LOADS) {
      if (!named || given.containsKey(channel)) {
        column(header, given, channel)
            .ifPresent(
                found ->
                    uses.add(
                        new Use(
                            channel.key(),
                            new Wanted(found, channel.dimension(), found.sign(channel)),
                            channel == Channel.BENDING_Y || channel == Channel.BENDING_Z)));
      }
    }
    if (uses.isEmpty()) {
      throw header.missing(
          "for a load",
          "Name one bendingY, bendingZ, torque or axial, or give the file's names under \"columns\". ");
    }
    List<RecordColumn> read =
        new ArrayList<>(uses.stream().map(use -> use.wanted.column()).toList());
    Stream.of(Channel.TIME, Channel.SPEED, Channel.ANGLE)
        .forEach(channel -> column(header, given, channel).ifPresent(read::add));
    List<String> unread =
        header.unread(read, named).stream().map(column -> Names.quoted(column.heading())).toList();
    if (!unread.isEmpty()) {
      notes.warn(
          "history-unread",
          "In the file of {}, no load is taken from {}. If one is a load, name it under \"columns\", with the others.",
          key,
          String.join(", ", unread.subList(0, Math.min(unread.size(), 8)))
              + (unread.size() > 8 ? " and more" : ""));
    }
    return uses;
  }

  /** Loads that turn with the shaft change at each turn, so their rows must follow it closely. */
  void warnIfCoarse(Opened record, String key, boolean turning) {
    Double top = record.topSpeed();
    double step =
        6
            * (top != null ? top : Math.abs(record.rotation.steady()))
            * record.recording.duration()
            / (record.recording.rows() - 1);
    if (turning
        && step > 2 * COARSE * (1 + 1e-6)
        && Collections.frequency(record.turns, true) == 1) {
      notes.warn(
          "history-speed",
          "The one load of {} that turns with the shaft has rows up to {}° apart, so it misses the peaks of each turn. Record at least 12 rows a turn, or give both components under {}.columns.",
          key,
          (double) Math.round(step),
          key);
    } else if (turning && step > COARSE * (1 + 1e-6)) {
      notes.warn(
          "history-coarse",
          "The loads of {} turn with the shaft, which turns up to {}° between two rows. Peaks between the rows may be missed. Record at least 12 rows a turn, or in the fixed frame.",
          key,
          (double) Math.round(step));
    }
  }

  private static boolean turns(RecordColumn column, @Nullable Frame stated) {
    boolean turns = column.turns().orElse(stated == Frame.ROTATING);
    if (stated != null && turns != (stated == Frame.ROTATING)) {
      throw new BadInput(
          "",
          "OpenFAST's channel {} is not in the {} frame. Remove \"frame\", or name another channel.",
          Names.quoted(column.name()),
          Names.of(stated));
    }
    return turns;
  }

  private static Optional<RecordColumn> column(
      RecordHeader header, Map<Channel, String> given, Channel channel) {
    String name = given.get(channel);
    return name != null
        ? Optional.of(header.named(name))
        : header.usual(channel).filter(found -> given.values().stream().noneMatch(found::isNamed));
  }

  private static Map<Channel, String> names(Fields history) {
    Map<Channel, String> names = new EnumMap<>(Channel.class);
    Fields columns = history.optional(HistoryKeys.COLUMNS);
    for (Channel channel : Channel.values()) {
      Key<String> key = HistoryKeys.TIME.named(channel.key());
      if (columns != null && columns.has(key)) {
        names.put(
            channel,
            new Value(columns.object(), history.units())
                .read(HistoryKeys.COLUMNS.name(), all -> columns.get(key)));
      }
    }
    return names;
  }

  /** An example that was printed, or opened from the menu, has no record beside it. */
  private Path located(String name) {
    Path path = CaseReader.path(folder, name);
    if (Files.exists(path) || !name.equals(Examples.RECORD)) {
      return path;
    }
    notes.warn(
        "example-record",
        "{} is not beside the case, so the example's own made-up record is used.",
        name);
    return ExampleRecord.FILE;
  }

  /** A copy of the bundled record, made when it is first needed. */
  private static final class ExampleRecord {
    static final Path FILE = copy();

    private static Path copy() {
      try {
        Path file = Files.createTempFile("shaftbench-", ".csv");
        file.toFile().deleteOnExit();
        return Files.writeString(file, Examples.record());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
