package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;

/** Short ways to a case, for the readers' tests. */
final class Cases {
  static final Document MILL = Document.parse(Examples.named("mill-shaft").text());

  private Cases() {}

  /** The mill shaft with one value replaced by this JSON. */
  static Document mill(String path, String json) {
    return MILL.with(path, Document.parse(json).root());
  }

  static Case read(String json) {
    return CaseReader.read(Document.parse(json));
  }

  static BadInput refusal(Document document) {
    return Objects.requireNonNull(
        catchThrowableOfType(BadInput.class, () -> CaseReader.read(document)), "was accepted");
  }

  /** The cases that between them use every key of format 1. */
  static List<Document> frozen() {
    try (InputStream file = Cases.class.getResourceAsStream("format-1.json")) {
      return ((Node.Items) Document.read(file).root()).items().stream().map(Document::of).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
