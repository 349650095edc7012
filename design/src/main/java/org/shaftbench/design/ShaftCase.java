package org.shaftbench.design;

import java.nio.file.Path;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.input.Case;

/**
 * A notch or a whole shaft, as a case file describes it. It is immutable. Its values are checked
 * when it is calculated, so one edit may leave it invalid until the next.
 */
public final class ShaftCase {
  private final Document document;

  private ShaftCase(Document document) {
    this.document = document;
  }

  /**
   * Reads a case file. Files that it names are sought beside it.
   *
   * @throws InputException if the file cannot be read or is not JSON
   */
  public static ShaftCase read(Path file) {
    return new ShaftCase(Document.read(file));
  }

  /**
   * Reads the text of a case file. Files that it names are sought in the working directory.
   *
   * @throws InputException if the text is not JSON
   */
  public static ShaftCase parse(String json) {
    return new ShaftCase(Document.parse(json));
  }

  /** A copy with a number, in the case's units, at a path such as {@code notch.fillet.radii[0]}. */
  public ShaftCase with(String path, double value) {
    return new ShaftCase(CaseReader.edited(document, path, Node.of(value)));
  }

  /** A copy with a name, a quantity with its unit, or {@code true} or {@code false} at a path. */
  public ShaftCase with(String path, String value) {
    return new ShaftCase(CaseReader.edited(document, path, Node.typed(value)));
  }

  /** The text of its case file. */
  public String toJson() {
    return document.text();
  }

  @Override
  public String toString() {
    return toJson();
  }

  Case input() {
    return CaseReader.read(document);
  }
}
