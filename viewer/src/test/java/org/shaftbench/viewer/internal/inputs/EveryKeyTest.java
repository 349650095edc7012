package org.shaftbench.viewer.internal.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.KeyPlace;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.Range;
import org.shaftbench.casefile.internal.key.ValueKind;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.ColumnChoice;
import org.shaftbench.viewer.internal.form.EntryGrid;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Push;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.Tick;

/**
 * Works every control of every form, from a few first cases, and compares with the declared keys.
 */
class EveryKeyTest {
  private static final List<String> FIRST =
      List.of(
          """
          {notch: {type: "shoulder", smallDiameter: 50, largeDiameter: 60, fillet: {radius: 2}},
           material: "42CrMo4", loads: {bending: 800}}
          """,
          """
          {shaft: {segments: [{length: 60, diameter: 40, bore: 10, fillet: 2, boreFillet: {radius: 1}, label: "a"},
                              {length: 200, diameter: 50}],
                   bearings: [{at: 30}], features: [{type: "keyseat", at: 100}], masses: [{at: 9}],
                   stations: [9], forces: [{at: 9}], gears: [{at: 9}],
                   loadCases: [{forces: [{at: 9}], gears: [{at: 9}]}]},
           material: "42CrMo4"}
          """,
          """
          {shaft: {segments: [{}, {}], features: [{type: "groove"}, {type: "keyseat"}, {type: "crossHole"},
                                                  {type: "pressFit"}, {type: "spline"}]},
           fatigue: {method: "din743"}}
          """);

  /** The toolbar sets the units, and the other two say what kind of file it is. */
  private static final Set<String> ELSEWHERE = Set.of("units", "format", "$schema");

  /** The longer lists are catalogues, whose entries are all alike. */
  private static final int MOST_OPTIONS = 9;

  private final Set<String> reached = new HashSet<>(ELSEWHERE);
  private final Set<String> worked = new HashSet<>();
  private final Deque<Document> open = new ArrayDeque<>();

  @Test
  void everyKeyHasAControlAndWhatThatWritesFitsTheSchema() {
    FIRST.forEach(text -> open.add(Document.parse(text)));
    while (!open.isEmpty()) {
      Document tree = open.pop();
      FormFields.forms(tree)
          .values()
          .forEach(rows -> Fold.opened(rows).forEach(row -> work(tree, row)));
    }

    Set<String> declared = new TreeSet<>();
    declare("", CaseKeys.GROUP, declared);
    assertThat(declared).hasSizeGreaterThan(300).contains("shaft.features:keyseat.width");
    declared.removeAll(reached);
    assertThat(declared).isEmpty();
  }

  private void work(Document tree, Row row) {
    String scope = name(tree, row.path());
    reached.add(scope);
    if (!worked.add(scope + row.id())) {
      return;
    }
    if (row instanceof Choice choice) {
      choice.options().stream()
          .limit(MOST_OPTIONS)
          .forEach(option -> wrote(choice.write().apply(tree, option.value())));
    } else if (row instanceof Tick tick) {
      wrote(tick.write().apply(tree, !tick.read().test(tree)));
    } else if (row instanceof Push push
        && !push.text().equals("Add an arc")
        && !push.about().contains("[")) {
      wrote(push.change().apply(tree));
    } else if (row instanceof Field field) {
      check(field.written(tree, "1"));
    } else if (row instanceof ColumnChoice column) {
      wrote(column.written(tree, "M"));
    } else if (row instanceof EntryGrid grid) {
      grid.columns().forEach(column -> reached.add(name(tree, column.in(grid.entry(0)).name())));
      grid.details().apply(grid.entry(0)).forEach(detail -> work(tree, detail));
    }
  }

  private void wrote(Document tree) {
    check(tree);
    open.add(tree);
  }

  private void check(Document tree) {
    check(tree, tree.root(), KeyPlace.ROOT);
  }

  /** An undercut's form is set by the list of its sizes. */
  private void check(Document tree, Node node, KeyPlace place) {
    if (node instanceof Node.Members object) {
      object.members().forEach((key, member) -> check(tree, member, place.inner(key)));
    } else if (node instanceof Node.Items list) {
      IntStream.range(0, list.items().size())
          .forEach(i -> check(tree, list.items().get(i), place.inner(String.valueOf(i))));
    } else if (!(node instanceof Node.Null) && !place.path().last().equals(Names.NOTE)) {
      if (place.forms().stream().noneMatch(form -> fits(node, form))) {
        throw new AssertionError(place.path() + " = " + node);
      }
      if (place.path().last().equals(NotchKeys.UNDERCUT_FORM.name()) && node.equals(Node.of("U"))) {
        reached.add(name(tree, place.path().toString()));
      }
    }
  }

  private static boolean fits(Node node, ValueKind<?> form) {
    if (form instanceof Word<?> word) {
      return word.options().isEmpty()
          ? node instanceof Node.Text
          : word.names().stream().map(Node::typed).anyMatch(node::equals);
    }
    return form instanceof Measure && !(node instanceof Node.Flag);
  }

  /** A path without its indices, and with the type of its notch or feature. */
  private static String name(Document tree, String path) {
    Matcher typed = Pattern.compile("^(notch|shaft\\.features\\[\\d+])").matcher(path);
    return typed
        .replaceFirst(head -> head.group() + ":" + Trees.text(tree, head.group() + ".type"))
        .replaceAll("\\[\\d+]", "");
  }

  /** A load's range and a length's tolerance are typed in one field. */
  private static void declare(String path, ValueKind<?> kind, Set<String> all) {
    List<ValueKind<?>> forms =
        kind instanceof Measure || kind instanceof Range ? List.of() : kind.forms();
    boolean grouped = forms.stream().anyMatch(KeyGroup.class::isInstance);
    boolean plain = true;
    for (ValueKind<?> form : forms) {
      if (form instanceof KeyGroup group) {
        Key<?> first = group.keys().get(0);
        String head = forms.size() > 2 ? path + ":" + first.options().get(0) : path;
        group
            .keys()
            .forEach(
                key -> declare(head.isEmpty() ? key.name() : head + "." + key, key.kind(), all));
      } else if (form instanceof ValueKind.ListOf<?> list && !grouped) {
        plain = false;
        declare(path, list.entry(), all);
      }
    }
    if (plain && !grouped) {
      all.add(path);
    }
  }
}
