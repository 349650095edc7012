package org.shaftbench.viewer.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Widgets;

/**
 * A row with a list to choose from.
 *
 * @param read the value of the option that a tree stands for; one that is not listed is shown as is
 * @param write the tree changed to stand for an option's value
 */
public record Choice(
    Key<?> key,
    List<Option> options,
    Function<Document, String> read,
    BiFunction<Document, String, Document> write)
    implements Row {
  /** A value as the case spells it, and its name in the list. */
  public record Option(String value, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Options from pairs of a value and a name. */
  public static List<Option> options(String... pairs) {
    List<Option> options = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      options.add(new Option(pairs[i], pairs[i + 1]));
    }
    return options;
  }

  /** The options of a key. Its words for a blank come first, and remove the key. */
  public static List<Option> options(Key<?> key) {
    List<Option> options = key.blank() == null ? new ArrayList<>() : options("", key.blank());
    List<String> shown =
        key.shown().isEmpty() && Word.FLAG.equals(key.kind()) ? List.of("Yes", "No") : key.shown();
    List<String> values = key.options();
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      String plain = Character.toUpperCase(value.charAt(0)) + value.substring(1);
      options.add(new Option(value, shown.isEmpty() ? plain : shown.get(i)));
    }
    return options;
  }

  /** Sets a key that is named by its path. */
  public static Choice of(Key<?> key) {
    String usual = key.fallback() == null ? "" : Word.spelling(key.fallback());
    return new Choice(
        key,
        options(key),
        tree -> key.get(tree) == null ? usual : spelt(tree, key),
        (tree, value) ->
            value.isEmpty() ? Trees.pruned(tree, key.name()) : key.set(tree, Node.typed(value)));
  }

  /** Chooses the keys that a tree holds: each option's value is one key's path. */
  public static Choice between(Key<?> named, List<Key<?>> keys, String... names) {
    List<Option> options =
        IntStream.range(0, names.length)
            .mapToObj(i -> new Option(keys.get(i).name(), names[i]))
            .toList();
    return new Choice(
        named,
        options,
        tree -> held(tree, keys).name(),
        (tree, path) -> {
          Document rest = tree;
          for (Key<?> key : keys) {
            rest = rest.without(key.name());
          }
          return rest.with(path, new Node.Null());
        });
  }

  /** The first of these keys that has a value, else the first that is there, else the first. */
  public static Key<?> held(Document tree, List<Key<?>> keys) {
    return Stream.concat(
            keys.stream().filter(key -> key.get(tree) != null),
            keys.stream().filter(key -> Trees.holds(tree, key)))
        .findFirst()
        .orElse(keys.get(0));
  }

  /** The option as the schema spells it, if the file's spelling reads. */
  private static String spelt(Document tree, Key<?> key) {
    try {
      Node node = Objects.requireNonNull(key.get(tree));
      return Word.spelling(key.kind().read(new Value(node, Trees.units(tree))));
    } catch (BadInput unknown) {
      return Trees.text(tree, key);
    }
  }

  /** The same, with a further change to the tree after an option is written. */
  public Choice then(BiFunction<Document, String, Document> more) {
    return writing((tree, value) -> more.apply(write.apply(tree, value), value));
  }

  /** The same, with another way to write an option. */
  public Choice writing(BiFunction<Document, String, Document> other) {
    return new Choice(key, options, read, other);
  }

  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return key.label() + "|" + key + "|" + options.hashCode();
  }

  @Override
  public Editor create(CaseDocument document) {
    return new Box(this, document, new JComboBox<>(options.toArray(Option[]::new)));
  }

  private static final class Box extends Labelled {
    private static final int ROWS = 18;

    private final Choice choice;
    private final CaseDocument document;
    private final JComboBox<Option> box;
    private boolean syncing;

    Box(Choice choice, CaseDocument document, JComboBox<Option> box) {
      super(choice.key(), choice.path() + " choice", box);
      this.choice = choice;
      this.document = document;
      this.box = box;
      box.setMaximumRowCount(ROWS);
      box.setPrototypeDisplayValue(new Option("", "wide"));
      box.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
      box.addActionListener(
          event -> {
            if (!syncing
                && box.getSelectedItem() instanceof Option option
                && !option.equals(held())) {
              document.edit(tree -> choice.write().apply(tree, option.value()));
            }
          });
    }

    @Override
    public void refresh() {
      syncing = true;
      box.getModel().setSelectedItem(held());
      syncing = false;
    }

    private Option held() {
      String value = choice.read().apply(document.tree());
      return choice.options().stream()
          .filter(option -> Names.same(option.value(), value))
          .findFirst()
          .orElse(new Option(value, value));
    }
  }
}
