package org.shaftbench.design.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.InOrder;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/** A case under every combination of some inputs' values. The last input changes fastest. */
public final class Sweep {
  /** How many rows, spread over the sweep, are tried in search of a valid one. */
  private static final int PROBES = 1000;

  private final Document base;
  private final List<SweepAxis> axes;
  private final long rows;

  /**
   * One combination and what came of it.
   *
   * @param index from 0
   * @param values one for each axis
   */
  public record Row<R>(long index, List<Node> values, RowOutcome<R> outcome) {}

  private Sweep(Document base, List<SweepAxis> axes, long rows) {
    this.base = base;
    this.axes = List.copyOf(axes);
    this.rows = rows;
  }

  /** Takes each input as {@code PATH=FROM:TO:COUNT} or {@code PATH=A,B,C}, and refuses bad ones. */
  public static Sweep of(Document document, List<String> varied) {
    if (varied.isEmpty()) {
      throw new BadInput("--vary", "is missing. Give PATH=FROM:TO:COUNT or PATH=A,B,C.");
    }
    Document base = CaseReader.inlined(document);
    List<SweepAxis> axes = new ArrayList<>();
    double rows = 1;
    for (String text : varied) {
      SweepAxis axis = SweepAxis.parse(text, CaseReader.units(base));
      refuseOverlap(axis, axes);
      refuseIdle(axis, base);
      axes.add(axis);
      rows *= axis.size();
    }
    if (rows > FileLimits.SWEEP_ROWS) {
      throw new BadInput(
          "--vary",
          "asks for {} rows, but the limit is {}. Give fewer values.",
          rows,
          FileLimits.SWEEP_ROWS);
    }
    return new Sweep(base, axes, (long) rows);
  }

  /** The inputs that vary, in the order given. */
  public List<SweepAxis> axes() {
    return axes;
  }

  /** The files that a row's case may name besides those of the document. */
  public List<Path> namedFiles() {
    List<Path> files = new ArrayList<>();
    for (SweepAxis axis : axes) {
      for (int index = 0; index < axis.size() && axis.isNamed(); index++) {
        files.addAll(CaseReader.namedFiles(base.with(axis.path(), axis.value(index))));
      }
    }
    return files;
  }

  /** How many combinations there are. */
  public long rows() {
    return rows;
  }

  /** The units of the values and results. */
  public UnitSystem units() {
    return CaseReader.units(base);
  }

  /** A valid row's case, which shows what job suits the sweep; absent if none is found. */
  public @Nullable Case first() {
    long probes = Math.min(rows, PROBES);
    for (long probe = 0; probe < probes; probe++) {
      List<Node> values = values(probe * (rows - 1) / Math.max(1, probes - 1));
      Case input = RowOutcome.of(() -> read(values)).result();
      if (input != null) {
        return input;
      }
    }
    return null;
  }

  /**
   * Runs the job on each row, on the engine's threads, and hands them over in order on this one.
   */
  public <R> void run(Engine engine, BiFunction<Case, Engine, R> job, Consumer<Row<R>> sink) {
    Engine serial = engine.serial();
    InOrder.stream(
        LongStream.range(0, rows).iterator(),
        engine.threads(),
        index -> {
          List<Node> values = values(index);
          return new Row<>(index, values, RowOutcome.of(() -> job.apply(read(values), serial)));
        },
        row -> {
          sink.accept(row);
          engine.progress().report("sweep", row.index() + 1, rows);
        });
  }

  private List<Node> values(long row) {
    Node[] values = new Node[axes.size()];
    long rest = row;
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      values[axis] = axes.get(axis).value((int) (rest % axes.get(axis).size()));
      rest /= axes.get(axis).size();
    }
    return List.of(values);
  }

  private Case read(List<Node> values) {
    Document row = base;
    for (int axis = 0; axis < axes.size(); axis++) {
      row = CaseReader.edited(row, axes.get(axis).path(), values.get(axis));
    }
    return CaseReader.read(row);
  }

  /** Refuses an axis that has nothing to act on. */
  private static void refuseIdle(SweepAxis axis, Document base) {
    int entry = axis.path().lastIndexOf(']') + 1;
    if (entry > 0 && base.get(axis.path().substring(0, entry)) == null) {
      throw new BadInput(
          axis.path().substring(0, entry), "is not in the case. Entries count from 0.");
    }
    if (axis.path().equals(MaterialKeys.NAME.in(CaseKeys.MATERIAL).name())
        && MaterialKeys.ULTIMATE.in(CaseKeys.MATERIAL).get(base) != null
        && MaterialKeys.YIELD.in(CaseKeys.MATERIAL).get(base) != null) {
      throw new BadInput(
          axis.path(),
          "would change nothing, since the case gives its own strengths. Vary \"material\".");
    }
  }

  private static void refuseOverlap(SweepAxis axis, List<SweepAxis> earlier) {
    if (axis.path().equals(CaseKeys.UNITS.name())) {
      throw CaseKeys.UNITS.fault("cannot vary: it is the unit of every column. Run two sweeps.");
    }
    String path = axis.keyPath().folded() + ".";
    for (SweepAxis other : earlier) {
      String otherPath = other.keyPath().folded() + ".";
      if (path.startsWith(otherPath) || otherPath.startsWith(path)) {
        throw new BadInput(
            axis.path(),
            "is varied twice{}. Keep one --vary for it{}.",
            path.equals(otherPath) ? "" : ", also as " + other.path(),
            path.startsWith("material.") ? "; a steel's name is material.name" : "");
      }
    }
  }
}
