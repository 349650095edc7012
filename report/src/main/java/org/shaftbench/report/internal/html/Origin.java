package org.shaftbench.report.internal.html;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;

/**
 * Where a result came from, so that its report can show how to get it again.
 *
 * @param text the case, with the files that it names written in
 * @param engine the one that ran it, which also solves for the report's pictures
 * @param fileName without its folder; empty if the case came from no file
 */
public record Origin(String text, Engine engine, String fileName) {
  /** The case as it was run. */
  public static Origin of(Document document, Engine engine) {
    return new Origin(CaseReader.inlined(document).text().strip() + "\n", engine, "");
  }

  /** The same, naming the file that it was read from. */
  public Origin file(Path file) {
    Path name = file.getFileName();
    return new Origin(text, engine, name == null ? "" : name.toString());
  }

  /** The SHA-256 of the text in UTF-8, in hexadecimal. */
  public String hash() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
