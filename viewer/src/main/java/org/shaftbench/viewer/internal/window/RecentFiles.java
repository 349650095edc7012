package org.shaftbench.viewer.internal.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.model.InputException;

/** The case files last opened or saved, one a line in a file of the user's. */
public record RecentFiles(Path store) {
  private static final int KEPT = 10;

  /** The list in the user's home folder. */
  public static RecentFiles ofUser() {
    return new RecentFiles(Path.of(System.getProperty("user.home"), ".shaftbench", "recent.txt"));
  }

  /** Those that still exist, the latest first. */
  List<Path> list() {
    try {
      return Files.readAllLines(store).stream()
          .limit(KEPT)
          .map(Path::of)
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException | InvalidPathException unreadable) {
      return List.of();
    }
  }

  /** Puts a file first, and says whether the list could be written; work goes on without it. */
  public boolean add(Path file) {
    String lines =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
            .distinct()
            .limit(KEPT)
            .map(path -> path + "\n")
            .collect(Collectors.joining());
    try {
      WholeFile.write(store, lines);
      return true;
    } catch (InputException unwritable) {
      return false;
    }
  }
}
