package org.shaftbench.casefile.internal.read;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;

/** The records that a case names. They are too long to be written into it. It need not be valid. */
public final class HistoryFiles {
  private HistoryFiles() {}

  /** Their files. */
  public static List<Path> of(Document document) {
    return paths(document).stream().flatMap(path -> file(document, path).stream()).toList();
  }

  /** The case as it is to be saved in this file, so that it still finds its records. */
  public static Document savedAs(Path target, Document document) {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().normalize().getParent());
    Document moved = document;
    for (String path : paths(document)) {
      Path file =
          file(document, path)
              .filter(Files::exists)
              .map(found -> found.toAbsolutePath().normalize())
              .orElse(null);
      if (file != null && !folder.equals(document.folder().toAbsolutePath().normalize())) {
        moved =
            moved.with(
                path + "." + HistoryKeys.FILE,
                Node.of(
                    (Objects.equals(file.getRoot(), folder.getRoot())
                            ? folder.relativize(file)
                            : file)
                        .toString()
                        .replace(File.separatorChar, '/')));
      }
    }
    return moved;
  }

  /**
   * The case with its present units stated for each record, whose bare numbers then keep their
   * meaning.
   */
  public static Document withUnitsStated(Document document) {
    Document stated = document;
    for (String path : paths(document)) {
      String key = path + "." + HistoryKeys.UNITS;
      stated =
          document.get(key) != null
              ? stated
              : stated.with(key, Node.of(CaseReader.units(document).name()));
    }
    return stated;
  }

  /** The paths of the objects that name them. */
  static List<String> paths(Document document) {
    List<String> paths = new ArrayList<>(entries(document, CaseKeys.HISTORY.name()));
    paths.add(CaseKeys.HISTORY.name());
    entries(document, ShaftKeys.LOAD_CASES.in(CaseKeys.SHAFT).name())
        .forEach(duty -> paths.add(duty + "." + DutyKeys.HISTORY));
    paths.removeIf(path -> !(document.get(path) instanceof Node.Members));
    return paths;
  }

  private static List<String> entries(Document document, String list) {
    int size =
        document.get(list) instanceof Node.Items items
            ? Math.min(items.items().size(), FileLimits.HISTORIES)
            : 0;
    return IntStream.range(0, size).mapToObj(i -> list + "[" + i + "]").toList();
  }

  private static Optional<Path> file(Document document, String path) {
    try {
      return Optional.ofNullable(document.get(path + "." + HistoryKeys.FILE))
          .map(name -> CaseReader.path(document.folder(), name.display()));
    } catch (InvalidPathException leftToTheReader) {
      return Optional.empty();
    }
  }
}
