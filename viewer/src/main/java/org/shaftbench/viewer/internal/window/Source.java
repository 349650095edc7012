package org.shaftbench.viewer.internal.window;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;

/**
 * A case to be edited, and where it came from.
 *
 * @param name the file's or the example's, without an ending
 * @param file absent until it is saved
 * @param remarks what the user must hear of an import
 */
public record Source(Document tree, String name, @Nullable Path file, List<Warning> remarks) {
  private static final String NOTCH =
      """
      {"format": 1,
       "notch": {"type": "shoulder", "smallDiameter": 50, "largeDiameter": 60,
                 "fillet": {"radius": 3}},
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

  /** A case with nothing to remark. */
  public Source(Document tree, String name, @Nullable Path file) {
    this(tree, name, file, List.of());
  }

  /**
   * Reads a JSON object, whose faults are left for the forms, or imports a drawing as a new case.
   */
  public static Source read(Path file) {
    return read(file, ImportOptions.NONE);
  }

  /** The same, with the user's choices for a drawing. */
  static Source read(Path file, ImportOptions choices) {
    try {
      if (CadImport.isCad(file.toString())) {
        ImportedShaft shaft = CadImport.read(file, choices, null);
        return new Source(shaft.document(), stem(file), null, shaft.allWarnings());
      }
      return new Source(object(Document.read(file)), stem(file), file);
    } catch (BadInput fault) {
      throw fault.at(fault.place().isEmpty() ? file.toString() : file + ", " + fault.place());
    }
  }

  /** Whether a file was refused for want of a choice that the window can ask for. */
  public static boolean needsChoice(Path file, Throwable fault) {
    return CadImport.isCad(file.toString())
        && fault instanceof BadInput bad
        && ImportDialog.answers(bad.getMessage().replace(file.toString(), ""));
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
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)\\.(json|" + String.join("|", CadImport.ENDINGS) + ")$", "");
  }
}
