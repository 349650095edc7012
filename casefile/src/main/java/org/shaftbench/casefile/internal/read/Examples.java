package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.UnitSystem;

/** The starter files of {@code examples/}, and the JSON Schema, as the build bundles them. */
public final class Examples {
  /**
   * A starter file.
   *
   * @param fileName such as {@code mill-shaft.json}
   * @param command the one to try on it, such as {@code check} or {@code scf --table}
   */
  public record Example(String fileName, String command, String summary) {
    /** The file's name without its ending. */
    public String name() {
      return fileName.substring(0, fileName.lastIndexOf('.'));
    }

    /** Whether it is a case, and not a table. */
    public boolean isCase() {
      return fileName.endsWith(".json");
    }

    /** Whether it follows the {@link #RECORD}, which belongs beside it. */
    public boolean hasRecord() {
      return text().contains(RECORD);
    }

    /** The file's content. */
    public String text() {
      return resource("examples/" + fileName);
    }
  }

  /** The name of the record that an example follows. */
  public static final String RECORD = "wind-shaft-loads.csv";

  private Examples() {}

  /** That record's text. */
  public static String record() {
    return resource("examples/" + RECORD);
  }

  /** All of them, the mill shaft first. */
  public static List<Example> list() {
    return resource("examples.txt")
        .lines()
        .map(line -> line.split("\\|", -1))
        .map(cells -> new Example(cells[0].strip(), cells[1].strip(), cells[2].strip()))
        .toList();
  }

  /** The one with this name or file name; bad input that lists the names if there is none. */
  public static Example named(String name) {
    for (Example example : list()) {
      if (Names.same(example.fileName(), name)) {
        return example;
      }
    }
    return new Value(Node.of(name), UnitSystem.SI)
        .read("example", value -> value.choice(list(), Example::name));
  }

  /** The JSON Schema of a case file. */
  public static String schema() {
    return resource("examples/schema/case.schema.json");
  }

  private static String resource(String name) {
    return ResourceTable.text(Examples.class, name);
  }
}
