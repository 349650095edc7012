package org.shaftbench.viewer.internal.window;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;

/**
 * A case to be edited, and where it came from.
 *
 * @param name the file's or the example's, without an ending
 * @param file absent until it is saved
 */
public record Source(Document tree, String name, @Nullable Path file) {
  private static final String NOTCH =
      """
      {"format": 1,
       "notch": {"type": "shoulder", "smallDiameter": 50, "largeDiameter": 60,
                 "fillet": {"radius": 2}},
       "material": "42CrMo4", "finish": "machined",
       "loads": {"bending": 800, "torque": 1000},
       "fatigue": {"reliability": 99, "requiredSafety": 1.5}}
      """;

  private static final String SHAFT =
      """
      {"format": 1,
       "shaft": {
         "segments": [{"length": 60, "diameter": 40, "fillet": {"radius": 1.5}},
                      {"length": 240, "diameter": 50, "fillet": {"radius": 1.5}},
                      {"length": 60, "diameter": 40}],
         "bearings": [{"at": 30}, {"at": 330}],
         "forces": [{"at": 180, "fy": -8000}]},
       "material": "42CrMo4", "finish": "machined",
       "fatigue": {"reliability": 99, "requiredSafety": 1.5}}
      """;

  /** Reads a file. It must be a JSON object; faults in its values are left for the forms. */
  public static Source read(Path file) {
    try {
      return new Source(object(Document.read(file)), stem(file), file);
    } catch (BadInput fault) {
      throw fault.at(fault.place().isEmpty() ? file.toString() : file + ", " + fault.place());
    }
  }

  /** One of the bundled examples. */
  public static Source of(Examples.Example example) {
    return new Source(Document.parse(example.text()), example.name(), null);
  }

  /** A plain shoulder, or a plain shaft on two bearings, to start from. */
  static Source starter(boolean shaft) {
    return new Source(Document.parse(shaft ? SHAFT : NOTCH), "untitled", null);
  }

  static Document object(Document tree) {
    if (!(tree.root() instanceof Node.Members)) {
      throw new BadInput("", "A case is one object in { }. Keep each case in a file of its own.");
    }
    return tree;
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
  }
}
