package org.shaftbench.cli.internal.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/**
 * The files that one run writes. A slip must not overwrite an input or another output, so a command
 * names them all before it reads anything, and shows each input to {@link #spare}.
 */
public final class OutputFiles {
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final Map<String, Path> byFlag = new LinkedHashMap<>();
  private volatile @Nullable BadInput refusal;

  /** The file that a flag names for writing. */
  public Path add(String flag, String name) {
    Path file = Arguments.path(name);
    byFlag.forEach(
        (otherFlag, other) -> {
          if (same(file, other)) {
            throw new BadInput(
                flag,
                "is {}, which {} also writes. Name another file.",
                Names.quoted(name),
                otherFlag);
          }
        });
    byFlag.put(flag, file);
    return file;
  }

  /** The file of {@code --report}. Its ending shows that it is not a case whose place it took. */
  public Path report(String name) {
    if (name.matches("(?i).*\\.(jsonc?|csv|pdf)")) {
      throw new BadInput(
          "--report",
          "is {}, but a report is HTML. Name it as in report.html.",
          Names.quoted(name));
    }
    return add("--report", name);
  }

  /** Refuses to write over an input that the command line names. */
  public void spare(String input) {
    if (!byFlag.isEmpty() && !input.isBlank()) {
      spare(
          List.of(input.equals(Arguments.STANDARD_INPUT) ? STANDARD_INPUT : Arguments.path(input)));
    }
  }

  /** Refuses to write over any of these inputs. */
  public void spare(List<Path> inputs) {
    byFlag.forEach(
        (flag, file) -> {
          if (inputs.stream().anyMatch(input -> same(file, input))) {
            BadInput fault =
                new BadInput(
                    flag,
                    "is {}, which is also read. Name another file.",
                    Names.quoted(file.toString()));
            refusal = fault;
            throw fault;
          }
        });
  }

  /** Repeats a refusal that ended only one case of many, before their common file is written. */
  public void requireUnrefused() {
    BadInput fault = refusal;
    if (fault != null) {
      throw fault;
    }
  }

  /** Whether two names lead to one file, which need not exist yet. A device takes any number. */
  private static boolean same(Path output, Path other) {
    Path one = real(output.toAbsolutePath());
    if (Files.exists(one) && !Files.isRegularFile(one)) {
      return false;
    }
    try {
      return Files.isSameFile(one, real(other.toAbsolutePath()));
    } catch (IOException eitherIsMissing) {
      return false;
    }
  }

  /** With the links followed in as much of the path as exists. */
  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path folder = file.getParent();
      return folder == null ? file : real(folder).resolve(file.getFileName()).normalize();
    }
  }
}
