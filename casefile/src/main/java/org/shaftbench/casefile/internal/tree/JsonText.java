package org.shaftbench.casefile.internal.tree;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document.Comment;

/** Writes a tree as a person would: what fits on a line stays on one. */
public final class JsonText {
  private static final int WIDTH = 100;
  private static final String STEP = "  ";
  private static final Comment NONE = new Comment("", "");

  private final Map<String, Comment> comments;
  private final StringBuilder out = new StringBuilder();

  /** A member or an item: its step in a path, the text before its value, and the value. */
  private record Entry(String step, String label, Node value) {}

  private JsonText(Map<String, Comment> comments) {
    this.comments = comments;
  }

  /** Strict JSON on one line. */
  public static String oneLine(Node node) {
    if (node instanceof Node.Text text) {
      return quoted(text.text());
    }
    if (!(node instanceof Node.Members || node instanceof Node.Items)) {
      return node.display();
    }
    StringJoiner line =
        node instanceof Node.Items
            ? new StringJoiner(", ", "[", "]")
            : new StringJoiner(", ", "{", "}");
    for (Entry entry : entries(node)) {
      line.add(entry.label() + oneLine(entry.value()));
    }
    return line.toString();
  }

  static String indented(Node root, Map<String, Comment> comments) {
    JsonText writer = new JsonText(comments);
    writer.write(new Entry("", "", root), "", "", "");
    writer.above(endOf(endOf("")), "");
    return writer.out.toString();
  }

  /** The folded path of a member or an item. */
  static String child(String path, String step) {
    return (path.isEmpty() ? "" : path + ".") + Names.fold(Names.shortened(step));
  }

  /** The path of the comments before a closing bracket; no key folds to it. */
  static String endOf(String path) {
    return (path.isEmpty() ? "" : path + ".") + "-";
  }

  private void write(Entry entry, String path, String indent, String comma) {
    above(path, indent);
    Node node = entry.value();
    String line = indent + entry.label() + oneLine(node) + comma;
    boolean list = node instanceof Node.Items;
    boolean fits = !path.isEmpty() && line.length() <= WIDTH;
    if (!(list || node instanceof Node.Members) || (fits && !commentedInside(node, path))) {
      line(line, path);
      return;
    }
    line(indent + entry.label() + (list ? "[" : "{"), path);
    List<Entry> entries = entries(node);
    for (int i = 0; i < entries.size(); i++) {
      Entry inner = entries.get(i);
      write(inner, child(path, inner.step()), indent + STEP, i + 1 < entries.size() ? "," : "");
    }
    above(endOf(path), indent + STEP);
    out.append(indent).append(list ? ']' : '}').append(comma).append('\n');
  }

  private boolean commentedInside(Node node, String path) {
    for (Entry entry : entries(node)) {
      String inner = child(path, entry.step());
      if (comments.containsKey(inner) || commentedInside(entry.value(), inner)) {
        return true;
      }
    }
    return comments.containsKey(endOf(path));
  }

  private void above(String path, String indent) {
    comments
        .getOrDefault(path, NONE)
        .above()
        .lines()
        .forEach(line -> out.append(indent).append(line.strip()).append('\n'));
  }

  private void line(String text, String path) {
    String beside = comments.getOrDefault(path, NONE).beside();
    out.append(text).append(beside.isEmpty() ? "" : " ").append(beside).append('\n');
  }

  private static List<Entry> entries(Node node) {
    List<Entry> entries = new ArrayList<>();
    if (node instanceof Node.Members object) {
      for (Map.Entry<String, Node> member : object.members().entrySet()) {
        entries.add(new Entry(member.getKey(), quoted(member.getKey()) + ": ", member.getValue()));
      }
    } else if (node instanceof Node.Items list) {
      for (Node item : list.items()) {
        entries.add(new Entry(Integer.toString(entries.size()), "", item));
      }
    }
    return entries;
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
