package org.shaftbench.casefile.internal.tree;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.text.NumberText;

/**
 * A case file as it was written: an immutable tree that can be edited by path and written back with
 * its keys, order, spellings and comments. Paths are those of {@link KeyPath}.
 *
 * @param comments by folded path
 * @param folder where the files that it names are sought
 */
public record Document(Node root, Map<String, Comment> comments, Path folder) {
  /** The working directory, for a document that came from no file. */
  private static final Path HERE = Path.of("");

  /**
   * The comments of one value, with their marks.
   *
   * @param above the lines before it
   * @param beside what follows on its line
   */
  public record Comment(String above, String beside) {}

  /** Keeps a copy. */
  public Document {
    comments = Map.copyOf(comments);
  }

  /** A document without comments. */
  public static Document of(Node root) {
    return new Document(root, Map.of(), HERE);
  }

  /** Reads JSON as people write it: with comments, trailing commas, single quotes or bare keys. */
  public static Document parse(String text) {
    return JsonReader.read(text, HERE);
  }

  /** Reads a file in any common encoding. Faults don't name the file: the caller knows it. */
  public static Document read(Path file) {
    Path folder = file.getParent();
    return JsonReader.read(
        TextFile.read(file, FileLimits.CASE_BYTES), folder == null ? HERE : folder);
  }

  /** Reads a stream, such as standard input, to its end. */
  public static Document read(InputStream stream) {
    return parse(TextFile.read(stream, FileLimits.CASE_BYTES));
  }

  /** The value at the path; null if there is none. */
  public @Nullable Node get(String path) {
    return KeyPath.of(path).get(root);
  }

  /** With the value at the path. An index equal to a list's size adds to the list. */
  public Document with(String path, Node value) {
    return withRoot(KeyPath.of(path).set(root, value));
  }

  /** Without the value at the path and its comments. The entries after it in a list move up. */
  public Document without(String path) {
    KeyPath gone = KeyPath.of(path);
    if (gone.steps().isEmpty() || gone.get(root) == null) {
      return withRoot(gone.remove(root));
    }
    boolean inList = gone.parent().get(root) instanceof Node.Items;
    Map<String, Comment> kept = new HashMap<>();
    comments.forEach(
        (place, comment) -> {
          if (!(place + ".").startsWith(gone.folded() + ".")) {
            kept.put(
                inList ? shifted(place, gone.parent(), Integer.parseInt(gone.last()), -1) : place,
                comment);
          }
        });
    return new Document(gone.remove(root), kept, folder);
  }

  /** With an entry put into the list there, which is made if need be. Comments stay with theirs. */
  public Document inserted(String list, int index, Node entry) {
    List<Node> items =
        new ArrayList<>(get(list) instanceof Node.Items old ? old.items() : List.of());
    items.add(index, entry);
    Map<String, Comment> kept = new HashMap<>();
    comments.forEach(
        (place, comment) -> kept.put(shifted(place, KeyPath.of(list), index, 1), comment));
    return new Document(KeyPath.of(list).set(root, Node.of(items)), kept, folder);
  }

  /** Another tree with the same comments and folder. */
  public Document withRoot(Node other) {
    return new Document(other, comments, folder);
  }

  /** The text to save: indented JSON, with the comments if there were any. */
  public String text() {
    return JsonText.indented(root, comments);
  }

  private static String shifted(String place, KeyPath path, int from, int by) {
    String list = path.folded() + ".";
    if (!place.startsWith(list)) {
      return place;
    }
    int end = (place + ".").indexOf('.', list.length());
    String index = place.substring(list.length(), end);
    return NumberText.isDigits(index) && Double.parseDouble(index) >= from
        ? list + (Math.round(Double.parseDouble(index)) + by) + place.substring(end)
        : place;
  }
}
