package org.shaftbench.casefile.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;

/** Reads a file that a case names, so that a fault gives the key, the file and the place in it. */
final class SideFile {
  private SideFile() {}

  static Node read(Document document, String key, String name, Function<Path, Node> reader) {
    try {
      // A case saved on Windows may part its folders with backslashes.
      return reader.apply(document.folder().resolve(name.strip().replace('\\', '/')));
    } catch (InvalidPathException unusable) {
      throw new BadInput(key, "is {}, which is no file's name. Correct it.", Names.quoted(name));
    } catch (BadInput fault) {
      throw new BadInput(
          key, "in {}: {}", Names.quoted(name), Message.of("{}", fault.getMessage()));
    }
  }
}
