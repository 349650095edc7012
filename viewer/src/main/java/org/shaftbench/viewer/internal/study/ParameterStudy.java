package org.shaftbench.viewer.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.batch.RowOutcome;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.InOrder;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.csv.Columns;
import org.shaftbench.report.internal.csv.CsvOut;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * A case under every combination of one or two fields' values. The first changes fastest. Solve it
 * on any thread; hand it the points, and read them, on the event thread.
 */
final class ParameterStudy {
  private final Document base;
  private final List<StudyAxis> axes;
  private final NavigableMap<Integer, Solved> solved = new TreeMap<>();

  /** The case that it was run on, and those that were adopted from it. */
  private final Set<Document> known = new HashSet<>();

  /**
   * A point that has been worked out.
   *
   * @param result absent if the design is impossible, or could not be solved
   * @param fault why, in that case
   * @param cells the CSV's, by the name of their column
   */
  record Solved(
      int index,
      @Nullable ResultSummary result,
      String fault,
      Map<String, @Nullable Object> cells) {}

  ParameterStudy(Document base, List<StudyAxis> axes) {
    this.base = base;
    this.axes = List.copyOf(axes);
    known.add(base);
  }

  List<StudyAxis> axes() {
    return axes;
  }

  int size() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Which of an axis's values a point has. */
  int step(int axis, int index) {
    int along = axes.get(0).values().size();
    return axis == 0 ? index % along : index / along;
  }

  /** The case of a point. */
  private Document tree(int index) {
    return written(base, index);
  }

  /** Whether the points are still those of this case: it differs at most in the varied fields. */
  boolean holdsFor(Document tree) {
    if (known.contains(tree)) {
      return true;
    }
    try {
      return axes.stream().allMatch(axis -> !Double.isNaN(axis.valueIn(tree)))
          && written(tree, 0).equals(tree(0));
    } catch (BadInput fieldIsGone) {
      return false;
    }
  }

  /** The case of a point that the user takes up. */
  Document adopted(int index) {
    Document tree = tree(index);
    known.add(tree);
    return tree;
  }

  /** Solves every point, and hands each over as it comes. An interrupt stops it. */
  void solve(Engine engine, Consumer<Solved> sink) {
    Engine serial = engine.factorsOnly().serial();
    // One core stays free for the window and its own solves.
    InOrder.stream(
        IntStream.range(0, size()).iterator(),
        Math.max(1, engine.threads() - 1),
        index -> {
          sink.accept(solve(index, serial));
          return index;
        },
        index -> {});
  }

  void add(Solved point) {
    solved.put(point.index(), point);
  }

  /** The points so far, in order. */
  Collection<Solved> points() {
    return solved.values();
  }

  Optional<Solved> point(int index) {
    return Optional.ofNullable(solved.get(index));
  }

  /** The names of all that can be plotted. */
  List<String> metrics() {
    return points().stream()
        .map(Solved::result)
        .filter(Objects::nonNull)
        .flatMap(result -> result.metrics().keySet().stream())
        .distinct()
        .toList();
  }

  /** The points so far: the fields' values, the verdict, and then the columns of a sweep. */
  String csv() {
    List<String> columns =
        points().stream().flatMap(point -> point.cells().keySet().stream()).distinct().toList();
    StringBuilder text = new StringBuilder();
    CsvOut out = new CsvOut(text, Trees.units(base));
    List<String> heads = new ArrayList<>(axes.stream().map(StudyAxis::head).toList());
    heads.add("verdict");
    heads.addAll(columns);
    heads.add("error");
    out.row(heads);
    for (Solved point : points()) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int axis = 0; axis < axes.size(); axis++) {
        row.add(axes.get(axis).values().get(step(axis, point.index())));
      }
      row.add(point.result() == null ? null : point.result().verdict());
      columns.forEach(column -> row.add(point.cells().get(column)));
      row.add(point.fault());
      out.row(row);
    }
    return text.toString();
  }

  private Document written(Document tree, int index) {
    Document point = tree;
    for (int axis = 0; axis < axes.size(); axis++) {
      point = axes.get(axis).written(point, step(axis, index));
    }
    return point;
  }

  private Solved solve(int index, Engine engine) {
    RowOutcome<Solved> outcome = RowOutcome.of(() -> check(index, engine));
    if (outcome.result() != null) {
      return outcome.result();
    }
    String why =
        outcome.failure() instanceof BadInput bad ? KeyWords.fault(base, bad) : outcome.error();
    return new Solved(index, null, why, Map.of());
  }

  private Solved check(int index, Engine engine) {
    Document tree = tree(index);
    Case input = CaseReader.read(tree);
    if (input.shaft() != null) {
      return run(index, Job.shaft(), input, engine, shaft -> ResultSummary.of(shaft, tree));
    }
    return Job.checkable(input)
        ? run(index, Job.section(CheckJob::brief), input, engine, ResultSummary::of)
        : run(index, Job.scf(), input, engine, ResultSummary::of);
  }

  private static <R> Solved run(
      int index, Job<R> job, Case input, Engine engine, Function<R, ResultSummary> summary) {
    R result = job.run(input, engine);
    Columns<R> columns = job.columns().get();
    Iterator<@Nullable Object> values = columns.cells(result).iterator();
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    columns.names().forEach(name -> cells.put(name, values.next()));
    return new Solved(index, summary.apply(result), "", cells);
  }
}
