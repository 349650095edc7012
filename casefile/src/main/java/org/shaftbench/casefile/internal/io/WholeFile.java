package org.shaftbench.casefile.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.shaftbench.model.internal.BadInput;

/**
 * Writes a file whole or not at all: into a draft beside it, which then takes its place. Missing
 * folders are made. A failure to write is a {@link BadInput} that names the file; whatever else the
 * content throws passes through. Either way the old file stays.
 */
public final class WholeFile {
  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> DRAFTS.forEach(WholeFile::discard)));
  }

  /** What goes into a file, written to a stream or a writer. */
  public interface Content<T> {
    /** Writes it all; closing is not needed. */
    void writeTo(T out) throws IOException;
  }

  private WholeFile() {}

  /** Writes the text as UTF-8. */
  public static void write(Path file, String text) {
    writeText(file, out -> out.write(text));
  }

  /** Streams text as UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    writeBytes(
        file,
        stream -> {
          try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  /** Streams bytes. */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file.toString(), "is a folder. Name a file to write.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced.
        fill(Files.newOutputStream(file), content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    boolean existed = Files.exists(file);
    if (existed && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".shaftbench-" + tag + ".tmp");
    DRAFTS.add(draft);
    try {
      fill(Files.newOutputStream(draft, CREATE_NEW, WRITE), content);
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        channel.force(false);
      }
      if (existed && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      discard(draft);
    }
  }

  private static void fill(OutputStream stream, Content<OutputStream> content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(stream)) {
      content.writeTo(out);
    }
  }

  private static void discard(Path draft) {
    if (draft.toFile().delete() || !Files.exists(draft)) {
      DRAFTS.remove(draft);
    }
  }

  private static BadInput unwritable(Path file, IOException failure) {
    return new BadInput(
        file.toString(),
        "cannot be written: {}. Check the folder and the free space, or name another file.",
        FileFaults.cause(failure));
  }
}
