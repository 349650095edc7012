package org.shaftbench.casefile.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shaftbench.model.internal.BadInput;

/**
 * Reads text in the encodings that editors and spreadsheets save: UTF-8, 16, 32 or Windows-1252.
 */
public final class TextFile {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final String NOT_TEXT =
      "The file is not text. Save a case as JSON, and a workbook's sheet as CSV.";

  private TextFile() {}

  /** The text of a file of at most so many bytes. Faults don't name the file. */
  public static String read(Path file, int limit) {
    return read(file, limit, NOT_TEXT);
  }

  /** The same, with the words that refuse a binary file. */
  public static String read(Path file, int limit, String ifBinary) {
    if (Files.isDirectory(file)) {
      throw new BadInput("", "This is a folder. Name a file in it.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream, limit, ifBinary);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** The text of a stream of at most so many bytes. */
  public static String read(InputStream stream, int limit) {
    return read(stream, limit, NOT_TEXT);
  }

  private static String read(InputStream stream, int limit, String ifBinary) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(limit + 1);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
    if (bytes.length > limit) {
      throw new BadInput(
          "", "The file is over the limit of {} MB. Check its name, or split it.", limit >> 20);
    }
    return decoded(bytes, ifBinary);
  }

  /** The text of these bytes, which may be only the beginning of a file. */
  public static String decoded(byte[] bytes, String ifBinary) {
    String text = new String(bytes, charset(bytes));
    if (text.indexOf(0) >= 0) {
      throw new BadInput("", ifBinary);
    }
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** The encoding that these bytes are in. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 4) {
      int head = ByteBuffer.wrap(bytes).getInt();
      if (head == 0xFFFE0000 || head == 0x0000FEFF) {
        return Charset.forName("UTF-32");
      }
      // Without a byte-order mark, the zero half of a first Latin letter gives UTF-16 away.
      if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
        return UTF_16LE;
      }
      if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
        return UTF_16BE;
      }
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  /** The error for a file that cannot be read, which does not name it. */
  public static BadInput unreadable(IOException failure) {
    return new BadInput(
        "", "The file cannot be read: {}. Check its name and folder.", FileFaults.cause(failure));
  }
}
